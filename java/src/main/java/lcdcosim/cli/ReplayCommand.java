package lcdcosim.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import lcdcosim.base.UserError;
import lcdcosim.capture.Replay;
import lcdcosim.capture.TimeBase;
import lcdcosim.run.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description = "Checks a capture from a simulator or a logic analyser against the model.",
    footer = {
      "",
      "Example:",
      "  lcdcosim replay bench.sr --chip nju6679 --pin a0=D3 --pin 'res=!D4'"
    })
final class ReplayCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "CAPTURE",
      description = "A VCD or CSV (also gzipped), an FST or a sigrok .sr; - for standard input.")
  private Path capture = Path.of("-");

  @Mixin private CommonOptions options = new CommonOptions();

  @Option(names = "--list", description = "Lists the capture's signals, and checks nothing.")
  private boolean list;

  @Option(
      names = "--timescale",
      paramLabel = "TIME",
      description = "The unit of the capture's times, such as 1ns, where the file lacks it.")
  private @Nullable String timescale;

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "The analyser's rate, such as 16MHz, where the file lacks it; or 'exact'.")
  private @Nullable String sampleRate;

  @Override
  public Integer call() {
    if (list) {
      Replay.list(capture, System.out);
      return 0;
    }
    Run run = options.open();
    try {
      return Replay.into(run, capture, TimeBase.parse(timescale, sampleRate), System.out);
    } catch (UserError e) {
      return run.abort(0, String.valueOf(e.getMessage()));
    }
  }
}
