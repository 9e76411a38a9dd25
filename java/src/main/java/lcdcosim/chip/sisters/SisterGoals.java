package lcdcosim.chip.sisters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lcdcosim.chip.Goal;

/** The modes and address corners that coverage counts on both chips. */
public final class SisterGoals {
  public static final Goal FIRST_COLUMN = Goal.corner("first column");
  public static final Goal LAST_COLUMN = Goal.corner("last column");
  public static final Goal N_LINE = Goal.mode("n-line inversion");
  static final Goal INVERSE = Goal.mode("inverse display");
  static final Goal ADC = Goal.mode("ADC inverse");
  static final Goal ALL_ON = Goal.mode("static drive");
  static final Goal POWER_SAVE = Goal.mode("power save");
  static final Goal ONE_BLOCK = Goal.mode("partial display, one block");
  static final Goal TWO_BLOCKS = Goal.mode("partial display, two blocks");
  static final Goal MODIFY = Goal.mode("write in read-modify-write");
  static final Goal SCAN_WRAP = Goal.corner("scan wraps past the last line");

  private SisterGoals() {}

  /** All of these, and a chip's own; the modes come first. */
  public static List<Goal> and(Goal... own) {
    List<Goal> all =
        new ArrayList<>(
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
                SCAN_WRAP));
    Collections.addAll(all, own);
    all.sort(Comparator.comparing(Goal::kind));
    return List.copyOf(all);
  }
}
