package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The clone was written from the datasheet alone, so it and the model check each other. */
class CloneLockstepTest {
  private static final List<String> BUSES = List.of("8080", "6800", "serial4");
  private static final int TRANSACTIONS = CloneScript.FULL ? 100_000 : 2000;

  /** The warning for a second block that lies above the first. */
  private static final String BLOCK_ORDER = "display.block-order";

  @TempDir private Path folder;

  /** The clock on OSC1 is so fast that whole frames are compared between the instructions. */
  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("lcdcosim.e2e.CloneScript#simulatorsAndBuses")
  void randomTrafficRunsClean(String simulator, String bus) {
    Path traffic =
        CloneScript.stimulus(
            folder, bus, "--random", TRANSACTIONS, "--seed", BUSES.indexOf(bus) + 1);
    DeviceReport lcd =
        Bench.of("tb_lockstep", CloneScript.CLONE, traffic)
            .define("PANEL")
            .with(bus.equals("serial4") ? "+osc1=334" : "+osc1=106")
            .simulate(simulator, folder)
            .exits(0)
            .device();

    assertThat(lcd.rules()).isSubsetOf("display.unknown-pixels");
    assertThat(lcd.count("instructions") + lcd.count("writes") + lcd.count("reads"))
        .isGreaterThanOrEqualTo(TRANSACTIONS);
    assertThat(lcd.count("lines_compared")).isGreaterThan(TRANSACTIONS / 20);
    if (!bus.equals("serial4")) {
      assertThat(lcd.count("reads_compared")).isGreaterThan(TRANSACTIONS / 30);
    }
  }

  static Stream<Arguments> panelRuns() {
    return CloneScript.FULL
        ? Stream.of("icarus", "verilator")
            .flatMap(
                simulator ->
                    Stream.of(
                        Arguments.of(simulator, "8080", "A", false),
                        Arguments.of(simulator, "6800", "B", false),
                        Arguments.of(simulator, "serial4", "A", true)))
        : Stream.of(
            Arguments.of("verilator", "6800", "B", false),
            Arguments.of("verilator", "serial4", "A", true));
  }

  @ParameterizedTest(name = "{0} {1}, version {2}, clock on OSC1: {3}")
  @MethodSource("panelRuns")
  void everyDisplayModeRunsCleanForFourFrames(
      String simulator, String bus, String version, boolean external) throws IOException {
    CloneScript script = new CloneScript().step("reset");
    IntStream.range(0, 24).forEach(script::fill);
    List<UnaryOperator<CloneScript>> modes = modes();
    modes.forEach(mode -> mode.apply(script).step("wait: 56ms"));
    Path config = Files.writeString(folder.resolve("lcd.yaml"), "variant: " + version);

    Bench bench =
        Bench.of("probed", CloneScript.CLONE, CloneScript.RESOURCES + "probed.v")
            .with(script.stimulus(folder, bus), "-c", config)
            .define("PANEL")
            .define("VERSION_" + version);
    Outcome run = (external ? bench.with("+osc1=25641") : bench).simulate(simulator, folder);

    assertThat(run.device("probed.bench.lcd").rules())
        .as(run.output())
        .containsExactly(BLOCK_ORDER);
    DeviceReport probe = run.device("probed.probe");
    assertThat(probe.rules()).containsExactly("lockstep.seg", BLOCK_ORDER);
    assertThat(probe.count("errors")).isEqualTo(modes.size());
  }

  /** Each is entered from the one before, while the scan runs. */
  private static List<UnaryOperator<CloneScript>> modes() {
    List<UnaryOperator<CloneScript>> modes =
        new ArrayList<>(
            List.of(
                s -> s.instruction(0x21).step("wait: 1ms").instruction(0x23), // display off
                s -> s.instruction(0xAF), // on
                s -> s.instruction(0xA7), // inverse
                s -> s.instruction(0xA5), // static drive, over inverse
                s -> s.instruction(0xA4, 0xAE), // off, over inverse
                s -> s.instruction(0xAF, 0xA6, 0xA1), // ADC
                s -> s.startLine(37),
                s -> s.startLine(191), // the scan wraps
                s -> s.fill(3).fill(23), // the RAM changes under the scan
                s -> s.lineInversion(1),
                s -> s.lineInversion(6),
                s -> s.lineInversion(63),
                s -> s.instruction(0x22, 0xAE, 0xA5), // power save
                s -> s.instruction(0xA4, 0xAF).step("wait: 1ms").instruction(0x23),
                s -> s.partial(1, 2, 9, 3), // with n-line inversion longer than the frame
                s -> s.lineInversion(12).partial(11, 5, 2, 4), // the second block on top
                s -> s.instruction(0xE2), // Reset
                s -> s.partial(0, 8, 8, 8)));
    for (int units = 1; units <= 16; units++) {
      int size = units;
      modes.add(s -> s.partial((16 - size) / 2, size, 0, 0));
    }
    modes.add(s -> s.step("reset").instruction(0x21).step("wait: 1ms").instruction(0x23, 0xAF));
    return modes;
  }
}
