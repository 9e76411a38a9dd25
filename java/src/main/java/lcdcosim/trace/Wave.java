package lcdcosim.trace;

/** The pin events around a finding, oldest first. */
@SuppressWarnings("ArrayRecordComponent")
public record Wave(long[] times, long[] pins) {}
