package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault of the clone is reported where a faultless twin first differs from it. */
class CloneFaultsTest {
  private record Fault(String name, String rule) {}

  private static final List<Fault> IN_READS =
      List.of(
          new Fault("DRIVES_IN_WRITES", "drive-early"),
          new Fault("STATUS_NOT_DRIVEN", "drive-late"),
          new Fault("STATUS_ADC_TRUE", "read-value"),
          new Fault("STATUS_ON_TRUE", "read-value"),
          new Fault("NO_DUMMY_READ", "read-value"),
          new Fault("MODIFY_READ_STEPS", "read-value"),
          new Fault("MODIFY_END_STAYS", "read-value"),
          new Fault("RESET_KEEPS_PAGE", "read-value"),
          new Fault("RESET_CLEARS_ADC", "read-value"),
          new Fault("COLUMN_WRAPS", "read-value"),
          new Fault("RAM_BIT_STUCK", "read-value"));

  private static final List<Fault> ON_THE_PANEL =
      List.of(
          new Fault("PAGE_FOUR_BITS", "seg"),
          new Fault("RAM_BIT_STUCK", "seg"),
          new Fault("SERIAL_DATA_LOSES_D0", "seg"),
          new Fault("DISPLAY_OFF_IGNORED", "seg"),
          new Fault("INVERSE_IGNORED", "seg"),
          new Fault("INVERSE_BEATS_STATIC", "seg"),
          new Fault("ADC_IGNORED", "seg"),
          new Fault("V2_V3_SWAPPED", "seg"),
          new Fault("LAST_SEGMENT_DEAD", "seg"),
          new Fault("START_LINE_SEVEN_BITS", "seg"),
          new Fault("SCAN_WRAPS_TO_1", "seg"),
          new Fault("BLOCKS_SHARE_RAM", "seg"),
          new Fault("BLOCKS_JOINED", "com"),
          new Fault("COMMONS_SHORTED", "com"),
          new Fault("FR_STUCK", "com"),
          new Fault("POWER_SAVE_DRIVES", "com"),
          new Fault("V3_FOR_V4", "com"));

  private static final long CYCLE_PS = 25_641_000;

  @TempDir private Path folder;

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("lcdcosim.e2e.CloneScript#simulatorsAndBuses")
  void everyFaultIsCaughtWhereItFirstShows(String simulator, String bus) throws IOException {
    List<Fault> faults = faults(bus);
    Path top = top("twinned", faults.stream().map(Fault::name));
    Outcome run = bench("top", bus).with(top).simulate(simulator, folder).exits(1);

    assertThat(run.device("top.NONE.bench.lcd").errors()).isEmpty();
    assertThat(run.output()).doesNotContain("top.NONE.report");
    assertAll(faults.stream().map(f -> () -> assertCaught(run, "top." + f.name(), f)));
  }

  static Stream<Arguments> defines() {
    Fault one = new Fault("ADC_IGNORED", "seg");
    if (!CloneScript.FULL) {
      return Stream.of(Arguments.of("icarus", "serial4", one));
    }
    return Stream.concat(
        Stream.of(Arguments.of("verilator", "serial4", one)),
        Stream.of("8080", "serial4")
            .flatMap(bus -> faults(bus).stream().map(fault -> Arguments.of("icarus", bus, fault))));
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @MethodSource("defines")
  void aDefineSwitchesAFault(String simulator, String bus, Fault fault) throws IOException {
    Bench bench = bench("twinned", bus).define("FAULT=" + fault.name());
    assertCaught(bench.simulate(simulator, folder).exits(1), "twinned", fault);
  }

  /**
   * These first differ from the twin in a phase, which is the chip's to choose. So the times are
   * worked out here: at a duty of 1/24, line n begins with cycle 21 (n + 1) of the oscillator.
   */
  @Test
  void aFaultInThePaceIsCaughtOnceNoPhaseExplainsIt() throws IOException {
    CloneScript script = new CloneScript();
    show(script, 54, s -> s.lineInversion(22));
    Path top =
        top(
            "tb_lockstep",
            Stream.of("N_LINE_FOUR_BITS", "N_LINE_SHORT", "DIVIDER_WRONG", "COMMONS_REVERSED"));
    Outcome run =
        Bench.of("top", CloneScript.CLONE, top, script.stimulus(folder, "serial4"))
            .define("PANEL")
            .with("+osc1=25641")
            .icarus(folder);

    assertThat(run.device("top.NONE.lcd").errors()).isEmpty();
    // FR must flip every 23 lines. It flips at lines 6 and 13, or at 21 and 43.
    assertFirstAtCycle(run, "N_LINE_FOUR_BITS", "lockstep.com", 21 * 14);
    assertFirstAtCycle(run, "N_LINE_SHORT", "lockstep.com", 21 * 44);
    // The first whole line begins with cycle 64, and should end 21 cycles later.
    assertFirstAtCycle(run, "DIVIDER_WRONG", "lockstep.line-time", 64 + 21);
    assertThat(run.device("top.COMMONS_REVERSED.lcd").errors()).contains("lockstep.com");
  }

  private static void assertFirstAtCycle(Outcome run, String fault, String rule, int cycle) {
    JsonNode first = firstError(run.device("top." + fault + ".lcd"));
    assertThat(first.required("rule").asText()).as(fault).isEqualTo(rule);
    assertThat(picoseconds(first)).as(fault).isEqualTo(cycle * CYCLE_PS - CYCLE_PS / 2);
  }

  /** The serial bus has no reads, so there a fault of the RAM can show only on the panel. */
  private static List<Fault> faults(String bus) {
    return bus.equals("serial4") ? ON_THE_PANEL : IN_READS;
  }

  /** A module {@code top} that holds a bench for each fault, and one for none. */
  private Path top(String bench, Stream<String> faults) throws IOException {
    // Verilator 5.006 scales the delays of a module that it inlines by the parent's time unit.
    StringBuilder top = new StringBuilder("`timescale 1ns / 1ps\nmodule top;\n");
    top.append("  " + bench + " NONE ();\n");
    faults.forEach(name -> top.append("  " + bench + " #(\"" + name + "\") " + name + " ();\n"));
    return Files.writeString(folder.resolve("top.v"), top + "endmodule\n");
  }

  private static JsonNode firstError(DeviceReport lcd) {
    return lcd.errors().stream()
        .map(lcd::finding)
        .min(Comparator.comparingLong(CloneFaultsTest::picoseconds))
        .orElseThrow(() -> new AssertionError("nothing was found in " + lcd.name()));
  }

  private static void assertCaught(Outcome run, String scope, Fault fault) {
    Matcher twin =
        Pattern.compile(scope + "\\.report differs at (\\d+) on (.*)").matcher(run.output());
    assertThat(twin.find()).as("%s shows", fault).isTrue();
    long time = Long.parseLong(twin.group(1));
    List<String> pins = List.of(twin.group(2).split(" ", -1));

    JsonNode first = firstError(run.device(scope + ".bench.lcd"));
    List<String> named = first.required("pins").valueStream().map(JsonNode::asText).toList();
    assertThat(List.of(first.required("rule").asText(), picoseconds(first), named))
        .as("%s: %s", fault, first.required("message"))
        .isEqualTo(
            List.of(
                "lockstep." + fault.rule(),
                time,
                fault.rule().equals("read-value") ? pins : pins.subList(0, 1)));
  }

  private static long picoseconds(JsonNode finding) {
    return finding.required("time_ns").decimalValue().movePointRight(3).longValueExact();
  }

  private Bench bench(String top, String bus) throws IOException {
    CloneScript script = new CloneScript().step("reset").fill(23).fill(2).fill(1).fill(0);
    if (bus.equals("serial4")) {
      showEachMode(script);
    } else {
      readEachWay(script);
    }
    Bench bench =
        Bench.of(top, CloneScript.CLONE, CloneScript.RESOURCES + "twinned.v")
            .with(script.stimulus(folder, bus));
    return bus.equals("serial4") ? bench.define("PANEL") : bench;
  }

  private static void readEachWay(CloneScript script) {
    script.step("status: [null]");
    script.address(0, 0).write(1, 2, 3, 4, 5, 6).address(0, 0).read(6);
    script.address(0, 131).write(0x55, 0xAA).address(0, 0).read(2);
    script.address(0, 0).instruction(0xE0).read(2).write(0x77).read(2).write(0x88);
    script.instruction(0xE1).read(4);
    script.address(1, 0).write(0x99).instruction(0xA1, 0xE2).step("status: [null]").read(2);
  }

  private static void showEachMode(CloneScript script) {
    script.address(0, 2).write(0);
    show(script, 26, s -> s.instruction(0xAF));
    show(script, 2, s -> s.instruction(0xAE));
    show(script, 2, s -> s.instruction(0xAF, 0xA7));
    show(script, 2, s -> s.instruction(0xAF, 0xA7, 0xA5));
    show(script, 2, s -> s.instruction(0xAF, 0xA1));
    show(script, 2, s -> s.instruction(0xAF));
    script.startLine(188).step("wait: 16ms"); // for the next frame
    show(script, 10, s -> s.instruction(0xAF).partial(1, 1, 9, 2));
    show(script, 4, s -> s.instruction(0xA5));
  }

  /**
   * Shows some lines of a mode at a duty of 1/24, where a line takes 538 us. The datasheet leaves
   * open where a scan begins, and how soon a running one follows an instruction, so until then a
   * chip may differ from its twin and be right. Here the drivers come on in the middle of a frame's
   * first line, with the mode already set.
   */
  private static void show(CloneScript script, int lines, UnaryOperator<CloneScript> mode) {
    mode.apply(script.step("reset").instruction(0x21).partial(0, 3, 0, 0))
        .step("wait: 900us")
        .instruction(0x23)
        .step("wait: " + lines * 538 + "us");
  }
}
