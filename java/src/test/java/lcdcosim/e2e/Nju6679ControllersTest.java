package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example controllers, right and with each fault, in the real simulators. */
class Nju6679ControllersTest {
  private static final Path SPLASH = Cli.PROJECT.resolve("testbenches/nju6679/splash.png");

  @TempDir private Path folder;

  private static Bench bench(String bus) {
    String top = bus.equals("serial4") ? "tb_serial" : "tb_parallel";
    Bench bench = Bench.of(top, "testbenches/common", "testbenches/nju6679");
    return bus.equals("6800") ? bench.define("M6800") : bench;
  }

  /**
   * The controllers have a synchronous reset and no initial values, so their pins start as X in
   * Icarus and as zeros in Verilator.
   */
  @ParameterizedTest
  @CsvSource({"serial4, 74, 0", "8080, 138, 2129", "6800, 138, 2129"})
  void aGoodControllerPassesAlikeInEverySource(String bus, int instructions, int reads) {
    List<Outcome> runs =
        bench(bus)
            .with("--expect-frame", SPLASH)
            .inEverySource(
                folder, "--chip", "nju6679", "--interface", bus, "--expect-frame", SPLASH);
    for (Outcome run : runs) {
      assertThat(run.exits(0).verdict()).isEqualTo("pass");
      DeviceReport lcd = run.device();
      assertThat(lcd.rules()).isEmpty();
      assertThat(lcd.node().required("interface").asText()).isEqualTo(bus);
      assertThat(lcd.count("instructions")).isEqualTo(instructions);
      assertThat(lcd.count("writes")).isEqualTo(16 * 132);
      assertThat(lcd.count("reads")).isEqualTo(reads);
    }
    if (reads > 0) {
      assertThat(runs.subList(0, 2))
          .allMatch(run -> run.output().contains("read back what it wrote"));
    }
  }

  @Test
  void aFaultyControllerFailsAlikeInEverySource() {
    List<Outcome> runs =
        bench("serial4")
            .define("FAULT_A0_EARLY")
            .inEverySource(folder, "--chip", "nju6679", "--interface", "serial4");
    for (Outcome run : runs) {
      assertThat(run.exits(1).device().rules()).containsExactly("timing.tSAH");
      JsonNode finding = run.device().finding("timing.tSAH");
      assertThat(finding.required("count").asInt()).isEqualTo(16 * 132);
      assertThat(finding.required("expected").asText()).isEqualTo(">= 150 ns");
      assertThat(finding.required("actual").asText()).isEqualTo("40 ns");
      assertThat(run.output()).contains("timing.tSAH", "A0");
    }
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "serial4, FAULT_CS_EARLY,       protocol.partial-word, 7 ",
    "serial4, FAULT_SPI_MODE,       protocol.spi-mode,     SPI mode",
    "serial4, FAULT_NO_RESET,       sequence.no-reset,     No reset pulse",
    "serial4, FAULT_ST7565,         instruction.other-chip, ST7565",
    "serial4, FAULT_DRIVERS_OFF,    display.drivers-off,   drivers are off",
    "serial4, FAULT_NEVER_SELECTED, pin.no-activity,       CS",
    "8080,    FAULT_RD_FLOATING,    pin.floating,          RD",
    "8080,    FAULT_SHORT_STROBE,   timing.tCCL(W),        40 ns",
    "6800,    FAULT_CONTENTION,     pin.contention,        read",
  })
  void aCommonMistakeIsCaughtAndNamed(String bus, String fault, String rule, String words) {
    Outcome run = bench(bus).define(fault).with("--strict").icarus(folder).exits(1);
    assertThat(run.verdict()).isEqualTo("fail");
    assertThat(run.device().finding(rule).toString()).contains(words);
    assertThat(run.output()).contains(rule, words);
  }

  @Test
  void aControllerThatSkipsTheDummyReadDoesNotGetItsDataBack() {
    Outcome run = bench("8080").define("FAULT_NO_DUMMY_READ").icarus(folder);
    assertThat(run.status()).isNotZero();
    assertThat(run.output()).contains("read back something else");
  }
}
