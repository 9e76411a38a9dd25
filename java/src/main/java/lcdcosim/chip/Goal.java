package lcdcosim.chip;

/** Something that a thorough run exercises, besides the instructions. */
public record Goal(Kind kind, String name) {
  /** The groups of the coverage report. */
  public enum Kind {
    MODE,
    CORNER
  }

  public static Goal mode(String name) {
    return new Goal(Kind.MODE, name);
  }

  public static Goal corner(String name) {
    return new Goal(Kind.CORNER, name);
  }
}
