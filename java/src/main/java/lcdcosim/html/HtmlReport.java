package lcdcosim.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import lcdcosim.base.Time;
import lcdcosim.device.Device;
import lcdcosim.report.DeviceReport;
import lcdcosim.report.Report;
import lcdcosim.report.Summary;
import lcdcosim.text.AtomicFile;
import lcdcosim.text.IoErrors;
import lcdcosim.text.Markup;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * Writes {@code report.html}. The verdict and the summary are plain HTML, for viewers that forbid
 * scripts. The rest is data that the page's own scripts draw, so a run pays only for copying it.
 */
public final class HtmlReport {
  public static final String FILE = "report.html";

  /** The page holds this much of a log, which is about ten million words of display data. */
  private static final long LOG_BYTES = 96L << 20;

  private static final List<String> SCRIPTS =
      List.of(
          "dom.js", "glass.js", "wave.js", "log.js", "transactions.js", "sections.js", "page.js");

  private HtmlReport() {}

  /** The devices' pictures and logs must be in the folder already. Models go by name. */
  public static void write(Report report, Map<String, Device> models, Path folder) {
    Path path = folder.resolve(FILE);
    try (AtomicFile file = new AtomicFile(path)) {
      OutputStream out = new BufferedOutputStream(file.stream(), 1 << 16);
      put(out, head(report));
      copy("report.css", out);
      put(out, "</style>\n</head>\n" + top(report));
      StringBuilder data = new StringBuilder("<script type=\"application/json\" id=\"data\">");
      Json.write(data, PageData.of(report, models, folder));
      put(out, data.append("</script>\n<script type=\"module\">\n").toString());
      for (String script : SCRIPTS) {
        copy(script, out);
      }
      put(out, "</script>\n");
      for (int i = 0; i < report.devices().size(); i++) {
        log(folder.resolve(report.devices().get(i).files().log()), i, out);
      }
      put(out, "</body>\n</html>\n");
      out.flush();
      file.commit();
    } catch (IOException e) {
      throw IoErrors.writing(path, e);
    }
  }

  private static String head(Report report) {
    return """
    <!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
    style-src 'unsafe-inline'; script-src 'unsafe-inline'">
    <title>\
    """
        + report.verdict().name()
        + " - lcdcosim</title>\n<style>\n";
  }

  private static String top(Report report) {
    StringBuilder out = new StringBuilder("<body>\n<header class=\"");
    out.append(report.verdict().key()).append("\"><div>\n<h1>").append(report.verdict().name());
    out.append("</h1>\n<p><strong>").append(Summary.totals(report)).append("</strong> in ");
    out.append(Time.format(report.time())).append(" on the pins</p>\n");
    if (report.cutShort() != null) {
      out.append("<p class=\"reason\">").append(Markup.escape(report.cutShort())).append("</p>\n");
    }
    out.append("</div></header>\n<main><pre>");
    for (DeviceReport device : report.devices()) {
      out.append(Markup.escape(Summary.of(device)));
    }
    return out.append("\nThe pictures, diagrams and transactions need JavaScript.</pre></main>\n")
        .toString();
  }

  /** The log as it is on disk, deflated. A log that could not be written is left out. */
  private static void log(Path log, int device, OutputStream out) throws IOException {
    if (!Files.isRegularFile(log)) {
      return;
    }
    put(out, "<script type=\"text/plain\" id=\"log-" + device + "\"");
    put(out, Files.size(log) > LOG_BYTES ? " data-cut>" : ">");
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(log);
        OutputStream packed =
            new DeflaterOutputStream(
                Base64.getEncoder().wrap(CloseShieldOutputStream.wrap(out)),
                deflater,
                buffer.length)) {
      int count;
      for (long left = LOG_BYTES;
          (count = in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length))) > 0;
          left -= count) {
        packed.write(buffer, 0, count);
      }
    } finally {
      deflater.end();
    }
    put(out, "</script>\n");
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    // Through the module, which searches the class path alone and not the JDK's image first.
    try (InputStream in =
        HtmlReport.class.getModule().getResourceAsStream("lcdcosim/html/" + resource)) {
      Objects.requireNonNull(in, resource).transferTo(out);
    }
  }

  private static void put(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }
}
