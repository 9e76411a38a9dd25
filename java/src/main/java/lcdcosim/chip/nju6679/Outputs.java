package lcdcosim.chip.nju6679;

import lcdcosim.base.Time;
import lcdcosim.chip.Oscillator;
import lcdcosim.chip.Scan;
import lcdcosim.panel.Frame;

/** The scan. The levels are VDD, V1, V2, V3, V4 and V5, from 0 to 5. */
final class Outputs implements Scan {
  /** Table 2: the oscillator's cycles in a line, for a duty of 1 to 16 units. */
  private static final int[] DIVIDE = {64, 32, 21, 16, 12, 10, 9, 8, 7, 6, 6, 5, 5, 4, 4, 4};

  private static final double SLOWEST = 31_700;
  private static final double FASTEST = 46_300;

  private final State state;
  private final Picture picture;
  private final Supply supply;
  private final double fastest;
  private final double slowest;

  Outputs(State state, Picture picture, Supply supply, Oscillator oscillator) {
    this.state = state;
    this.picture = picture;
    this.supply = supply;
    fastest = oscillator.given() > 0 ? oscillator.given() : FASTEST;
    slowest = oscillator.given() > 0 ? oscillator.given() : SLOWEST;
  }

  @Override
  public int commons() {
    return State.COMMONS;
  }

  @Override
  public int segments() {
    return State.SEGMENTS;
  }

  @Override
  public boolean scanning() {
    return state.drivers.isSet()
        && !state.powerSave()
        && !supply.supplyOff()
        && state.partial().legal();
  }

  /** Only power save has a level of its own, (u). */
  @Override
  public int restLevel() {
    return state.powerSave() ? 0 : ANY;
  }

  @Override
  public int lines() {
    return state.partial().duty();
  }

  @Override
  public boolean selected(int common, int line) {
    return picture.output(state.partial(), line) == common;
  }

  @Override
  public int commonLevel(boolean selected, boolean fr) {
    return selected ? (fr ? 5 : 0) : (fr ? 1 : 4);
  }

  @Override
  public int segmentLevel(boolean on, boolean fr) {
    return on ? (fr ? 0 : 5) : (fr ? 2 : 3);
  }

  @Override
  public int inversion() {
    return state.lines.isSet() ? state.lines.get() + 1 : 0;
  }

  @Override
  public int clocksPerLine() {
    return state.partial().legal() ? DIVIDE[lines() / Blocks.COMMONS_PER_UNIT - 1] : DIVIDE[0];
  }

  @Override
  public long shortestLine() {
    return Math.round(clocksPerLine() * Time.S / fastest);
  }

  @Override
  public long longestLine() {
    return Math.round(clocksPerLine() * Time.S / slowest);
  }

  @Override
  public long onTimes(int segment, int line, int frame) {
    return Scan.mono(state.displayOn.isSet() ? picture.pixel(segment, line) : Frame.OFF);
  }
}
