package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs of {@code testbenches/firmware}, with and without their faults. */
final class FirmwareExamplesTest {
  @TempDir Path folder;

  private Outcome run(String target, String chip, String... variables) {
    return AvrProgram.example(folder, target, variables).run("-c", AvrProgram.config(chip));
  }

  private static void assertChessboard(Outcome run) {
    assertThat(run.exits(0).device().rules()).isEmpty();
    BufferedImage picture = run.device().picture();
    for (int y = 0; y < 128; y++) {
      for (int x = 0; x < 132; x++) {
        assertThat(picture.getRGB(x, y)).isEqualTo((x / 8 + y / 8) % 2 == 0 ? 0xFF000000 : -1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nju6679_bitbang.elf", "nju6679_bitbang.hex"})
  void bitBangingDrawsAChessboard(String file) {
    assertChessboard(run(file, "nju6679"));
  }

  @Test
  void anArduinoSketchRunsUnmodifiedFromTheLauncher() {
    Path sketch = AvrProgram.example(folder, "chessboard.elf").file();
    Outcome run = Cli.run(folder, "firmware", sketch, "-c", AvrProgram.config("nju6679"));
    assertChessboard(run);
    assertThat(run.output()).contains("uart0: ready", "--duration ended the run at 2000 ms");
  }

  /** The configs expect the pictures of the RTL benches. */
  @ParameterizedTest
  @CsvSource({
    "nju6682_spi.elf, nju6682, 2720", // 17 words by 160 rows
    "nju6821_spi_interrupt.elf, nju6821, 10496" // 128 by 82
  })
  void theHardwareSpiDrawsTheExpectedPicture(String file, String chip, long words) {
    DeviceReport lcd = run(file, chip).exits(0).device();
    assertThat(lcd.rules()).isEmpty();
    assertThat(lcd.count("writes")).isEqualTo(words);
  }

  @Test
  void aSixteenBitBusDrawsTheCardAndReadsItBack() {
    Outcome run = run("nju6815_parallel.elf", "nju6815").exits(0);
    assertThat(run.output()).contains("uart0: read back: same");
    assertThat(run.device().rules()).isEmpty();
    assertThat(run.device().count("reads")).isEqualTo(1 + 80 * 128);
  }

  @Test
  void busyPollingWritesTextAndReadsItBack() {
    Outcome run = run("nju6636_parallel.elf", "nju6636").exits(0);
    assertThat(run.output())
        .contains("uart0: read back: same", "|Hello from AVR  |", "|Busy flag polled|");
    assertThat(run.device().rules()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "nju6682_spi, nju6682, CS_EARLY, protocol.spi-unfinished, send_data",
    "nju6682_spi, nju6682, A0_EARLY, protocol.spi-unfinished, send_command",
    "nju6636_parallel, nju6636, SAMPLES_EARLY, timing.tDDR, get",
    "nju6636_parallel, nju6636, NO_POLL, protocol.busy, put"
  })
  void aFaultIsCaughtInItsFunction(
      String program, String chip, String fault, String rule, String function) {
    Outcome run = run(program + ".elf", chip, "DEFINES=-DFAULT_" + fault).exits(1);
    assertThat(run.device().finding(rule).required("origin").asText())
        .matches(function + " \\(" + program + "\\.c:\\d+, pc 0x\\p{XDigit}{4}\\), from .*");
  }

  @Test
  void aFindingNamesAsMuchOfThePlaceAsTheFileTells() throws IOException {
    int line =
        Files.readAllLines(AvrProgram.EXAMPLES.resolve("nju6682_spi.c"))
                .indexOf("#ifdef FAULT_CS_EARLY")
            + 2;
    String fault = "DEFINES=-DFAULT_CS_EARLY";
    String counter = origin(run("nju6682_spi.hex", "nju6682", fault));
    assertThat(counter).matches("pc 0x\\p{XDigit}{4}");

    AvrProgram program = AvrProgram.example(folder, "nju6682_spi.elf", fault);
    Path config = AvrProgram.config("nju6682");
    assertThat(origin(program.run("-c", config)))
        .startsWith("send_data (nju6682_spi.c:" + line + ", " + counter + ")");
    String address = Integer.toHexString(Integer.decode(counter.substring("pc ".length())));
    assertThat(Cli.exec(folder, "avr-objdump", "-d", program.file()).output())
        .containsPattern(" " + address + ":.*sbi\\s+0x05, 2");

    // send_data has been inlined, which only the debug information tells.
    Cli.exec(folder, "avr-strip", "--strip-debug", program.file()).exits(0);
    assertThat(origin(program.run("-c", config))).isEqualTo("main (" + counter + ")");
  }

  private static String origin(Outcome run) {
    return run.device().finding("protocol.spi-unfinished").required("origin").asText();
  }
}
