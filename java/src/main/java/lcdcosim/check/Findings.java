package lcdcosim.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import lcdcosim.trace.History;
import org.jspecify.annotations.Nullable;

/** A device's findings. Only the first occurrence of each is described, so memory stays flat. */
public final class Findings {
  private final List<Waiver> waivers;
  private final BitSet usedWaivers = new BitSet();
  private final History history;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> unchecked = new LinkedHashSet<>();
  private @Nullable LongFunction<@Nullable String> origin;
  private @Nullable Rule ignored;
  private boolean muted;
  private long raised;

  private static final class Entry {
    final Finding first;
    final History.Recording recording;
    final int waiver;
    long count = 1;

    Entry(Finding first, History.Recording recording, int waiver) {
      this.first = first;
      this.recording = recording;
      this.waiver = waiver;
    }
  }

  public Findings(List<Waiver> waivers, History history) {
    this.waivers = List.copyOf(waivers);
    this.history = history;
  }

  public void raise(Rule rule, long time, Supplier<Detail> detail) {
    raise(rule, rule.severity(), time, detail);
  }

  /** Counts an occurrence. {@code detail} is asked at once or not at all. */
  public void raise(Rule rule, Severity severity, long time, Supplier<Detail> detail) {
    raised++;
    if (muted) {
      return;
    }
    if (ignored != null && ignored.id().equals(rule.id())) {
      unchecked(rule.id());
      return;
    }
    int waiver = waiverOf(rule, time);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (entry.waiver == waiver
          && entry.first.severity() == severity
          && entry.first.rule().id().equals(rule.id())) {
        entry.count++;
        return;
      }
    }
    History.Recording recording = history.startRecording();
    Finding first =
        new Finding(
            rule,
            severity,
            1,
            time,
            detail.get(),
            history.recent(),
            waiver < 0 ? null : waivers.get(waiver).reason(),
            origin == null ? null : origin.apply(time),
            recording.wave());
    entries.add(new Entry(first, recording, waiver));
  }

  private int waiverOf(Rule rule, long time) {
    int first = -1;
    for (int i = waivers.size() - 1; i >= 0; i--) {
      if (waivers.get(i).covers(rule.id(), time)) {
        usedWaivers.set(i);
        first = i;
      }
    }
    return first;
  }

  /** Notes a rule, or a datasheet symbol, that this run could not check. */
  public void unchecked(String what) {
    unchecked.add(what);
  }

  /** From now on, lists this rule as unchecked where it would fire. */
  public void ignore(Rule rule) {
    ignored = rule;
  }

  /** Sets what names the place in the firmware for a time. */
  public void origin(LongFunction<@Nullable String> place) {
    origin = place;
  }

  /** While muted, nothing is recorded: a chip in reset does not act on its pins. */
  public void mute(boolean mute) {
    muted = mute;
  }

  public boolean muted() {
    return muted;
  }

  /** How often anything was raised, muted or not. */
  public long raised() {
    return raised;
  }

  /** Drops the findings so far, but for those of the rules to keep. */
  public void forgive(Set<String> keep) {
    usedWaivers.clear();
    for (int i = entries.size() - 1; i >= 0; i--) {
      Finding first = entries.get(i).first;
      if (keep.contains(first.rule().id())) {
        waiverOf(first.rule(), first.time());
      } else {
        entries.remove(i);
      }
    }
  }

  /** Warns of each waiver that has matched nothing. */
  public void reportUnusedWaivers(long time) {
    List<String> unused = new ArrayList<>();
    for (int i = usedWaivers.nextClearBit(0); i < waivers.size(); ) {
      unused.add(waivers.get(i).rule());
      i = usedWaivers.nextClearBit(i + 1);
    }
    for (int i = 0; i < unused.size(); i++) {
      raise(
          Rules.UNUSED_WAIVER,
          time,
          () -> Detail.of("No finding matched the waiver of " + String.join(", ", unused) + "."));
    }
  }

  /** The occurrences of one severity that were not waived. */
  public long count(Severity severity) {
    long count = 0;
    for (Entry entry : entries) {
      count += entry.waiver < 0 && entry.first.severity() == severity ? entry.count : 0;
    }
    return count;
  }

  public long countWaived() {
    long count = 0;
    for (Entry entry : entries) {
      count += entry.waiver < 0 ? 0 : entry.count;
    }
    return count;
  }

  /** In the order of their first occurrences. */
  public List<Finding> list() {
    List<Finding> list = new ArrayList<>();
    for (Entry entry : entries) {
      Finding first = entry.first;
      int at = list.size();
      while (at > 0 && list.get(at - 1).time() > first.time()) {
        at--;
      }
      list.add(
          at,
          new Finding(
              first.rule(),
              first.severity(),
              entry.count,
              first.time(),
              first.detail(),
              first.context(),
              first.waived(),
              first.origin(),
              entry.recording.wave()));
    }
    return list;
  }

  public List<String> uncheckedList() {
    return List.copyOf(unchecked);
  }
}
