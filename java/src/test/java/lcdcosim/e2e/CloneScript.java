package lcdcosim.e2e;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** A stimulus script for the NJU6679 clone, with the codes of the datasheet's Table 4. */
final class CloneScript {
  /** The suite runs a part of the clone's cases; {@code make clone} runs them all. */
  static final boolean FULL = Boolean.getBoolean("lcdcosim.clone.full");

  static final String CLONE = "testbenches/nju6679-clone";
  static final String RESOURCES = "java/src/test/resources/clone/";

  private static final int COLUMNS = 132;

  private final StringBuilder text = new StringBuilder("steps:\n");
  private final Random noise = new Random(6679);

  /** Each interface in Icarus and, in the full run, in Verilator. */
  static Stream<Arguments> simulatorsAndBuses() {
    return (FULL ? Stream.of("icarus", "verilator") : Stream.of("icarus"))
        .flatMap(
            simulator ->
                Stream.of("8080", "6800", "serial4").map(bus -> Arguments.of(simulator, bus)));
  }

  /** Writes {@code lcdcosim_stimulus} from a script or a seed, and gives its file. */
  static Path stimulus(Path folder, String bus, Object... source) {
    List<Object> command =
        new ArrayList<>(List.of("stimulus", "--chip", "nju6679", "--interface", bus));
    command.addAll(List.of("--to", "stimulus.v"));
    command.addAll(List.of(source));
    Cli.run(folder, command.toArray()).exits(0);
    return folder.resolve("stimulus.v");
  }

  Path stimulus(Path folder, String bus) throws IOException {
    Files.createDirectories(folder);
    return stimulus(folder, bus, Files.writeString(folder.resolve("script.yaml"), text));
  }

  CloneScript step(String step) {
    text.append("  - ").append(step).append('\n');
    return this;
  }

  CloneScript instruction(int... codes) {
    return step("instruction: " + Arrays.toString(codes));
  }

  CloneScript write(int... bytes) {
    return step("write: " + Arrays.toString(bytes));
  }

  CloneScript read(int count) {
    return step("read: " + Collections.nCopies(count, "null"));
  }

  CloneScript address(int page, int column) {
    return instruction(0x40 | page >> 4, 0xC0 | (page & 15), 0x10 | column >> 4, column & 15);
  }

  /** Fills a page with noise. */
  CloneScript fill(int page) {
    return address(page, 0).write(noise.ints(COLUMNS, 0, 256).toArray());
  }

  CloneScript startLine(int line) {
    return instruction(0x50 | line >> 4, 0x60 | (line & 15));
  }

  /** The two blocks, in units of 8 commons, and the Boost Level Select that (p) asks for. */
  CloneScript partial(int start1, int units1, int start2, int units2) {
    return instruction(0x70, start1, 0x20 | units1, 0xC0 | start2, 0xE0 | units2, 0x40, 0x71, 0x34);
  }

  /** FR flips every {@code value + 1} lines, or with each frame if it is 0. */
  CloneScript lineInversion(int value) {
    return instruction(0x70, 0x50 | value >> 4, 0x60 | (value & 15), 0x70, 0x71);
  }
}
