package lcdcosim.chip.nju6682;

import java.util.List;
import lcdcosim.chip.Goal;
import lcdcosim.chip.sisters.SisterGoals;

/** The modes and address corners that coverage counts. */
final class Goals {
  static final Goal GREY = Goal.mode("write in grey mode");
  static final List<Goal> LAYERS =
      List.of(Goal.mode("write to layer 0"), Goal.mode("write to layer 1"));
  static final Goal BOTH_LAYERS = Goal.mode("both layers shown");
  static final Goal MAPPING = Goal.mode("variable RAM mapping");
  static final Goal WIDE = Goal.mode("16-bit bus selected");
  static final Goal FIRST_ROW = Goal.corner("first row");
  static final Goal LAST_ROW = Goal.corner("last row");

  static final List<Goal> ALL =
      SisterGoals.and(
          GREY, LAYERS.get(0), LAYERS.get(1), BOTH_LAYERS, MAPPING, WIDE, FIRST_ROW, LAST_ROW);

  private Goals() {}
}
