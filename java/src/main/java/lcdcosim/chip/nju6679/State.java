package lcdcosim.chip.nju6679;

import java.util.List;
import lcdcosim.chip.Register;
import lcdcosim.chip.Registers;

/** The registers, with the reset values of (1-8). */
final class State {
  static final int SEGMENTS = 132;
  static final int COMMONS = 128;
  static final int PAGES = 24;
  static final int LINES = 8 * PAGES;
  static final int UNITS = 16;

  final Registers all = new Registers();
  final Register displayOn = all.flag("display_on");
  final Register inverse = all.flag("inverse");
  final Register adc = all.flag("adc_inverse");
  final Register staticDrive = all.flag("static_drive");
  final Register power = all.flag("power_on");
  final Register drivers = all.flag("drivers_on");
  final Register modify = all.flag("read_modify_write");
  final Register subTable = all.flag("sub_table");
  final Register column = all.add("column", 8, 0);
  final Register page = all.add("page", 5, 0);
  final Register startLine = all.add("start_line", 8, 0);
  final Register evr = all.add("evr", 8, 0xFF);
  final Register bias = all.add("bias", 4, 8, State::bias);
  final Register boost = all.add("boost", 3, 4, State::boost);
  final Register lines = all.add("n_line", 6, 0, code -> code == 0 ? 0 : code + 1);

  /** The partial display in force: each block's start unit and its number of units. */
  final List<Register> blocks =
      List.of(
          all.add("block1_start", 4, 0),
          all.add("block1_units", 5, UNITS),
          all.add("block2_start", 4, 0),
          all.add("block2_units", 5, 0));

  // What the sub-table has set, and its executing instructions have yet to apply.
  final Register nextEvr = all.hidden(8, 0xFF);
  final Register nextLines = all.hidden(6, 0);
  final List<Register> nextBlocks =
      List.of(all.hidden(4, 0), all.hidden(5, UNITS), all.hidden(4, 0), all.hidden(5, 0));

  /** The n of a 1/n bias. */
  static int bias(int code) {
    return Math.min(code, 8) + 4;
  }

  /** The booster's multiple with all its capacitors fitted. */
  static int boost(int code) {
    return Math.min(code, 4) + 2;
  }

  /** The Reset instruction: items 9 to 16 of (1-8). */
  void softReset() {
    for (Register register :
        List.of(column, page, startLine, evr, nextEvr, bias, boost, lines, nextLines)) {
      register.reset();
    }
    for (int i = 0; i < blocks.size(); i++) {
      blocks.get(i).reset();
      nextBlocks.get(i).reset();
    }
  }

  /** A chip that is running already: nothing is known, and it is taken to show a picture. */
  void running() {
    all.forget();
    displayOn.assume(1);
    power.assume(1);
    drivers.assume(1);
  }

  boolean powerSave() {
    return staticDrive.isSet() && !displayOn.isSet();
  }

  Blocks partial() {
    return new Blocks(
        blocks.get(0).get(), blocks.get(1).get(), blocks.get(2).get(), blocks.get(3).get());
  }
}
