package lcdcosim.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import lcdcosim.config.Flags;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class JunitXmlTest {
  @TempDir Path dir;

  static String xpath(Path out, String expression) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(expression, new InputSource(out.resolve("junit.xml").toUri().toString()));
  }

  private static String problems(Path out) throws Exception {
    assertThat(xpath(out, "/testsuites/@tests")).isEqualTo(xpath(out, "count(//testcase)"));
    assertThat(xpath(out, "sum(//testsuite/@failures)")).isEqualTo(xpath(out, "count(//failure)"));
    assertThat(xpath(out, "sum(//testsuite/@skipped)")).isEqualTo(xpath(out, "count(//skipped)"));
    return xpath(
        out, "concat(/testsuites/@failures, ' failed, ', /testsuites/@errors, ' in error')");
  }

  @Test
  void aPassListsWhatWasMeasuredAndSkipsWhatCouldNotBe() throws Exception {
    Path out = Runs.of(dir.resolve("out"), "", host -> host.write(1));
    assertThat(problems(out)).isEqualTo("0 failed, 0 in error");
    assertThat(xpath(out, "//testcase[@name='timing.tCCL(W)']/system-out"))
        .contains("worst 1000 ns");
    assertThat(xpath(out, "count(//testcase[@name='timing.tr']/skipped)")).isEqualTo("1");
    assertThat(xpath(out, "//testcase[@name='display.off']/system-out")).contains("warning");
  }

  @Test
  void anErrorFailsItsRuleAndTheVerdictEvenIfALaterOneIsWaived() throws Exception {
    String config = "waive: [{rule: timing.tCCL, reason: known, from: 43us}]";
    Path out = Runs.of(dir.resolve("out"), config, host -> host.hurry(1, 2));
    assertThat(problems(out)).isEqualTo("2 failed, 0 in error");
    assertThat(xpath(out, "//testcase[@classname='tb.lcd'][failure]/@name"))
        .isEqualTo("timing.tCCL(W)");
  }

  @Test
  void strictFailsAWarning() throws Exception {
    Path out = dir.resolve("out");
    new Host(Runs.open(out, "", Flags.NONE.and("strict", "true")), "lcd").write(1).finish();
    assertThat(xpath(out, "count(//testcase[@name='display.off']/failure)")).isEqualTo("1");
  }

  @Test
  void aRunThatNeverEndsReplacesAnEarlierPassWithAnError() throws Exception {
    Path out = Runs.of(dir.resolve("out"), "", host -> host.write(1));
    Run.invalidate(out, "no compiler");
    assertThat(problems(out)).isEqualTo("0 failed, 1 in error");
    assertThat(xpath(out, "//error/@message")).isEqualTo("no compiler");
    assertThat(out.resolve("report.html")).doesNotExist();
  }

  @Test
  void usersTextStaysText() throws Exception {
    String text = "<script>a\"&b]]>é";
    Path out = dir.resolve("out");
    Run run = Runs.open(out, "waive: [{rule: timing.tCCL, reason: '" + text + "'}]");
    run.abort(new Host(run, text).hurry(1).now(), text + "\n\0\uD800");
    assertThat(xpath(out, "//error/@message")).isEqualTo(text + "\n??");
    assertThat(xpath(out, "//testsuite[2]/@name")).isEqualTo(text);
    assertThat(xpath(out, "//testcase[@name='timing.tCCL(W)']/skipped/@message"))
        .isEqualTo("Waived: " + text);
  }

  @Test
  void theSameInputGivesTheSameBytesInAnyFolder() {
    Path first = Runs.of(dir.resolve("first"), "", host -> host.hurry(1, 2));
    Path second = Runs.of(dir.resolve("second"), "", host -> host.hurry(1, 2));
    for (String name : List.of("junit.xml", "report.html")) {
      assertThat(first.resolve(name)).hasSameBinaryContentAs(second.resolve(name));
    }
  }
}
