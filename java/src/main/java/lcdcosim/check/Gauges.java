package lcdcosim.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A device's gauges, one for each symbol. */
public final class Gauges {
  private final Map<String, Gauge> gauges = new LinkedHashMap<>();
  private final Findings findings;
  private final long samplePeriod;

  /** {@code samplePeriod} is how well the source knows time; 0 if exactly. */
  public Gauges(Findings findings, long samplePeriod) {
    this.findings = findings;
    this.samplePeriod = samplePeriod;
  }

  public Gauge of(Limit limit) {
    Gauge gauge = gauges.get(limit.symbol());
    if (gauge == null || gauge.limit().least() != limit.least()) {
      gauge = new Gauge(limit, findings, samplePeriod);
      gauges.put(limit.symbol(), gauge);
    }
    return gauge;
  }

  public long samplePeriod() {
    return samplePeriod;
  }

  /** Drops what has been measured so far. */
  public void forget() {
    for (Gauge gauge : gauges.values()) {
      gauge.forget();
    }
  }

  /** The limits that were measured at least once. */
  public List<Margin> margins() {
    List<Margin> margins = new ArrayList<>();
    for (Gauge gauge : gauges.values()) {
      Margin margin = gauge.margin();
      if (margin != null) {
        margins.add(margin);
      }
    }
    return margins;
  }
}
