package lcdcosim.pin;

/** A port of a chip's Verilog module: its name, and its bits among the {@link Pins}. */
public record Port(String name, int mask, boolean inout) {
  public static Port input(String name, int mask) {
    return new Port(name, mask, false);
  }

  public int width() {
    return Integer.bitCount(mask);
  }

  public int shift() {
    return Integer.numberOfTrailingZeros(mask);
  }
}
