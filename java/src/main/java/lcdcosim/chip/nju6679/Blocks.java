package lcdcosim.chip.nju6679;

/** The two blocks of the partial display, (k), in units of 8 commons. */
record Blocks(int start1, int units1, int start2, int units2) {
  static final int COMMONS_PER_UNIT = 8;

  Blocks {
    if (units1 == State.UNITS) { // the whole panel: the second block is ignored
      start2 = 0;
      units2 = 0;
    }
  }

  /** The n of the 1/n duty. */
  int duty() {
    return (units1 + units2) * COMMONS_PER_UNIT;
  }

  boolean inRange() {
    return start1 + units1 <= State.UNITS
        && start2 + units2 <= State.UNITS
        && units1 + units2 <= State.UNITS
        && units1 + units2 > 0;
  }

  boolean overlap() {
    return Math.max(start1, start2) < Math.min(start1 + units1, start2 + units2);
  }

  boolean legal() {
    return inRange() && !overlap();
  }

  boolean secondAboveFirst() {
    return units1 > 0 && units2 > 0 && start2 < start1;
  }

  /** The common that is selected in a line of the frame. */
  int common(int line) {
    int first = units1 * COMMONS_PER_UNIT;
    return line < first
        ? start1 * COMMONS_PER_UNIT + line
        : start2 * COMMONS_PER_UNIT + line - first;
  }

  String describe() {
    return units1 + " units from unit " + start1 + " and " + units2 + " from unit " + start2;
  }
}
