package lcdcosim.check;

import java.util.List;

/** The rules that only a simulated MCU can show, as they rest on its inner state. */
public final class McuRules {
  public static final Rule SPI_UNFINISHED =
      Rule.error(
          "protocol.spi-unfinished",
          "CS or A0 changed while the MCU's SPI was still sending a byte.",
          "Wait for SPIF before changing CS or A0.",
          "");
  public static final Rule SPI_COLLISION =
      Rule.error(
          "protocol.spi-collision",
          "SPDR was written while the MCU's SPI was still sending a byte, so the new byte is lost.",
          "Wait for SPIF before writing SPDR again.",
          "");
  public static final Rule SS_FLOATING =
      Rule.warning(
          "pin.ss-floating",
          "The MCU's SS pin is a floating input; whenever it reads low, the SPI stops being a"
              + " master.",
          "Make SS an output, or turn its pull-up on.",
          "");

  private McuRules() {}

  public static List<Rule> all() {
    return List.of(SPI_UNFINISHED, SPI_COLLISION, SS_FLOATING);
  }
}
