package lcdcosim.chip.nju6636;

import java.util.List;
import lcdcosim.chip.Goal;
import org.jspecify.annotations.Nullable;

/** The modes and address corners that coverage counts. */
final class Goals {
  static final Goal ONE_LINE = Goal.mode("one line");
  static final Goal TWO_LINES = Goal.mode("two lines");
  static final Goal CURSOR = Goal.mode("cursor");
  static final Goal BLINK = Goal.mode("blink");
  static final Goal DECREMENT = Goal.mode("access with decrement");
  static final Goal ENTRY_SHIFT = Goal.mode("write with display shift");
  static final Goal SHIFTED = Goal.mode("shifted display");
  static final Goal POWER_DOWN = Goal.mode("power down");
  static final Goal POWER_DOWN_2 = Goal.mode("power down 2");
  static final Goal LINES_EXCHANGED = Goal.corner("line 1 begins in the ring's second half");
  private static final Goal LINE_1_START = Goal.corner("first cell of line 1");
  private static final Goal LINE_1_END = Goal.corner("last cell of line 1");
  private static final Goal LINE_2_START = Goal.corner("first cell of line 2");
  private static final Goal LINE_2_END = Goal.corner("last cell of line 2");
  private static final Goal FIRST_ICONS = Goal.corner("first icon address");
  private static final Goal LAST_ICONS = Goal.corner("last icon address");
  private static final Goal FIRST_PATTERN = Goal.corner("first CG RAM address");
  private static final Goal LAST_PATTERN = Goal.corner("last CG RAM address");

  static final List<Goal> ALL =
      List.of(
          ONE_LINE,
          TWO_LINES,
          CURSOR,
          BLINK,
          DECREMENT,
          ENTRY_SHIFT,
          SHIFTED,
          POWER_DOWN,
          POWER_DOWN_2,
          LINES_EXCHANGED,
          LINE_1_START,
          LINE_1_END,
          LINE_2_START,
          LINE_2_END,
          FIRST_ICONS,
          LAST_ICONS,
          FIRST_PATTERN,
          LAST_PATTERN);

  private Goals() {}

  /** The corner that an access to this address reaches. */
  static @Nullable Goal at(int address) {
    return switch (address) {
      case 0x00 -> LINE_1_START;
      case 0x0F -> LINE_1_END;
      case 0x10 -> LINE_2_START;
      case 0x1F -> LINE_2_END;
      case 0x20 -> FIRST_ICONS;
      case 0x2F -> LAST_ICONS;
      case 0x40 -> FIRST_PATTERN;
      case 0x7F -> LAST_PATTERN;
      default -> null;
    };
  }
}
