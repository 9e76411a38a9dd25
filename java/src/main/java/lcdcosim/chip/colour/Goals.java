package lcdcosim.chip.colour;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lcdcosim.chip.Context;
import lcdcosim.chip.Goal;

/** The modes and address corners that coverage counts. */
final class Goals {
  /** Reached by setting the register. */
  private static final Map<Reg, Goal> SWITCHES = new EnumMap<>(Reg.class);

  /** Reached by a write while the register is set. */
  private static final Map<Reg, Goal> WRITES = new EnumMap<>(Reg.class);

  static final Goal UPPER_PALETTE = Goal.mode("upper half of a palette");
  static final Goal PARTIAL = Goal.mode("partial display");
  static final Goal SLAVE_SELECTED = Goal.mode("EXCS low");
  static final Goal FIRST_COLUMN = Goal.corner("first column");
  static final Goal LAST_COLUMN = Goal.corner("last column");
  static final Goal FIRST_ROW = Goal.corner("first row");
  static final Goal LAST_ROW = Goal.corner("last row");
  static final Goal ICON_ROW = Goal.corner("icon row");
  static final Goal WINDOW_STEP = Goal.corner("window steps to its next line");
  static final Goal WINDOW_WRAP = Goal.corner("window wraps to its start");
  static final Goal SCAN_WRAP = Goal.corner("scan wraps past the last line");

  /** By HV, XD and YD. */
  static final List<Goal> DIRECTIONS = new ArrayList<>();

  static {
    SWITCHES.put(Reg.REV, Goal.mode("reverse display"));
    SWITCHES.put(Reg.ALLON, Goal.mode("all pixels on"));
    SWITCHES.put(Reg.MON, Goal.mode("black and white"));
    SWITCHES.put(Reg.PWM, Goal.mode("fixed gradation"));
    SWITCHES.put(Reg.SHIFT, Goal.mode("backward scan"));
    SWITCHES.put(Reg.NLIN, Goal.mode("n-line inversion"));
    SWITCHES.put(Reg.LREV, Goal.mode("line reverse"));
    SWITCHES.put(Reg.BT, Goal.mode("line reverse blink"));
    SWITCHES.put(Reg.HALT, Goal.mode("power save"));
    SWITCHES.put(Reg.DIS, Goal.mode("discharge"));
    SWITCHES.put(Reg.DSE, Goal.mode("duty less one"));
    SWITCHES.put(Reg.SON, Goal.mode("display clocks on"));
    SWITCHES.put(Reg.GLSB, Goal.mode("GLSB high"));
    SWITCHES.put(Reg.FFL, Goal.mode("high frame frequency"));
    WRITES.put(Reg.AIM, Goal.mode("write in read-modify-write"));
    WRITES.put(Reg.SWAP, Goal.mode("write with SWAP"));
    WRITES.put(Reg.REF, Goal.mode("write with REF"));
    WRITES.put(Reg.WLS, Goal.mode("write on the 16-bit bus"));
    WRITES.put(Reg.ABS, Goal.mode("write with ABS"));
    WRITES.put(Reg.C256, Goal.mode("write in 256 colours"));
    WRITES.put(Reg.WIN, Goal.mode("write in a window"));
    WRITES.put(Reg.AXI, Goal.mode("write with column increment"));
    WRITES.put(Reg.AYI, Goal.mode("write with row increment"));
    WRITES.put(Reg.DMY, Goal.mode("write to an icon segment register"));
    for (int code = 0; code < 8; code++) {
      DIRECTIONS.add(
          Goal.mode(
              "write with HV=" + (code >> 2) + " XD=" + (code >> 1 & 1) + " YD=" + (code & 1)));
    }
  }

  private Goals() {}

  static List<Goal> of(ColourType type) {
    List<Goal> goals = new ArrayList<>();
    for (Map<Reg, Goal> group : List.of(SWITCHES, WRITES)) {
      group.forEach(
          (reg, goal) -> {
            if (type.has(reg)) {
              goals.add(goal);
            }
          });
    }
    if (type.has(Reg.HV)) {
      goals.addAll(DIRECTIONS);
    }
    goals.add(PARTIAL);
    goals.addAll(type.pairs() ? List.of(SLAVE_SELECTED, ICON_ROW) : List.of(UPPER_PALETTE));
    Collections.addAll(
        goals, FIRST_COLUMN, LAST_COLUMN, FIRST_ROW, LAST_ROW, WINDOW_STEP, WINDOW_WRAP, SCAN_WRAP);
    return goals;
  }

  /** An instruction has set a register. */
  static void set(Context context, State state, Reg reg) {
    Goal goal = SWITCHES.get(reg);
    if (goal != null && state.is(reg)) {
      context.cover(goal);
    } else if (reg == Reg.DS && state.is(reg)) {
      context.cover(PARTIAL);
    } else if (reg == Reg.EXCS && !state.is(reg)) {
      context.cover(SLAVE_SELECTED);
    } else if (reg == Reg.LA && state.get(reg) + state.graphicLines() > state.type.rows()) {
      context.cover(SCAN_WRAP);
    }
  }

  /** The first data write after an instruction. */
  static void written(Context context, State state) {
    for (Map.Entry<Reg, Goal> entry : WRITES.entrySet()) {
      if (state.knownOn(entry.getKey())) {
        context.cover(entry.getValue());
      }
    }
    if (state.type.has(Reg.HV)) {
      context.cover(
          DIRECTIONS.get(state.get(Reg.HV) << 2 | state.get(Reg.XD) << 1 | state.get(Reg.YD)));
    }
  }
}
