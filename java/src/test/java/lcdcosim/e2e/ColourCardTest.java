package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The NJU6815 and NJU6821 examples in the real simulators, and replayed. */
class ColourCardTest {
  private static final String COMMON = "testbenches/common";
  private static final Pattern RIG = Pattern.compile("bus\\[(\\d)].format\\[(\\d)]");
  private static final List<String> BUSES =
      List.of("8080", "6800", "serial4", "serial3", "serial3");

  // The default palettes, in 31sts. The NJU6821's example sets GLSB, and palette A1 to 0.
  private static final int[] NJU6815 = {0, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31};
  private static final int[] NJU6821 = {0, 5, 10, 14, 17, 21, 26, 31};
  private static final int[] NJU6821_BLUE = {0, 14, 21, 31};

  @TempDir private Path folder;

  /** The card as test_card.v describes it, in four bits to a channel. */
  private static int card(int x, int y, int width, int height) {
    int ramp = 16 * x / width;
    if (x == y) {
      return 0xFFF;
    }
    return switch (4 * y / height) {
      case 0 -> (ramp >> 3 & 1) * 0xF00 + (ramp >> 2 & 1) * 0xF0 + (ramp >> 1 & 1) * 0xF;
      case 1 -> ramp << 8;
      case 2 -> ramp << 4;
      case 3 -> ramp;
      default -> ramp * 0x111;
    };
  }

  private static int argb(int... levels) {
    int argb = 0xFF;
    for (int level : levels) {
      argb = argb << 8 | (int) Math.round(255.0 * level / 31);
    }
    return argb;
  }

  /** At a duty of 1/17. In 256 colours, the bits that a byte lacks are 1. */
  private static IntBinaryOperator onNju6815(boolean c256) {
    return (x, y) -> {
      int rgb = card(x, y, 80, 16) | (c256 ? 0x113 : 0);
      return y >= 16
          ? argb(0, 0, 0)
          : argb(NJU6815[rgb >> 8], NJU6815[rgb >> 4 & 15], NJU6815[rgb & 15]);
    };
  }

  private static int onNju6821(int x, int y) {
    int rgb = card(x, y < 80 ? y : y - 65, 128, 15);
    return y >= 15 && y < 80
        ? argb(0, 0, 0)
        : argb(NJU6821[rgb >> 9], NJU6821[rgb >> 5 & 7], NJU6821_BLUE[rgb >> 2 & 3]);
  }

  private static void assertShows(
      DeviceReport lcd, int width, int height, IntBinaryOperator expected) {
    BufferedImage picture = lcd.picture();
    assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(width, height);
    assertThat(picture.getRGB(0, 0, width, height, null, 0, width))
        .as(lcd.name())
        .isEqualTo(
            IntStream.range(0, width * height)
                .map(i -> expected.applyAsInt(i % width, i / width))
                .toArray());
  }

  /** The chips of a passing bench under Icarus, which Verilator and a replay must see alike. */
  private List<DeviceReport> inEverySource(Bench bench, Object... options) {
    Outcome icarus = bench.with(options).define("DUMP").icarus(folder).exits(0);
    List<DeviceReport> reference = icarus.devices();
    for (Outcome other :
        List.of(bench.with(options).verilator(folder), Bench.replay(folder, options))) {
      Map<String, DeviceReport> byName =
          other.exits(0).devices().stream()
              .collect(Collectors.toMap(DeviceReport::name, lcd -> lcd));
      assertThat(byName.keySet())
          .containsExactlyInAnyOrderElementsOf(reference.stream().map(DeviceReport::name).toList());
      reference.forEach(lcd -> lcd.assertAgreesWith(byName.get(lcd.name())));
    }
    assertThat(reference).allSatisfy(lcd -> assertThat(lcd.rules()).isEmpty());
    return reference;
  }

  @Test
  void theCardIsTheSameInEachFormatOnEachInterfaceInEverySource() {
    List<DeviceReport> chips =
        inEverySource(
            Bench.of(
                "tb_matrix",
                COMMON,
                "testbenches/nju6815/nju6815_card.v",
                "testbenches/nju6821/nju6821_card.v",
                "java/src/test/resources/colour/tb_matrix.v"));
    assertThat(chips).hasSize(2 * 7 + 3 * 4);
    long[] writes = {2560, 2560, 1280, 1280, 1280, 17 * 128, 17 * 64};
    for (DeviceReport lcd : chips) {
      Matcher rig = RIG.matcher(lcd.name());
      assertThat(rig.find()).as(lcd.name()).isTrue();
      int bus = Integer.parseInt(rig.group(1));
      int format = Integer.parseInt(rig.group(2));
      assertThat(lcd.node().required("interface").asText()).isEqualTo(BUSES.get(bus));
      assertThat(lcd.count("writes")).isEqualTo(writes[format]);
      assertThat(lcd.count("reads")).isEqualTo(bus < 2 ? writes[format] + 1 : 0);
      if (format < 5) {
        assertShows(lcd, 80, 128, onNju6815(format == 2));
      } else {
        assertShows(lcd, 128, 82, ColourCardTest::onNju6821);
      }
    }
  }

  @Test
  void aMasterAndASlaveOnOneChipSelectEachShowTheirOwnPicture() {
    List<DeviceReport> chips =
        inEverySource(
            Bench.of("tb_pair", COMMON, "testbenches/nju6821"),
            "-c",
            Cli.PROJECT.resolve("testbenches/nju6821/pair.yaml"));
    assertThat(chips)
        .extracting(DeviceReport::name)
        .containsExactly("tb_pair.master", "tb_pair.slave");
    assertShows(chips.get(0), 128, 82, ColourCardTest::onNju6821);
    assertThat(chips.get(1).picture().getRGB(0, 0)).isEqualTo(argb(0, 0, 0));
    assertThat(chips.get(1).node().at("/margins/tCLKHW/worst_ns").asDouble())
        .as("half a period at 372 kHz")
        .isBetween(1343.0, 1345.0);
  }

  /** A line in black and white is 2 clocks of 12 kHz. */
  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void slowClocksKeepTheirPaceAtTheFinestPrecision(String simulator) {
    Bench bench = Bench.of("tb_slow_clocks", "java/src/test/resources/colour/tb_slow_clocks.v");
    assertThat(bench.simulate(simulator, folder).exits(0).output()).contains("3 lines in 500 us");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nju6815", "nju6821"})
  void theExampleDrawsItsWholeCard(String chip) {
    Outcome run =
        Bench.of("tb_card", COMMON, "testbenches/" + chip)
            .define("WLS=1")
            .with(
                "--strict",
                "--expect-frame",
                Cli.PROJECT.resolve("testbenches/" + chip + "/card.png"))
            .icarus(folder)
            .exits(0);
    assertThat(run.device().rules()).isEmpty();
  }

  @Test
  void aControllerWithTheUsualRsPolarityFails() {
    Outcome run =
        Bench.of("tb_card", COMMON, "testbenches/nju6821")
            .define("WLS=1")
            .define("FAULT_RS_INVERTED")
            .icarus(folder)
            .exits(1);
    assertThat(run.device().errors()).contains("instruction.illegal");
  }
}
