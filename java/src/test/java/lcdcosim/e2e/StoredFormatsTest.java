package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that users keep must open in every later version. Add samples, but never edit one. */
class StoredFormatsTest {
  private static final Path STORED = Cli.PROJECT.resolve("java/src/test/resources/format1");
  private static final Path STORED_RUN = STORED.resolve("run");

  @TempDir Path folder;

  private Outcome run(String name, Object... arguments) {
    Path out = folder.resolve(name);
    return InProcess.run(out, Stream.concat(Stream.of(arguments), Stream.of("-o", out)).toArray());
  }

  private Outcome replay(Path capture) {
    return run("today", "replay", capture, "-c", STORED.resolve("config.yaml"), "--strict");
  }

  @Test
  void aConfigWithItsScriptFrameAndWaiverStillPasses() {
    DeviceReport device = replay(STORED.resolve("capture.vcd")).exits(0).device();
    assertThat(device.count("waived")).isOne();
    assertThat(device.node().at("/expect/frame/compared").asInt()).isEqualTo(3 * 8);
    assertThat(device.node().at("/expect/transaction_counts/a").asInt()).isGreaterThanOrEqualTo(17);
  }

  @ParameterizedTest
  @ValueSource(strings = {"script.yaml", "run/lcd.transactions.yaml"})
  void aScriptAndALogStillPlay(String name) {
    Path vcd = folder.resolve("played.vcd");
    InProcess.run(folder, "stimulus", STORED.resolve(name), "--interface", "8080", "--to", vcd)
        .exits(0);
    assertThat(replay(vcd).exits(0).device().count("writes")).isEqualTo(3);
  }

  @Test
  void anOutputFolderStillCompares() {
    Outcome diff =
        run("diff", "diff", STORED_RUN, STORED.resolve("capture.vcd"), "--chip", "nju6679");
    assertThat(diff.exits(0).yaml("diff.yaml").at("/frame/compared").asInt()).isEqualTo(3 * 8);
  }

  @Test
  void anOutputFolderStillMerges() {
    Path today = replay(STORED.resolve("capture.vcd")).out();
    assertThat(run("merged", "merge", STORED_RUN, today).exits(0).verdict()).isEqualTo("pass");
  }

  @Test
  void aReportKeepsEveryKeyWithItsType() {
    Outcome today = run("today", "replay", STORED.resolve("capture.vcd"), "--chip", "nju6679");
    assertKept("", new Outcome(0, "", STORED_RUN).report(), today.exits(0).report());
  }

  private static void assertKept(String path, JsonNode stored, JsonNode today) {
    assertThat(today.getNodeType()).as(path).isEqualTo(stored.getNodeType());
    if (stored.isArray() && !stored.isEmpty()) {
      assertKept(path + "/0", stored.get(0), today.path(0));
    }
    stored.forEachEntry((key, value) -> assertKept(path + "/" + key, value, today.path(key)));
  }
}
