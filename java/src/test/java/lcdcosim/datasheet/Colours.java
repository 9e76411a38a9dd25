package lcdcosim.datasheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** What the two colour chips' tests share: their palettes' registers and the glass's colours. */
final class Colours {
  /** Boost 5, the supply on, the display on. */
  static final String ON = " F0 D4 BA 81 ";

  /** Every segment at level 0. */
  static final int OFF = PinHost.BLACK;

  private Colours() {}

  static int rgb(int red, int green, int blue, int full) {
    IntUnaryOperator channel = level -> (int) Math.round(255.0 * level / full);
    return PinHost.BLACK
        | channel.applyAsInt(red) << 16
        | channel.applyAsInt(green) << 8
        | channel.applyAsInt(blue);
  }

  /** Writes eight entries each of palettes A, B and C: seven to a bank, from bank 1 on. */
  static void setPalettes(PinHost host, IntBinaryOperator value) {
    for (int entry = 0; entry < 24; entry++) {
      int level = value.applyAsInt(entry / 8, entry % 8);
      int address = entry % 7 * 2;
      host.instruction(
          0xF1 + entry / 7, address << 4 | (level & 15), (address + 1) << 4 | level >> 4);
    }
    host.instruction(0xF0);
  }

  /** For each pixel, which of the cells written as "x,y" was the last there, or -1. */
  static IntBinaryOperator lastAt(String cells) {
    List<String> order = List.of(cells.split(" "));
    Map<Integer, Integer> last = new HashMap<>();
    for (int i = 0; i < order.size(); i++) {
      String[] cell = order.get(i).split(",", -1);
      last.put(Integer.parseInt(cell[0]) << 8 | Integer.parseInt(cell[1]), i);
    }
    return (x, y) -> last.getOrDefault(x << 8 | y, -1);
  }
}
