package lcdcosim.chip.nju6679;

import java.util.List;
import java.util.Map;
import lcdcosim.base.Hex;
import lcdcosim.bus.Reply;
import lcdcosim.check.Detail;
import lcdcosim.check.Rule;
import lcdcosim.check.Severity;
import lcdcosim.chip.Chip;
import lcdcosim.chip.Context;
import lcdcosim.chip.Goal;
import lcdcosim.chip.Instruction;
import lcdcosim.chip.InstructionTable;
import lcdcosim.chip.Lookalike;
import lcdcosim.chip.Register;
import lcdcosim.chip.Scan;
import lcdcosim.chip.Start;
import lcdcosim.panel.Frame;
import lcdcosim.panel.Memory;
import lcdcosim.trace.Access;
import org.jspecify.annotations.Nullable;

/**
 * The NJU6679. Not modelled: analogue behaviour, such as the supply's rise time and the contrast,
 * and what the chip does after something that the datasheet forbids.
 */
final class Nju6679 implements Chip {
  private static final int BUSY_AND_RESET = 0x90;
  private static final int ADC_NORMAL = 0x40;
  private static final int DISPLAY_OFF = 0x20;

  final State state = new State();
  final Ram ram;
  final Supply supply;
  final SubTable sub;
  private final Context context;
  private final Picture picture;
  private final Lookalike st7565;
  private boolean resetBefore;

  Nju6679(Context context) {
    this.context = context;
    ram = new Ram(context, state);
    supply = new Supply(context, state);
    sub = new SubTable(context, state, supply);
    picture = new Picture(state, ram.memory, context.settings().variant().equals("B"));
    st7565 =
        new Lookalike(
            context,
            "ST7565",
            Instructions::onSt7565,
            "Here the page is set by 4xh and Cxh, Bxh is the bias, 21h and 23h switch on the supply"
                + " and the drivers, and the contrast is in the sub-table.");
    if (context.start() == Start.RUNNING) {
      state.running();
    }
  }

  @Override
  public void reset() {
    sub.settle();
    state.all.reset();
    ram.addressSet();
  }

  @Override
  public void released() {
    if (!resetBefore && context.settings().externalSupply() && context.ranBeforeReset()) {
      context.raise(OwnRules.HELD_RESET);
    }
    resetBefore = true;
  }

  void softReset() {
    sub.settle();
    state.softReset();
    ram.addressSet();
    supply.checkVoltages();
  }

  void select(Register flag, int value, Goal goal) {
    flag.set(value);
    if (value == 1) {
      context.cover(goal);
    }
  }

  void startLineHigh(int bits) {
    state.startLine.setBits(4, 4, bits);
    int line = state.startLine.get();
    if (line >= State.LINES) {
      context.raise(
          OwnRules.START_LINE,
          () ->
              Detail.of(
                  "<= BFh",
                  Hex.of(line),
                  "The start line was set to " + Hex.of(line) + ", and the RAM ends at line BFh."));
    } else if (line + state.partial().duty() > State.LINES) {
      context.cover(Goals.SCAN_WRAP);
    }
  }

  void boost(int code) {
    state.boost.set(code);
    sub.boostSelected();
    supply.checkVoltages();
  }

  @Override
  public InstructionTable<Nju6679> table() {
    return state.subTable.isSet() ? Instructions.SUB : Instructions.MAIN;
  }

  @Override
  public void instruction(int code) {
    if (table().run(this, code)) {
      return;
    }
    boolean inside = state.subTable.isSet();
    Instruction<Nju6679> other = (inside ? Instructions.MAIN : Instructions.SUB).decode(code);
    if (other != null && inside) {
      insideSubTable(Severity.ERROR, Hex.of(code) + " (" + other.of(code) + ")");
    } else if (other != null
        && !state.subTable.known()
        && code == other.code(0)
        && other.values() == 1) {
      state.subTable.set(0); // a capture that began inside the sub-table has reached its end
    } else {
      st7565.illegal(
          code,
          other == null ? "" : "It is " + other.of(code) + " in the sub-table, which 70h enters.");
    }
  }

  private void insideSubTable(Severity severity, String what) {
    context
        .findings()
        .raise(
            OwnRules.SUB_TABLE,
            severity,
            context.now(),
            () ->
                Detail.of(
                    "The main table's "
                        + what
                        + " came inside the sub-table, where the chip may malfunction; 71h leaves"
                        + " it."));
  }

  @Override
  public void write(int value, int unknown) {
    if (state.subTable.isSet()) {
      insideSubTable(Severity.ERROR, "Write Display Data");
    }
    ram.write(value, unknown);
  }

  @Override
  public long peek(Access access, long time) {
    if (access == Access.READ) {
      return ram.peek();
    }
    return Reply.of(
        (context.inReset(time) ? BUSY_AND_RESET : 0)
            | (state.adc.isSet() ? 0 : ADC_NORMAL)
            | (state.displayOn.isSet() ? 0 : DISPLAY_OFF),
        (state.adc.known() ? 0 : ADC_NORMAL) | (state.displayOn.known() ? 0 : DISPLAY_OFF));
  }

  @Override
  public void read(Access access) {
    if (access == Access.READ) {
      if (state.subTable.isSet()) {
        insideSubTable(Severity.WARNING, "Read Display Data");
      }
      ram.read();
    }
  }

  @Override
  public void end() {
    ram.end();
    sub.settle();
    supply.end();
    if (state.subTable.isSet()) {
      context.raise(OwnRules.SUB_TABLE_OPEN);
    }
    if (context.start() == Start.RUNNING) {
      for (Rule rule : OwnRules.OF_ORDER) {
        context.findings().unchecked(rule.id());
      }
    }
  }

  @Override
  public List<Rule> dark() {
    return supply.dark();
  }

  @Override
  public Frame frame(long time) {
    return picture.frame();
  }

  @Override
  public Scan scan() {
    return new Outputs(state, picture, supply, context.settings().oscillator());
  }

  @Override
  public List<String> assumed() {
    return picture.assumed();
  }

  @Override
  public Map<String, @Nullable Object> registers() {
    Map<String, @Nullable Object> registers = state.all.values();
    registers.put("duty", state.blocks.get(1).known() ? state.partial().duty() : null);
    supply.report(registers);
    return registers;
  }

  @Override
  public Map<String, Memory> memories() {
    return Map.of("ddram", ram.memory);
  }
}
