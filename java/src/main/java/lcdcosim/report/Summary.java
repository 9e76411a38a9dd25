package lcdcosim.report;

import static lcdcosim.text.Phrases.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lcdcosim.base.Time;
import lcdcosim.check.Detail;
import lcdcosim.check.Finding;
import lcdcosim.check.Severity;
import lcdcosim.text.Phrases;

/** The few lines that a run prints: each device with its first findings, and the verdict last. */
public final class Summary {
  private static final int SHOWN = 8;

  private final StringBuilder out = new StringBuilder();

  private Summary() {}

  public static String format(Report report, Path folder) {
    Summary summary = new Summary();
    long errors = 0;
    long warnings = 0;
    long waived = 0;
    for (DeviceReport device : report.devices()) {
      summary.device(device);
      errors += device.count("errors");
      warnings += device.count("warnings");
      waived += device.count("waived");
    }
    summary.line(
        "lcdcosim: "
            + report.verdict().key().toUpperCase(Locale.ROOT)
            + " ("
            + count(errors, "error")
            + ", "
            + count(warnings, "warning")
            + (report.strict() && warnings > 0 ? " under --strict" : "")
            + (waived > 0 ? ", " + waived + " waived" : "")
            + "), see "
            + folder.resolve(ReportYaml.FILE));
    return summary.out.toString();
  }

  private void device(DeviceReport device) {
    line(
        device.name()
            + " ("
            + device.chip()
            + (device.iface() == null ? "" : ", " + device.iface())
            + "): "
            + count(device.count("instructions"), "instruction")
            + ", "
            + count(device.count("writes"), "write")
            + ", "
            + count(device.count("reads"), "read"));
    for (String text : device.text()) {
      line("  |" + text + "|");
    }
    List<Finding> open = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
      for (Finding finding : device.findings()) {
        if (finding.waived() == null && finding.severity() == severity) {
          open.add(finding);
        }
      }
    }
    for (Finding finding : open.subList(0, Math.min(SHOWN, open.size()))) {
      finding(finding);
    }
    if (open.size() > SHOWN) {
      line("  and " + count(open.size() - SHOWN, "more rule") + " in the report");
    }
  }

  private void finding(Finding finding) {
    Detail detail = finding.detail();
    line(
        "  "
            + finding.severity().key()
            + " "
            + finding.rule().id()
            + " at "
            + Time.format(finding.time())
            + (finding.origin() == null ? "" : " in " + finding.origin())
            + (finding.count() > 1 ? " (" + finding.count() + " times)" : ""));
    line("    " + detail.message());
    if (!detail.expected().isEmpty() && !detail.actual().isEmpty()) {
      line("    expected " + detail.expected() + ", got " + detail.actual());
    }
    if (!finding.rule().advice().isEmpty()) {
      line("    " + finding.rule().advice());
    }
  }

  private void line(String text) {
    out.append(Phrases.printable(text)).append('\n');
  }
}
