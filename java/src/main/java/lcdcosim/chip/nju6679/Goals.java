package lcdcosim.chip.nju6679;

import java.util.List;
import lcdcosim.chip.Goal;
import lcdcosim.chip.sisters.SisterGoals;

/** The modes and address corners that coverage counts. */
final class Goals {
  static final Goal FIRST_PAGE = Goal.corner("first page");
  static final Goal LAST_PAGE = Goal.corner("last page");
  static final List<Goal> ALL = SisterGoals.and(FIRST_PAGE, LAST_PAGE);

  private Goals() {}
}
