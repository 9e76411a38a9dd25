package lcdcosim.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The changes in a VCD that {@code --wave} wrote, in picoseconds. */
record Waveform(List<String> lines) {
  static Waveform read(Path file) throws IOException {
    return new Waveform(Files.readAllLines(file));
  }

  /** The levels of one bit of a port, at the times when it takes them. */
  NavigableMap<Long, Character> changes(String port, int bit) {
    String code =
        lines.stream()
            .filter(line -> line.startsWith("$var"))
            .map(line -> line.split(" ", -1))
            .filter(words -> words[4].equals(port))
            .findFirst()
            .orElseThrow()[3];
    NavigableMap<Long, Character> changes = new TreeMap<>();
    Pattern change = Pattern.compile("b?([01xz]+) ?" + Pattern.quote(code));
    long time = 0;
    for (String line : lines) {
      Matcher value = change.matcher(line);
      if (line.startsWith("#")) {
        time = Long.parseLong(line.substring(1));
      } else if (value.matches()) {
        char level = value.group(1).charAt(value.end(1) - value.start(1) - 1 - bit);
        if (changes.isEmpty() || changes.lastEntry().getValue() != level) {
          changes.put(time, level);
        }
      }
    }
    return changes;
  }
}
