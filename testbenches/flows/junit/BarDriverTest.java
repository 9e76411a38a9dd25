import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import lcdcosim.api.Lcd;
import org.junit.jupiter.api.Test;

/** Tests a driver that is written in Java against the golden NJU6679. */
class BarDriverTest {
  private static final int BLACK = 0xFF000000;
  private static final int WHITE = 0xFFFFFFFF;

  @Test
  void drawsABarAlongTheTop() {
    // Closing the chip writes the report, and fails the test if the datasheet was broken.
    try (Lcd lcd = Lcd.open("nju6679", "8080", Path.of("lcdcosim-out/bar"))) {
      lcd.reset();
      drawBar(lcd);
      assertEquals(BLACK, lcd.pixel(0, 3));
      assertEquals(WHITE, lcd.pixel(0, 4));

      goTo(lcd, 0);
      lcd.read(0xFF); // the dummy read
      assertEquals(OptionalInt.of(0x0F), lcd.read(0xFF));
    }
  }

  @Test
  void mustResetTheChipFirst() {
    try (Lcd lcd = Lcd.open("nju6679", "serial4", Path.of("lcdcosim-out/no-reset"))) {
      drawBar(lcd);
      assertFalse(lcd.finish());
      assertTrue(lcd.findings().contains("sequence.no-reset"));
    }
  }

  private static void drawBar(Lcd lcd) {
    int[] columns = new int[132];
    for (int page = 0; page < 16; page++) {
      Arrays.fill(columns, page == 0 ? 0x0F : 0x00);
      goTo(lcd, page);
      lcd.write(columns);
    }
    lcd.instruction(0x21, 0x23, 0xAF); // the supply, the drivers and the display on
  }

  private static void goTo(Lcd lcd, int page) {
    lcd.instruction(0x40, 0xC0 | page, 0x10, 0x00);
  }
}
