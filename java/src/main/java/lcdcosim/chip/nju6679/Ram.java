package lcdcosim.chip.nju6679;

import lcdcosim.base.Hex;
import lcdcosim.bus.Reply;
import lcdcosim.check.Detail;
import lcdcosim.chip.Context;
import lcdcosim.chip.Register;
import lcdcosim.panel.Memory;

/** The display data RAM as the host sees it: addresses, the bus holder, read-modify-write. */
final class Ram {
  private static final int LAST_COLUMN = State.SEGMENTS - 1;

  final Memory memory = new Memory(State.PAGES, State.SEGMENTS, 8);
  private final Context context;
  private final State state;
  private final Register modifyColumn;

  /** What the next read returns, unless it is a dummy read. */
  private long holder;

  private boolean dummy = true;
  private boolean holderPastEnd;

  /** Whether the column is past the end through counting, and not through being set there. */
  private boolean counted;

  /** Whether an address has been set since the last access, which would have checked it. */
  private boolean unchecked;

  Ram(Context context, State state) {
    this.context = context;
    this.state = state;
    modifyColumn = state.all.hidden(8, 0);
  }

  void page(int shift, int bits) {
    state.page.setBits(shift, 4, bits);
    addressSet();
  }

  void column(int shift, int bits) {
    if (state.modify.isSet()) {
      context.raise(
          OwnRules.MODIFY,
          () ->
              Detail.of(
                  "The column was set by "
                      + context.word()
                      + " in read-modify-write mode, which E1h ends."));
    }
    state.column.setBits(shift, 4, bits);
    counted = false;
    addressSet();
    // Other values may be half of a legal address, and are judged when they are used.
    if (shift == 4 && bits > LAST_COLUMN >> 4) {
      badColumn();
    }
  }

  /** The next read is a dummy. */
  void addressSet() {
    dummy = true;
    unchecked = true;
  }

  void beginModify() {
    state.modify.set(1);
    modifyColumn.set(state.column);
  }

  void endModify() {
    if (state.modify.knownToBe(0)) {
      context.raise(OwnRules.MODIFY_END);
      return;
    }
    state.modify.set(0);
    state.column.set(modifyColumn);
    dummy = true;
  }

  void write(int value, int unknown) {
    dummy = true;
    if (usable()) {
      memory.write(state.page.get(), state.column.get(), value, unknown);
    } else if (stopped()) {
      pastEnd();
    }
    if (state.modify.isSet()) {
      context.cover(Goals.MODIFY);
    }
    count();
  }

  long peek() {
    return dummy ? Reply.dummy(cell()) : holder;
  }

  /** A read returns the bus holder, and loads it from the address, (4-4). */
  void read() {
    if (!dummy && holderPastEnd) {
      pastEnd();
    }
    holder = usable() ? cell() : Reply.UNKNOWN;
    holderPastEnd = stopped();
    dummy = false;
    if (!state.modify.isSet()) {
      count();
    }
  }

  /** An address that was set last, and never used, is judged now. */
  void end() {
    if (unchecked) {
      checkAddress();
    }
  }

  private long cell() {
    int page = state.page.get();
    int column = state.column.get();
    return inside()
        ? Reply.of(memory.value(page, column), memory.unknown(page, column))
        : Reply.UNKNOWN;
  }

  private boolean inside() {
    return state.page.known()
        && state.column.known()
        && state.page.get() < State.PAGES
        && state.column.get() <= LAST_COLUMN;
  }

  private boolean stopped() {
    return counted && state.column.get() > LAST_COLUMN;
  }

  /** Whether an access finds a cell. */
  private boolean usable() {
    if (!inside()) {
      checkAddress();
      return false;
    }
    int column = state.column.get();
    if (column == 0 || column == LAST_COLUMN) {
      context.cover(column == 0 ? Goals.FIRST_COLUMN : Goals.LAST_COLUMN);
    }
    int page = state.page.get();
    if (unchecked && (page == 0 || page == State.PAGES - 1)) {
      context.cover(page == 0 ? Goals.FIRST_PAGE : Goals.LAST_PAGE);
    }
    unchecked = false;
    return true;
  }

  private void checkAddress() {
    unchecked = false;
    int page = state.page.get();
    if (state.page.known() && page >= State.PAGES) {
      context.raise(
          OwnRules.PAGE,
          () ->
              Detail.of(
                  "<= " + (State.PAGES - 1),
                  Integer.toString(page),
                  "The page address is " + page + ", and the RAM has pages 0 to 23."));
    }
    if (state.column.known() && state.column.get() > LAST_COLUMN && !counted) {
      badColumn();
    }
  }

  private void badColumn() {
    String column = Hex.of(state.column.get(), state.column.unknown());
    context.raise(
        OwnRules.COLUMN,
        () ->
            Detail.of(
                "<= " + Hex.of(LAST_COLUMN),
                column,
                "The column address is " + column + ", and the RAM ends at column 83h."));
  }

  private void pastEnd() {
    context.raise(
        OwnRules.COLUMN_END,
        () ->
            Detail.of(
                "The column counter has stopped at 84h, so "
                    + context.word()
                    + " reaches no cell."));
  }

  private void count() {
    if (!state.column.known()) {
      state.column.forget();
    } else if (state.column.get() <= LAST_COLUMN) {
      state.column.set(state.column.get() + 1);
      counted = true;
    }
  }
}
