package lcdcosim.datasheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lcdcosim.base.Time;
import lcdcosim.bus.Interface;
import lcdcosim.catalog.Chips;
import lcdcosim.check.Finding;
import lcdcosim.check.Severity;
import lcdcosim.chip.Settings;
import lcdcosim.device.Device;
import lcdcosim.device.Source;
import lcdcosim.panel.Frame;
import lcdcosim.pin.Pins;

/**
 * Drives an NJU6679's pins edge by edge. It is written from the datasheet and shares nothing with
 * the model's buses or the stimulus generator. Times are nanoseconds.
 */
final class Nju6679Host {
  /** What a read returns when every bit is X. */
  static final int UNKNOWN = -1;

  /** An interval of the waveform, with a default that is well inside every limit. */
  enum Span {
    ADDRESS_SETUP(45),
    ADDRESS_HOLD(45),
    STROBE(400),
    BETWEEN_STROBES(400),
    DATA_SETUP(45),
    DATA_HOLD(45),
    SCL_HIGH(100),
    SCL_LOW(100),
    SI_SETUP(27),
    SI_HOLD(20),
    A0_SETUP(50),
    A0_HOLD(200),
    CS_SETUP(50),
    CS_HOLD(400),
    BETWEEN_WORDS(1000),
    RESET_LOW(20_000),
    AFTER_RESET(5000);

    private final int relaxed;

    Span(int relaxed) {
      this.relaxed = relaxed;
    }
  }

  private record Edge(long time, int mask, long pins) {}

  private static final int BUS = 0xFF;
  private static final int SI = 0x80;
  private static final int SCL = 0x40;

  private final Device device;
  private final Interface kind;
  private final Map<Span, Integer> spans = new EnumMap<>(Span.class);
  private final List<Edge> pending = new ArrayList<>();
  private int tightPins = Pins.CS | Pins.A0 | Pins.WR;
  private long pins;
  private long now = 1000;

  Nju6679Host(Interface kind) {
    this(kind, Settings.DEFAULT);
  }

  Nju6679Host(Interface kind, Settings settings) {
    this.kind = kind;
    device =
        new Device(
            "lcd",
            Chips.named("nju6679"),
            settings,
            Source.ICARUS,
            List.of(),
            (time, access, value, unknown, meaning) -> {});
    int high = Pins.RES | Pins.CS | Pins.WR;
    pins =
        switch (kind) {
          case I8080 -> Pins.of(high | Pins.PS | Pins.RD, BUS);
          case M6800 -> Pins.of(high | Pins.PS | Pins.SEL68, BUS);
          default -> Pins.of(high | Pins.RD, BUS & ~(SI | SCL));
        };
    device.set(0, pins);
  }

  Nju6679Host with(Span span, int nanoseconds) {
    spans.put(span, nanoseconds);
    return this;
  }

  /** Applies the address set-up and hold only to these of CS, A0 and R/W. */
  Nju6679Host tightOn(int mask) {
    tightPins = mask;
    return this;
  }

  Nju6679Host reset() {
    level(now, Pins.RES, false);
    level(now + span(Span.RESET_LOW), Pins.RES, true);
    now += span(Span.RESET_LOW) + span(Span.AFTER_RESET);
    return this;
  }

  /** Takes RES low and leaves it there. */
  Nju6679Host holdReset() {
    level(now, Pins.RES, false);
    now += span(Span.RESET_LOW);
    return this;
  }

  Nju6679Host instruction(int... codes) {
    return send(false, codes);
  }

  Nju6679Host write(int... bytes) {
    return send(true, bytes);
  }

  Nju6679Host address(int page, int column) {
    return instruction(0x40 | page >> 4, 0xC0 | (page & 15), 0x10 | column >> 4, column & 15);
  }

  int status() {
    return readAt(false);
  }

  int read() {
    return readAt(true);
  }

  /** One read, and what the chip drives on D7 to D0 at each time after the strobe's start. */
  List<String> watchRead(boolean a0, int... offsets) {
    long start = now;
    strobe(a0, true);
    List<String> seen = new ArrayList<>();
    for (int offset : offsets) {
      play(start + offset);
      long drive = device.drive((start + offset) * Time.NS);
      StringBuilder letters = new StringBuilder();
      for (int bit = 7; bit >= 0; bit--) {
        letters.append(Pins.letter(drive, 1 << bit));
      }
      seen.add(letters.toString());
    }
    return seen;
  }

  Frame frame() {
    return settled().frame(now * Time.NS);
  }

  /** The device, once it has seen everything sent so far. */
  Device settled() {
    now += 2000;
    play(now);
    device.advance(now * Time.NS);
    now += 2000;
    return device;
  }

  /** Ends the run. */
  List<Finding> end() {
    settled().end(now * Time.NS);
    return device.findings().list();
  }

  /** Ends the run, and gives the rules that it broke with errors. */
  List<String> errors() {
    return end().stream()
        .filter(finding -> finding.severity() == Severity.ERROR)
        .map(finding -> finding.rule().id())
        .toList();
  }

  /** Ends the run, and gives each rule found after its severity: {@code error timing.tSAH}. */
  List<String> findings() {
    return end().stream().map(f -> f.severity().key() + " " + f.rule().id()).toList();
  }

  Device device() {
    return device;
  }

  private int readAt(boolean a0) {
    String bits = watchRead(a0, span(Span.STROBE) - 1).get(0);
    return bits.equals("xxxxxxxx") ? UNKNOWN : Integer.parseInt(bits, 2);
  }

  private Nju6679Host send(boolean a0, int... words) {
    if (kind == Interface.SERIAL4) {
      level(now - span(Span.CS_SETUP), Pins.CS, false);
      long last = now;
      for (int word : words) {
        last = shift(a0, word);
      }
      level(last + span(Span.CS_HOLD), Pins.CS, true);
      return this;
    }
    for (int word : words) {
      long end = strobe(a0, false);
      int mask = BUS | Pins.HOST_DRIVES;
      pending.add(new Edge(end - span(Span.DATA_SETUP), mask, word | Pins.HOST_DRIVES));
      pending.add(new Edge(end + span(Span.DATA_HOLD), mask, Pins.of(0, BUS)));
    }
    return this;
  }

  /** A pin is right only inside its set-up and hold, so that a model must sample at the edge. */
  private void window(int pin, boolean high, long from, long to) {
    level(from, pin, high);
    level(to, pin, !high);
  }

  private long shift(boolean a0, int word) {
    long rise = now;
    level(now - 60, Pins.A0, !a0);
    for (int bit = 7; bit >= 0; bit--) {
      rise = now;
      boolean one = (word >> bit & 1) == 1;
      level(rise - span(Span.SI_SETUP) - 1, SI, !one);
      window(SI, one, rise - span(Span.SI_SETUP), rise + span(Span.SI_HOLD));
      window(SCL, true, rise, rise + span(Span.SCL_HIGH));
      now += span(Span.SCL_HIGH) + span(Span.SCL_LOW);
    }
    window(Pins.A0, a0, rise - span(Span.A0_SETUP), rise + span(Span.A0_HOLD));
    now = rise + span(Span.BETWEEN_WORDS);
    return rise;
  }

  private long strobe(boolean a0, boolean read) {
    long end = now + span(Span.STROBE);
    level(now - Span.ADDRESS_SETUP.relaxed - 1, Pins.A0, !a0);
    addressWindow(Pins.CS, false, end);
    addressWindow(Pins.A0, a0, end);
    if (kind == Interface.M6800) {
      level(now - Span.ADDRESS_SETUP.relaxed - 1, Pins.WR, !read);
      addressWindow(Pins.WR, read, end);
      window(Pins.RD, true, now, end);
    } else {
      window(read ? Pins.RD : Pins.WR, false, now, end);
    }
    now = end + span(Span.BETWEEN_STROBES);
    return end;
  }

  private void addressWindow(int pin, boolean high, long end) {
    boolean tight = (tightPins & pin) != 0;
    int setup = tight ? span(Span.ADDRESS_SETUP) : Span.ADDRESS_SETUP.relaxed;
    int hold = tight ? span(Span.ADDRESS_HOLD) : Span.ADDRESS_HOLD.relaxed;
    window(pin, high, now - setup, end + hold);
  }

  private int span(Span span) {
    return spans.getOrDefault(span, span.relaxed);
  }

  private void level(long time, int pin, boolean high) {
    pending.add(new Edge(time, pin, high ? pin : 0));
  }

  private void play(long until) {
    pending.sort(Comparator.comparingLong(Edge::time));
    List<Edge> due = pending.stream().takeWhile(edge -> edge.time() <= until).toList();
    for (Edge edge : due) {
      pins = Pins.merge(pins, edge.pins(), edge.mask());
      device.set(edge.time() * Time.NS, pins);
    }
    pending.subList(0, due.size()).clear();
  }
}
