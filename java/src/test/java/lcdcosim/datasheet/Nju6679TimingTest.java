package lcdcosim.datasheet;

import static lcdcosim.bus.Interface.I8080;
import static lcdcosim.bus.Interface.M6800;
import static lcdcosim.bus.Interface.SERIAL4;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lcdcosim.base.Time;
import lcdcosim.bus.Interface;
import lcdcosim.check.Margin;
import lcdcosim.datasheet.Nju6679Host.Span;
import lcdcosim.pin.Pins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every row of the NJU6679's "Bus timing characteristics", and its reset timing. */
class Nju6679TimingTest {
  private static final Consumer<Nju6679Host> WRITES =
      host -> host.instruction(0xA6, 0xA4).write(0x55, 0xAA);
  private static final Consumer<Nju6679Host> READS =
      host -> {
        host.watchRead(false);
        host.watchRead(true);
        host.watchRead(true);
      };

  /**
   * A limit, and the span that meets it exactly when it has the given value.
   *
   * @param with what must break with it: a cycle's limit is the sum of its two phases' limits
   */
  record Limit(
      Interface kind,
      String symbol,
      int limit,
      Span span,
      int value,
      Consumer<Nju6679Host> traffic,
      List<String> with) {
    Nju6679Host run(int shortBy) {
      Nju6679Host host = new Nju6679Host(kind).reset().with(span, value - shortBy);
      traffic.accept(host);
      return host;
    }

    @Override
    public String toString() {
      return kind + " " + symbol;
    }
  }

  static Stream<Limit> limits() {
    return Stream.of(
            parallel(I8080, "8", "tCCL", "tCCH", Pins.CS, Pins.A0),
            parallel(M6800, "6", "tEWH", "tEWL", Pins.CS, Pins.A0, Pins.WR),
            serial(),
            Stream.of(I8080, M6800, SERIAL4).flatMap(Nju6679TimingTest::reset))
        .flatMap(limits -> limits);
  }

  private static Stream<Limit> reset(Interface kind) {
    Consumer<Nju6679Host> traffic = host -> WRITES.accept(host.reset());
    return Stream.of(
        limit(kind, "tRW", 10_000, Span.RESET_LOW, traffic),
        limit(kind, "tR", 1000, Span.AFTER_RESET, traffic));
  }

  private static Stream<Limit> parallel(
      Interface kind, String bus, String active, String idle, int... addressPins) {
    Stream.Builder<Limit> limits = Stream.builder();
    for (int pin : addressPins) {
      for (Consumer<Nju6679Host> traffic : List.of(WRITES, READS)) {
        Consumer<Nju6679Host> onPin = host -> traffic.accept(host.tightOn(pin));
        limits.add(limit(kind, "tAH" + bus, 10, Span.ADDRESS_HOLD, onPin));
        limits.add(limit(kind, "tAW" + bus, 0, Span.ADDRESS_SETUP, onPin));
      }
    }
    limits.add(limit(kind, "tDS" + bus, 35, Span.DATA_SETUP, WRITES));
    limits.add(limit(kind, "tDH" + bus, 15, Span.DATA_HOLD, WRITES));
    limits.add(limit(kind, active + "(W)", 50, Span.STROBE, WRITES));
    limits.add(limit(kind, active + "(R)", 200, Span.STROBE, host -> host.watchRead(false)));
    limits.add(limit(kind, idle + "(W)", 220, Span.BETWEEN_STROBES, WRITES));
    limits.add(limit(kind, idle + "(R)", 150, Span.BETWEEN_STROBES, READS));
    limits.add(
        new Limit(
            kind,
            "tCYC" + bus + "(W)",
            270,
            Span.BETWEEN_STROBES,
            220,
            host -> WRITES.accept(host.with(Span.STROBE, 50)),
            List.of(idle + "(W)")));
    limits.add(
        new Limit(
            kind,
            "tCYC" + bus + "(R)",
            350,
            Span.BETWEEN_STROBES,
            150,
            host -> {
              host.with(Span.STROBE, 200).watchRead(false);
              host.watchRead(false);
            },
            List.of(idle + "(R)")));
    return limits.build();
  }

  private static Stream<Limit> serial() {
    return Stream.of(
        new Limit(
            SERIAL4,
            "tSCYC",
            60,
            Span.SCL_LOW,
            30,
            host -> WRITES.accept(host.with(Span.SCL_HIGH, 30)),
            List.of("tSLW")),
        limit(SERIAL4, "tSHW", 30, Span.SCL_HIGH, WRITES),
        limit(SERIAL4, "tSLW", 30, Span.SCL_LOW, WRITES),
        limit(SERIAL4, "tSAS", 25, Span.A0_SETUP, WRITES),
        limit(SERIAL4, "tSAH", 150, Span.A0_HOLD, WRITES),
        limit(SERIAL4, "tSDS", 25, Span.SI_SETUP, WRITES),
        limit(SERIAL4, "tSDH", 10, Span.SI_HOLD, WRITES),
        limit(SERIAL4, "tCSS", 10, Span.CS_SETUP, WRITES),
        limit(SERIAL4, "tCSH", 300, Span.CS_HOLD, WRITES),
        limit(SERIAL4, "tSCYC2", 450, Span.BETWEEN_WORDS, host -> host.instruction(0xA6, 0xA4)));
  }

  private static Limit limit(
      Interface kind, String symbol, int limit, Span span, Consumer<Nju6679Host> traffic) {
    return new Limit(kind, symbol, limit, span, limit, traffic, List.of());
  }

  @ParameterizedTest
  @MethodSource("limits")
  void passesExactlyAtTheLimit(Limit limit) {
    Nju6679Host host = limit.run(0);
    assertThat(host.findings()).noneMatch(f -> f.startsWith("error") || f.contains("timing."));
    long exact = limit.limit() * Time.NS;
    assertThat(host.device().margins()).contains(new Margin(limit.symbol(), exact, exact));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void failsUnderItsOwnRuleOneNanosecondShort(Limit limit) {
    assertThat(limit.run(1).errors())
        .filteredOn(rule -> rule.startsWith("timing."))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Stream.of(limit.symbol()), limit.with().stream())
                .map(symbol -> "timing." + symbol)
                .toList());
  }

  @Test
  void theGapOfNote19IsOnlyAdvisedBetweenDataWords() {
    Nju6679Host host = new Nju6679Host(SERIAL4).reset().with(Span.BETWEEN_WORDS, 449);
    assertThat(host.write(1, 2).findings()).contains("warning timing.tSCYC2");
  }

  @ParameterizedTest
  @CsvSource({"I8080, 120", "M6800, 200"})
  void aReadIsGoodFromTheAccessTimeAndLetsGoWithinTheDisableTime(Interface kind, int access) {
    Nju6679Host host = new Nju6679Host(kind).reset();
    assertThat(host.watchRead(false, -1, 0, access - 1, access, 399, 401, 449, 450))
        .containsExactly(
            "zzzzzzzz",
            "xxxxxxxx",
            "xxxxxxxx",
            "01100000",
            "01100000",
            "xxxxxxxx",
            "xxxxxxxx",
            "zzzzzzzz");
  }
}
