package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a new user runs first: the demonstration, and the bench of the guide. */
class FirstStepsTest {
  @TempDir private Path folder;

  @Test
  void theDemoShowsAPassWithItsPictureAndThenExplainsAFault() {
    // The other tests are using the built tree, so make must take it as it is.
    String output = Cli.exec(Cli.PROJECT, "make", "-s", "-o", "build", "demo").exits(0).output();
    assertThat(output)
        .containsSubsequence(
            "\u2588\u2588\u2588",
            "lcdcosim: PASS",
            "error timing.tSAH",
            "A0 changed too soon",
            "lcdcosim: FAIL");
  }

  @Test
  void theBenchOfTheGuidePrintsWhatTheGuideShows() throws IOException {
    Path source = Files.writeString(folder.resolve("tb.v"), blocks("verilog").get(0));
    Bench bench = Bench.of("tb", source, "testbenches/common", "testbenches/nju6679");
    List<String> shown = blocks("text");

    assertThat(bench.icarus(folder).exits(0).output()).contains(shown.get(0));
    assertThat(bench.define("FAULT_A0_EARLY").icarus(folder).exits(1).output())
        .contains(shown.get(1));
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Cli.PROJECT.resolve("docs/getting-started.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
