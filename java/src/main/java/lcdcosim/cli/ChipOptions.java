package lcdcosim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdcosim.config.Config;
import lcdcosim.config.Flags;
import lcdcosim.run.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what the chip is and how it is wired, and where the outputs go. */
class ChipOptions {
  @Option(
      names = {"-c", "--config"},
      paramLabel = "FILE",
      description = "The config, in YAML. A flag beats the file.")
  private @Nullable Path configFile;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "The folder for the outputs (default: " + Run.DEFAULT_FOLDER + ").")
  private Path out = Path.of(Run.DEFAULT_FOLDER);

  @Option(names = "--chip", paramLabel = "CHIP", description = "The chip, such as nju6679.")
  private @Nullable String chip;

  @Option(
      names = "--interface",
      paramLabel = "BUS",
      description = "8080, 6800, serial4 or serial3.")
  private @Nullable String iface;

  @Option(
      names = "--vdd",
      paramLabel = "VOLTS",
      description = "The logic supply, which picks the timing limits (default: 3.0).")
  private @Nullable String vdd;

  @Option(
      names = "--pin",
      paramLabel = "PIN=SIGNAL",
      description = "Connects a pin to a signal, an MCU pin, 0 or 1. Repeat it for each pin.")
  private List<String> pins = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "STATE",
      description = "Where the source begins: power-on (default), reset or running.")
  private @Nullable String start;

  /** Opens the run. Call it first: it takes an earlier report away before anything can fail. */
  Run open() {
    return open(flags());
  }

  /** As {@link #open()}, for a command that adds flags of its own to {@link #flags}. */
  Run open(Flags flags) {
    return Run.open(() -> config(flags), out);
  }

  /** The config under the flags, read anew. */
  Config config() {
    return config(flags());
  }

  @Nullable Path configFile() {
    return configFile;
  }

  Path out() {
    return out;
  }

  /** What to add to a simulator's environment, for {@link Run#openInherited} to find the flags. */
  Map<String, String> environment() {
    return flags().environment();
  }

  Flags flags() {
    Flags flags =
        Flags.NONE.and("chip", chip).and("interface", iface).and("vdd", vdd).and("start", start);
    for (String pin : pins) {
      flags = flags.and("pin", pin);
    }
    return flags;
  }

  private Config config(Flags flags) {
    return (configFile == null ? Config.EMPTY : Config.load(configFile)).with(flags);
  }
}
