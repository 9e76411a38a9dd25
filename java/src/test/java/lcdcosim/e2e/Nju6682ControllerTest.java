package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example controller on each interface and bus width, and with each fault. */
class Nju6682ControllerTest {
  private static final Path RINGS = Cli.PROJECT.resolve("testbenches/nju6682/rings.png");
  private static final List<String> PINS =
      List.of("res_n", "cs_n", "a0", "rd_n", "wr_n", "d", "ps1", "ps0", "sel68");

  @TempDir private static Path boards;
  private static Outcome icarus;
  private static Outcome verilator;

  @TempDir private Path folder;

  private static Bench bench(String top) {
    return Bench.of(top, "testbenches/common", "testbenches/nju6682").with("--expect-frame", RINGS);
  }

  @BeforeAll
  static void simulateSixBoardsAtOnce() {
    icarus = bench("tb_every_interface").define("DUMP").icarus(boards).exits(0);
    verilator = bench("tb_every_interface").verilator(boards).exits(0);
  }

  private static DeviceReport chipOf(Outcome run, String scope) {
    return run.devices().stream()
        .filter(lcd -> lcd.name().equals(scope + "lcd"))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "i8080_8, 8080, 8",
    "i8080_16, 8080, 16",
    "m6800_8, 6800, 8",
    "m6800_16, 6800, 16",
    "serial4, serial4, 8",
    "serial3, serial3, 8"
  })
  void anInterfacePassesAlikeInEverySource(String board, String bus, int width) {
    String scope = "tb_every_interface." + board + ".";
    List<Object> options = new ArrayList<>(List.of("--chip", "nju6682", "--expect-frame", RINGS));
    PINS.forEach(pin -> options.addAll(List.of("--pin", pin + "=" + scope + pin)));
    DeviceReport replayed = Bench.replay(boards, options.toArray()).exits(0).device();

    DeviceReport reference = chipOf(icarus, scope);
    for (DeviceReport lcd : List.of(reference, chipOf(verilator, scope), replayed)) {
      reference.assertAgreesWith(lcd);
      assertThat(lcd.rules()).isEmpty();
      assertThat(lcd.node().required("interface").asText()).isEqualTo(bus);
      assertThat(lcd.node().at("/registers/bus_width").asInt()).isEqualTo(width);
      assertThat(lcd.count("writes")).isEqualTo(160 * 17);
      // A dummy read and 17 words for each line, and the status.
      assertThat(lcd.count("reads")).isEqualTo(bus.startsWith("serial") ? 0 : 160 * 18 + 1);
    }
  }

  @Test
  void thePictureIsTheOneThatTheDesignDescribes() {
    BufferedImage picture = chipOf(icarus, "tb_every_interface.serial3.").picture();
    for (int y = 0; y < 160; y++) {
      for (int x = 0; x < 132; x++) {
        int level = y < 32 ? x / 33 : ((x - 50) * (x - 50) + (y - 100) * (y - 100)) / 256 % 4;
        assertThat(picture.getRGB(x, y)).isEqualTo(0xFFFFFFFF - 0x555555 * level);
      }
    }
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "8080, FAULT_LOW_BYTE_FIRST, instruction.illegal, the high byte goes first",
    "3,    FAULT_A0_FIRST,       instruction.illegal, A0 follows the 16 bits",
    "4,    FAULT_BOOST,          power.boost,         21",
  })
  void aCommonMistakeIsCaughtAndNamed(String bus, String fault, String rule, String words) {
    Outcome run =
        bench("tb_rings").define("INTERFACE=" + bus).define(fault).icarus(folder).exits(1);
    assertThat(run.device().finding(rule).toString()).contains(words);
  }
}
