package lcdcosim.e2e;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Verilog bench, as the arguments of {@code lcdcosim sim}. */
public record Bench(List<Object> arguments) {
  /** Sources are files, or folders of {@code .v} files; relative ones start at the project. */
  public static Bench of(String top, Object... sources) {
    Bench bench = new Bench(List.of("--top", top));
    for (Object source : sources) {
      bench = bench.with(verilog(Cli.PROJECT.resolve(source.toString())).toArray());
    }
    return bench;
  }

  /** This bench with more arguments. */
  public Bench with(Object... more) {
    return new Bench(Stream.concat(arguments.stream(), Stream.of(more)).toList());
  }

  /** This bench with a define: {@code NAME} or {@code NAME=VALUE}. */
  public Bench define(String define) {
    return with("-D", define);
  }

  /** Runs in {@code folder/icarus}. */
  public Outcome icarus(Path folder) {
    return simulate("icarus", folder);
  }

  /** Runs in {@code folder/verilator}. */
  public Outcome verilator(Path folder) {
    return simulate("verilator", folder);
  }

  /** Runs in the subfolder that has the simulator's name. */
  public Outcome simulate(String simulator, Path folder) {
    List<Object> command = new ArrayList<>(List.of("sim", "--simulator", simulator));
    command.addAll(arguments);
    return Cli.run(folder.resolve(simulator), command.toArray());
  }

  /**
   * Runs under Icarus, under Verilator, and replayed from the Icarus run's dump, and asserts that
   * the three agree. The bench must dump its pins to {@code pins.vcd} if {@code DUMP} is defined.
   *
   * @param replayOptions what a capture does not tell: {@code --chip}, {@code --interface}
   * @return the three outcomes, in that order
   */
  public List<Outcome> inEverySource(Path folder, Object... replayOptions) {
    Outcome icarus = define("DUMP").icarus(folder);
    DeviceReport reference = icarus.device();
    List<Outcome> all = List.of(icarus, verilator(folder), replay(folder, replayOptions));
    for (Outcome other : all.subList(1, all.size())) {
      reference.assertAgreesWith(other.device());
      other.exits(icarus.status());
    }
    return all;
  }

  /** Replays, in {@code folder/replay}, the {@code pins.vcd} that an Icarus run left. */
  public static Outcome replay(Path folder, Object... options) {
    List<Object> command = new ArrayList<>(List.of("replay", folder.resolve("icarus/pins.vcd")));
    command.addAll(List.of(options));
    return Cli.run(folder.resolve("replay"), command.toArray());
  }

  private static List<Path> verilog(Path source) {
    if (!Files.isDirectory(source)) {
      return List.of(source);
    }
    try (Stream<Path> files = Files.list(source)) {
      return files.filter(file -> file.toString().endsWith(".v")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
