package lcdcosim.lockstep;

import java.util.List;
import lcdcosim.check.Detail;
import lcdcosim.check.Findings;
import lcdcosim.check.Rule;

/** Where in its scan the user's chip is, and the way to a finding there. */
final class Place {
  private final Findings findings;
  int line;

  /** Counted from the first frame that was compared. */
  long frame = -1;

  Place(Findings findings) {
    this.findings = findings;
  }

  /** The sentence gets the line and the frame in front. */
  void raise(Rule rule, long time, String pin, String expected, String actual, String sentence) {
    findings.raise(
        rule,
        time,
        () ->
            new Detail(
                List.of(pin),
                expected,
                actual,
                "In line " + line + " of frame " + frame + ", " + sentence + "."));
  }

  static String common(int index) {
    return "dut_com[" + index + "]";
  }

  static String segment(int index) {
    return "dut_seg[" + index + "]";
  }

  static String level(int level) {
    return level < 0 ? "X" : "level " + level;
  }
}
