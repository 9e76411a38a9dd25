package lcdcosim.chip.nju6679;

import java.util.List;
import lcdcosim.chip.Goal;

/** The modes and address corners that coverage counts. */
final class Goals {
  static final Goal INVERSE = Goal.mode("inverse display");
  static final Goal ADC = Goal.mode("ADC inverse");
  static final Goal ALL_ON = Goal.mode("static drive");
  static final Goal POWER_SAVE = Goal.mode("power save");
  static final Goal ONE_BLOCK = Goal.mode("partial display, one block");
  static final Goal TWO_BLOCKS = Goal.mode("partial display, two blocks");
  static final Goal N_LINE = Goal.mode("n-line inversion");
  static final Goal MODIFY = Goal.mode("write in read-modify-write");
  static final Goal FIRST_COLUMN = Goal.corner("first column");
  static final Goal LAST_COLUMN = Goal.corner("last column");
  static final Goal FIRST_PAGE = Goal.corner("first page");
  static final Goal LAST_PAGE = Goal.corner("last page");
  static final Goal SCAN_WRAP = Goal.corner("scan wraps past the last line");

  static final List<Goal> ALL =
      List.of(
          INVERSE,
          ADC,
          ALL_ON,
          POWER_SAVE,
          ONE_BLOCK,
          TWO_BLOCKS,
          N_LINE,
          MODIFY,
          FIRST_COLUMN,
          LAST_COLUMN,
          FIRST_PAGE,
          LAST_PAGE,
          SCAN_WRAP);

  private Goals() {}
}
