package lcdcosim.check;

/** An error is something the datasheet forbids; a warning, what it advises against or omits. */
public enum Severity {
  ERROR,
  WARNING;

  public String key() {
    return this == ERROR ? "error" : "warning";
  }
}
