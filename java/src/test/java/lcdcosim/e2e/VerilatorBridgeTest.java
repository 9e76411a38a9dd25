package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class VerilatorBridgeTest extends BridgeContract {
  private static OwnBuild bench;

  @BeforeAll
  static void compile(@TempDir Path build) {
    bench = OwnBuild.verilator(build, "--binary", OwnBuild.SHARED_BUS);
  }

  @Override
  OwnBuild bench() {
    return bench;
  }

  /** tACC8 is 120 ns, and tOH8 from 0 to 50 ns. An undriven net is 0. */
  @Test
  void aReadGivesTheComplementInPlaceOfX() {
    Outcome run = scenario("window").exits(0);
    assertThat(run.output())
        .contains("at 119 ns 5a", "at 121 ns a5", "49 ns after 5a", "51 ns after 00");
    assertThat(run.devices().get(0).unchecked()).contains("pin.contention");
  }

  /** The run is long enough to go round the ring several times. */
  @Test
  void theSecondThreadChangesNoByte() {
    Outcome two = bench.run(folder.resolve("two"), "+case=long").exits(0);
    assertThat(two.devices().get(0).count("writes")).isEqualTo(300_001);
    Outcome one = bench.with("LCDCOSIM_THREADS=1").run(folder.resolve("one"), "+case=long");
    for (String file : List.of("report.yaml", "tb.left.transactions.yaml", "tb.left.png")) {
      assertThat(two.out().resolve(file)).hasSameBinaryContentAs(one.exits(0).out().resolve(file));
    }
  }

  /** The design counts in nanoseconds, and must go on doing so with our files in it. */
  @Test
  void aCppMainWorksWithoutTiming() {
    OwnBuild program =
        OwnBuild.verilator(
            folder,
            "--cc",
            "--exe",
            "--build",
            OwnBuild.SOURCES.resolve("no_delays.v"),
            OwnBuild.SOURCES.resolve("no_delays_main.cpp"));
    assertThat(program.run(folder, 300).exits(0).output()).contains("gave 96");

    DeviceReport chip = program.run(folder, 10, "no final").exits(1).device();
    assertThat(chip.name()).isEqualTo("no_delays.lcd");
    assertThat(chip.finding("timing.tCCL(W)").required("actual").asText()).isEqualTo("10 ns");
  }
}
