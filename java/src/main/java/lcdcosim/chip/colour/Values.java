package lcdcosim.chip.colour;

import lcdcosim.check.Detail;
import lcdcosim.check.Rule;
import lcdcosim.check.Severity;
import lcdcosim.chip.Context;

/** Checks the values of the display's registers against their tables. */
final class Values {
  private final Context context;
  private final State state;

  Values(Context context, State state) {
    this.context = context;
    this.state = state;
  }

  /** A register has been set whole. */
  void check(Reg reg) {
    int code = state.get(reg);
    if (state.type.decode(reg, code) == ColourType.INHIBITED) {
      context.raise(
          OwnRules.INHIBITED,
          () ->
              Detail.of(
                  "The datasheet defines no "
                      + reg
                      + "="
                      + code
                      + ", which "
                      + context.word()
                      + " sets."));
    }
    switch (reg) {
      case LA -> startLine();
      case N -> inversion(state.knownOn(Reg.ON));
      case NLIN, ON -> {
        if (state.knownOn(Reg.ON) && state.is(Reg.NLIN)) {
          inversion(true);
        }
      }
      case LS -> reverseLine(reg);
      case LE -> {
        reverseLine(reg);
        reverseOrder();
      }
      case LREV -> reverseOrder();
      case WLS -> {
        if (code == 1 && state.serial) {
          context.raise(OwnRules.BUS_LENGTH);
        }
      }
      default -> {}
    }
  }

  /** A lone nibble may have left a register wrong, which is judged once it is shown. */
  void checkShown(Reg reg) {
    if (state.known(reg)) {
      check(reg);
    }
  }

  private void startLine() {
    pastLastLine(Reg.LA, OwnRules.START_LINE, "initial display line");
  }

  private void reverseLine(Reg reg) {
    pastLastLine(
        reg, OwnRules.REVERSE_LINES, reg == Reg.LS ? "initial reverse line" : "last reverse line");
  }

  private void pastLastLine(Reg reg, Rule rule, String name) {
    int line = state.get(reg);
    int last = state.type.rows() - 1;
    if (line > last) {
      context.raise(
          rule,
          () ->
              Detail.of(
                  "<= " + last,
                  Integer.toString(line),
                  "The " + name + " is " + line + ", and the last line is " + last + "."));
    }
  }

  /** N is 0 after a reset, so that value is wrong only while it is in use. */
  private void inversion(boolean shown) {
    int code = state.get(Reg.N);
    int last = state.type.rows() - 1;
    if (state.known(Reg.N) && (code > last || (code == 0 && shown && state.is(Reg.NLIN)))) {
      context.raise(
          OwnRules.INHIBITED,
          () ->
              Detail.of(
                  "1 to " + last,
                  Integer.toString(code),
                  "The N-line register is "
                      + code
                      + (code == 0 ? " while the inversion is on." : ".")));
    }
  }

  private void reverseOrder() {
    int first = state.get(Reg.LS);
    int last = state.get(Reg.LE);
    if (state.is(Reg.LREV) && state.known(Reg.LS) && state.known(Reg.LE) && first >= last) {
      context
          .findings()
          .raise(
              OwnRules.REVERSE_LINES,
              first == last ? Severity.WARNING : Severity.ERROR,
              context.now(),
              () ->
                  Detail.of(
                      "The lines from "
                          + first
                          + " to "
                          + last
                          + " are reversed, and the first must be below the last."));
    }
  }
}
