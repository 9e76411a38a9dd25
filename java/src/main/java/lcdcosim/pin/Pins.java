package lcdcosim.pin;

/**
 * The four-state value of all of a chip's pins in one {@code long}. A pin has the same bit on every
 * chip. The low half holds the levels and the high half marks X and Z, as VPI's aval and bval do: 0
 * is (0, 0), 1 is (1, 0), Z is (0, 1) and X is (1, 1). The constants are masks for either half.
 */
public final class Pins {
  /** {@code d[15:0]} or {@code db[7:0]}. */
  public static final int DATA = 0xFFFF;

  public static final int RES = 1 << 16;
  public static final int CS = 1 << 17;

  /** {@code a0} or {@code rs}. */
  public static final int A0 = 1 << 18;

  /** {@code rd_n}, which is {@code e} on a 6800 bus. */
  public static final int RD = 1 << 19;

  /** {@code wr_n}, which is {@code rw} on a 6800 bus. */
  public static final int WR = 1 << 20;

  /** {@code ps} or {@code ps0}. */
  public static final int PS = 1 << 21;

  /** {@code ps1}, or the NJU6636's {@code sel1}. */
  public static final int PS1 = 1 << 22;

  /** {@code sel68}, or the NJU6636's {@code sel2}. */
  public static final int SEL68 = 1 << 23;

  public static final int OSC1 = 1 << 24;
  public static final int MS = 1 << 25;
  public static final int CL = 1 << 26;
  public static final int FLM = 1 << 27;
  public static final int FR = 1 << 28;
  public static final int CLK = 1 << 29;

  /**
   * Not a pin: a source that can tell sets it while something other than the model drives a data
   * pin. It only matters while the model drives too.
   */
  public static final int HOST_DRIVES = 1 << 30;

  /** Every pin at Z. */
  public static final long FLOATING = of(0, -1);

  private Pins() {}

  public static long of(int levels, int unknown) {
    return (long) unknown << 32 | (levels & 0xFFFF_FFFFL);
  }

  /** The pins at 1 or X. */
  public static int levels(long pins) {
    return (int) pins;
  }

  /** The pins at X or Z. */
  public static int unknown(long pins) {
    return (int) (pins >>> 32);
  }

  /** The pins at 1. */
  public static int high(long pins) {
    return levels(pins) & ~unknown(pins);
  }

  /** The pins at 0. */
  public static int low(long pins) {
    return ~(levels(pins) | unknown(pins));
  }

  /** The pins at Z. */
  public static int floating(long pins) {
    return unknown(pins) & ~levels(pins);
  }

  /** The pins whose four-state values differ. */
  public static int changed(long before, long after) {
    long difference = before ^ after;
    return levels(difference) | unknown(difference);
  }

  /** {@code pins}, with those of the mask taken from {@code other}. */
  public static long merge(long pins, long other, int mask) {
    long both = of(mask, mask);
    return (pins & ~both) | (other & both);
  }

  /** One pin as 0, 1, x or z. */
  public static char letter(long pins, int pin) {
    return "01zx"
        .charAt(((levels(pins) & pin) == 0 ? 0 : 1) + ((unknown(pins) & pin) == 0 ? 0 : 2));
  }
}
