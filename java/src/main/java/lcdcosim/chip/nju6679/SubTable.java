package lcdcosim.chip.nju6679;

import lcdcosim.base.Hex;
import lcdcosim.base.Time;
import lcdcosim.check.Detail;
import lcdcosim.check.Severity;
import lcdcosim.chip.Context;
import lcdcosim.chip.Register;
import lcdcosim.chip.Start;

/**
 * The sub-table: partial display, n-line inversion and the EVR, each set first and then applied.
 */
final class SubTable {
  private static final int LEAST_EVR = 0x37;

  private final Context context;
  private final State state;
  private final Supply supply;

  // Which parts have been set since each group was last applied, as masks; and whether in order.
  private int blockParts;
  private boolean blocksInOrder = true;
  private int lineParts;
  private boolean linesInOrder = true;
  private boolean evrSet;

  private boolean boostSelected;
  private long boostOwedSince = Time.NONE;

  SubTable(Context context, State state, Supply supply) {
    this.context = context;
    this.state = state;
    this.supply = supply;
  }

  void enter() {
    state.subTable.set(1);
  }

  void leave() {
    state.subTable.set(0);
    notApplied(blockParts != 0, "partial display", "40h");
    notApplied(lineParts != 0, "n-line register", "70h");
    notApplied(evrSet, "EVR", "A0h");
    clear();
  }

  private void notApplied(boolean pending, String what, String code) {
    if (pending) {
      context.raise(
          OwnRules.NOT_APPLIED,
          () ->
              Detail.of(
                  "The "
                      + what
                      + " was set, but the sub-table was left without "
                      + code
                      + ", so nothing changes."));
    }
  }

  private void clear() {
    blockParts = 0;
    blocksInOrder = true;
    lineParts = 0;
    linesInOrder = true;
    evrSet = false;
  }

  /** Sets a block's start or units; {@code part} counts them in the datasheet's order. */
  void block(int part, int value) {
    blocksInOrder &= blockParts >> part <= 1;
    blockParts |= 1 << part;
    state.nextBlocks.get(part).set(value);
  }

  void applyBlocks() {
    int before = state.partial().duty();
    for (int i = 0; i < state.blocks.size(); i++) {
      state.blocks.get(i).set(state.nextBlocks.get(i));
    }
    Blocks blocks = state.partial();
    int needed = blocks.units1() == State.UNITS ? 0b0011 : 0b1111;
    if (!blocksInOrder || (blockParts & needed) != needed) {
      context.raise(OwnRules.PARTIAL_ORDER);
    }
    blockParts = 0;
    blocksInOrder = true;
    if (state.blocks.stream().limit(Integer.bitCount(needed)).allMatch(Register::known)) {
      check(blocks);
    }
    if (blocks.duty() != before
        && !boostSelected
        && context.start() != Start.RUNNING
        && supply.usesBooster()) {
      boostOwedSince = context.now();
    }
    boostSelected &= blocks.duty() == before;
  }

  private void check(Blocks blocks) {
    if (!blocks.inRange()) {
      context.raise(
          OwnRules.PARTIAL_RANGE,
          () ->
              Detail.of(
                  "1 to 16 units, within units 0 to 15",
                  blocks.describe(),
                  "The partial display has " + blocks.describe() + "."));
    }
    if (blocks.overlap()) {
      context.raise(
          OwnRules.OVERLAP,
          () -> Detail.of("The blocks of the partial display overlap: " + blocks.describe() + "."));
    }
    if (blocks.legal() && blocks.secondAboveFirst()) {
      context.raise(OwnRules.BLOCK_ORDER);
    }
    if (blocks.legal() && blocks.units1() < State.UNITS) {
      context.cover(
          blocks.units1() > 0 && blocks.units2() > 0 ? Goals.TWO_BLOCKS : Goals.ONE_BLOCK);
    }
  }

  /**
   * The flow chart is lost, so a Boost Level Select counts before a partial display or after it.
   */
  void boostSelected() {
    boostSelected = boostOwedSince == Time.NONE;
    boostOwedSince = Time.NONE;
  }

  void lines(int shift, int bits) {
    linesInOrder &= shift == 0 || (lineParts & 1) == 0;
    lineParts |= shift == 0 ? 1 : 2;
    state.nextLines.setBits(shift, 4, bits);
  }

  void applyLines() {
    if (!linesInOrder) {
      context.raise(
          OwnRules.LINES_ORDER,
          () -> Detail.of("The n-line register's low half was sent before its high half."));
    } else if (lineParts != 3) {
      String missing =
          lineParts == 0 ? "either half" : lineParts == 1 ? "its high half" : "its low half";
      context
          .findings()
          .raise(
              OwnRules.LINES_ORDER,
              Severity.WARNING,
              context.now(),
              () ->
                  Detail.of(
                      "Inside the sub-table 70h applies the n-line register, and it came without "
                          + missing
                          + "."));
    }
    lineParts = 0;
    linesInOrder = true;
    state.lines.set(state.nextLines);
    if (state.lines.isSet()) {
      context.cover(Goals.N_LINE);
    }
  }

  void evr(int shift, int bits) {
    evrSet = true;
    state.nextEvr.setBits(shift, 4, bits);
  }

  void applyEvr() {
    evrSet = false;
    state.evr.set(state.nextEvr);
    int evr = state.evr.get();
    if (state.evr.known() && evr < LEAST_EVR) {
      context.raise(
          OwnRules.EVR,
          () ->
              Detail.of(
                  ">= " + Hex.of(LEAST_EVR),
                  Hex.of(evr),
                  "The EVR was set to " + Hex.of(evr) + ", below its lowest step."));
    }
    supply.checkVoltages();
  }

  /** Either reset, or the end of the run. */
  void settle() {
    if (boostOwedSince != Time.NONE) {
      context
          .findings()
          .raise(
              OwnRules.PARTIAL_BOOST,
              boostOwedSince,
              () -> Detail.of(OwnRules.PARTIAL_BOOST.summary()));
    }
    boostOwedSince = Time.NONE;
    boostSelected = false;
    clear();
  }
}
