package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check modules of the chips that have no full clone among the examples. */
class LockstepTest {
  private static final Path BENCH =
      Cli.PROJECT.resolve("java/src/test/resources/lockstep/stand_ins.sv");

  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void rightValuesPassAndWrongOnesAreCaught(String simulator, @TempDir Path folder) {
    OwnBuild build =
        simulator.equals("icarus")
            ? OwnBuild.icarus(folder, "-g2012", "-s", "tb", BENCH)
            : OwnBuild.verilator(folder, "--binary", "--top-module", "tb", BENCH);

    assertThat(build.run(folder.resolve("right")).exits(0).devices())
        .hasSize(4)
        .allSatisfy(
            device -> {
              assertThat(device.count("reads_compared")).isPositive();
              assertThat(device.count("lines_compared")).isGreaterThan(34);
            });

    assertThat(build.run(folder.resolve("wrong"), "+read", "+seg").exits(1).devices())
        .hasSize(4)
        .allSatisfy(
            device -> {
              assertThat(device.errors())
                  .containsExactlyInAnyOrder("lockstep.read-value", "lockstep.seg");
              assertThat(device.finding("lockstep.read-value").get("pins").toString())
                  .isEqualTo("[\"dut_d[2]\"]");
              JsonNode segment = device.finding("lockstep.seg");
              assertThat(segment.get("pins").toString()).isEqualTo("[\"dut_seg[1]\"]");
              assertThat(segment.get("message").asText()).contains("line 2 of frame 0");
            });
  }
}
