package lcdcosim.chip.nju6679;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdcosim.panel.Frame;
import lcdcosim.panel.Memory;
import org.jspecify.annotations.Nullable;

/** Which RAM bit each segment and common shows. */
final class Picture {
  private final State state;
  private final Memory memory;
  private final boolean versionB;

  Picture(State state, Memory memory, boolean versionB) {
    this.state = state;
    this.memory = memory;
    this.versionB = versionB;
  }

  /**
   * The output that is selected in a line of the frame; version B scans from the far end, (1-7).
   */
  int output(Blocks blocks, int line) {
    int common = blocks.common(line);
    return versionB ? State.COMMONS - 1 - common : common;
  }

  /** What a segment shows in a line of the frame, with the display on. */
  int pixel(int segment, int line) {
    if (state.staticDrive.isSet()) {
      return Frame.ON;
    }
    int ramLine = (state.startLine.get() + line) % State.LINES;
    int column = state.adc.isSet() ? State.SEGMENTS - 1 - segment : segment;
    int bit = 1 << (ramLine % 8);
    if (state.startLine.get() >= State.LINES || (memory.unknown(ramLine / 8, column) & bit) != 0) {
      return Frame.UNKNOWN;
    }
    return ((memory.value(ramLine / 8, column) & bit) != 0) != state.inverse.isSet()
        ? Frame.ON
        : Frame.OFF;
  }

  Frame frame() {
    Blocks blocks = state.partial();
    if (!blocks.legal()) {
      return new Frame(State.SEGMENTS, State.COMMONS);
    }
    Frame frame = Frame.filled(State.SEGMENTS, State.COMMONS, Frame.OFF);
    for (int line = 0; line < blocks.duty(); line++) {
      for (int segment = 0; segment < State.SEGMENTS; segment++) {
        frame.set(segment, output(blocks, line), pixel(segment, line));
      }
    }
    return frame;
  }

  List<String> assumed() {
    List<String> unknown = new ArrayList<>();
    Map<String, @Nullable Object> values = state.all.values();
    for (String name :
        List.of("inverse", "adc_inverse", "static_drive", "start_line", "block1_units")) {
      if (values.get(name) == null) {
        unknown.add(name);
      }
    }
    return unknown;
  }
}
