package lcdcosim.check;

/** Lets a rule's findings pass between two times, both included. */
public record Waiver(String rule, String reason, long from, long until) {
  /** Whether a name means a rule: {@code timing.tCCL} stands for its (W) and (R) rows too. */
  public static boolean names(String pattern, String ruleId) {
    int length = pattern.length();
    return ruleId.regionMatches(true, 0, pattern, 0, length)
        && (ruleId.length() == length || ruleId.charAt(length) == '(');
  }

  boolean covers(String ruleId, long time) {
    return time >= from && time <= until && names(rule, ruleId);
  }
}
