package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** One chip's entry in {@code report.yaml}, and the files that go with it. */
public record DeviceReport(JsonNode node, Outcome run) {
  public String name() {
    return node.required("name").asText();
  }

  public long count(String key) {
    return node.required("counts").required(key).asLong();
  }

  /** The rule of each finding, in the report's order. */
  public List<String> rules() {
    return findings().map(DeviceReport::rule).toList();
  }

  /** The rules found with the severity {@code error}. */
  public List<String> errors() {
    return findings()
        .filter(finding -> finding.required("severity").asText().equals("error"))
        .map(DeviceReport::rule)
        .toList();
  }

  /** The finding of a rule, which must be there. */
  public JsonNode finding(String rule) {
    assertThat(rules()).as("the findings after:%n%s", run.output()).contains(rule);
    return findings().filter(finding -> rule(finding).equals(rule)).findFirst().orElseThrow();
  }

  public List<String> unchecked() {
    return node.path("unchecked").valueStream().map(JsonNode::asText).toList();
  }

  /** The steps of the transaction log. */
  public JsonNode steps() {
    return run.yaml(name() + ".transactions.yaml").required("steps");
  }

  public BufferedImage picture() {
    try {
      return ImageIO.read(run.out().resolve(node.required("frame").asText()).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Asserts that another source saw the same: the transactions, the registers, the picture, and the
   * findings with their counts and times, apart from rules that either lists as unchecked.
   */
  public void assertAgreesWith(DeviceReport other) {
    assertThat(other.steps()).as("transactions").isEqualTo(steps());
    assertThat(other.node.required("registers")).isEqualTo(node.required("registers"));
    assertThat(other.pixels()).as("picture").isEqualTo(pixels());
    List<String> skipped = Stream.concat(unchecked().stream(), other.unchecked().stream()).toList();
    assertThat(other.findingsApartFrom(skipped)).isEqualTo(findingsApartFrom(skipped));
  }

  private int[] pixels() {
    BufferedImage image = picture();
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private List<String> findingsApartFrom(List<String> skipped) {
    return findings()
        .filter(f -> !skipped.contains(rule(f)))
        .filter(f -> !skipped.contains(rule(f).replaceFirst("^timing\\.", "")))
        .map(f -> rule(f) + " x" + f.required("count") + " at " + f.required("time_ns"))
        .toList();
  }

  private Stream<JsonNode> findings() {
    return node.path("findings").valueStream();
  }

  private static String rule(JsonNode finding) {
    return finding.required("rule").asText();
  }
}
