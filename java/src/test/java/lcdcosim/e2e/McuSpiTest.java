package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The SPI against the ATmega328P's datasheet, and the rules that rest on its state. */
final class McuSpiTest {
  /** At 16 MHz, in picoseconds. */
  private static final long CYCLE = 62_500;

  private static final String UNFINISHED = "protocol.spi-unfinished";

  @TempDir Path folder;

  private Outcome run(String... defines) {
    return AvrProgram.probe(folder, "spi.c", defines)
        .runSerial("--wave", folder.resolve("pins.vcd"), "--duration=1ms");
  }

  private Waveform wave() throws IOException {
    return Waveform.read(folder.resolve("pins.vcd"));
  }

  /** The program sends B1h. */
  @ParameterizedTest
  @CsvSource({
    // CPOL, CPHA, DORD, SPR, SPI2X, the divider
    "0, 0, 0, 0, 0, 4", "0, 1, 0, 1, 0, 16", "1, 0, 0, 2, 0, 64", "1, 1, 0, 3, 0, 128",
    "0, 0, 1, 0, 1, 2", "0, 1, 1, 1, 1, 8", "1, 0, 1, 2, 1, 32", "1, 1, 1, 3, 1, 64"
  })
  void aByteIsSixteenEdges(int cpol, int cpha, int dord, int spr, int spi2x, int divider)
      throws IOException {
    run("CASE=edges", "CONTROL=" + (dord << 5 | cpol << 3 | cpha << 2 | spr), "STATUS=" + spi2x);
    long start = wave().changes("a0", 0).lastKey() + CYCLE;
    NavigableMap<Long, Character> sck = wave().changes("d", 6);
    NavigableMap<Long, Character> mosi = wave().changes("d", 7);
    assertThat(sck.floorEntry(start).getValue())
        .as("the idle level")
        .isEqualTo((char) ('0' + cpol));
    List<Long> edges = List.copyOf(sck.tailMap(start, false).keySet());
    assertThat(edges)
        .isEqualTo(
            IntStream.rangeClosed(1, 16).mapToObj(n -> start + n * CYCLE * divider / 2).toList());

    StringBuilder bits = new StringBuilder();
    for (int n = cpha; n < 16; n += 2) {
      assertThat(mosi).as("MOSI rests at a sampling edge").doesNotContainKey(edges.get(n));
      bits.append(mosi.floorEntry(edges.get(n)).getValue());
    }
    assertThat(bits).hasToString(dord == 0 ? "10110001" : "10001101");
  }

  /** The datasheet sets SPIF at the end of the byte, and gives no cycle: this allows it one. */
  @ParameterizedTest
  @CsvSource({"0, 1, 2", "0, 0, 4", "3, 0, 128"})
  void spifComesAfterEightPeriods(int spr, int spi2x, int divider) {
    String control = "CONTROL=" + spr;
    String status = "STATUS=" + spi2x;
    assertThat(run("CASE=flag", control, status, "CYCLES=" + (8 * divider - 1)).output())
        .contains("uart0: 00");
    assertThat(run("CASE=flag", control, status, "CYCLES=" + (8 * divider + 1)).output())
        .contains("uart0: 80");
  }

  /**
   * The response takes 4 cycles, the vector's JMP 3 and CBI 2; SPIF and the loop may add 1 each.
   */
  @Test
  void theInterruptFollowsTheLastEdge() throws IOException {
    run("CASE=interrupt");
    long delay = wave().changes("a0", 0).lastKey() - wave().changes("d", 6).lastKey();
    assertThat(delay).isBetween(9 * CYCLE, 11 * CYCLE);
  }

  /** With a divider of 16, mode 3 samples its last bit at cycle 128, and mode 0 at 120. */
  @ParameterizedTest
  @CsvSource({"CS, 13, 128", "A0, 13, 128", "CS, 1, 120", "A0, 1, 120"})
  void csAndA0MustOutlastTheLastSamplingEdge(String pin, int control, int edge) {
    Outcome early =
        run("CASE=move_pins", "PINS=" + pin, "CONTROL=" + control, "CYCLES=" + edge).exits(1);
    assertThat(early.device().finding(UNFINISHED).required("origin").asText())
        .startsWith("move_pins");
    assertThat(early.output()).contains(pin + " changed while the SPI");
    Outcome after =
        run("CASE=move_pins", "PINS=" + pin, "CONTROL=" + control, "CYCLES=" + (edge + 1));
    assertThat(after.device().rules()).doesNotContain(UNFINISHED);
    assertThat(after.device().count("instructions")).isOne();
  }

  @Test
  void aByteForAnotherDeviceIsNotJudged() {
    assertThat(run("CASE=move_a0_deselected", "CYCLES=64").device().rules())
        .doesNotContain(UNFINISHED);
  }

  @Test
  void aWriteInsideAByteIsLostAndSetsWcol() {
    Outcome early = run("CASE=write_twice", "CYCLES=129").exits(1);
    assertThat(early.device().errors()).containsExactly("protocol.spi-collision");
    assertThat(early.device().count("instructions")).isOne();
    assertThat(early.output()).contains("uart0: 40");

    Outcome after = run("CASE=write_twice", "CYCLES=130").exits(0);
    assertThat(after.device().count("instructions")).isEqualTo(2);
    assertThat(after.output()).contains("uart0: 00");
  }

  @ParameterizedTest
  @CsvSource({"0, true", "CS, false"})
  void ssAsAnInputNeedsItsPullUp(String pullUp, boolean found) {
    Outcome run =
        AvrProgram.probe(folder, "spi.c", "CASE=ss_input", "PINS=" + pullUp)
            .runWired("res=PB0 a0=PB1 cs=PD2 si=PB3 scl=PB5");
    assertThat(run.device().rules().contains("pin.ss-floating")).as(run.output()).isEqualTo(found);
    assertThat(run.device().count("instructions")).isOne();
  }
}
