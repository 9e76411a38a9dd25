package lcdcosim.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What a command left behind.
 *
 * @param output its standard output and error, interleaved
 * @param out the default output folder of the place where it ran
 */
public record Outcome(int status, String output, Path out) {
  private static final YAMLMapper YAML = new YAMLMapper();

  /** Asserts the exit status, and shows the output if it is another. */
  public Outcome exits(int expected) {
    assertThat(status).as("exit status after:%n%s", output).isEqualTo(expected);
    return this;
  }

  /** A YAML file of the output folder. */
  public JsonNode yaml(String name) {
    assertThat(out.resolve(name)).as("%s after:%n%s", name, output).exists();
    try {
      return YAML.readTree(out.resolve(name).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonNode report() {
    return yaml("report.yaml");
  }

  public String verdict() {
    return report().required("verdict").asText();
  }

  public List<DeviceReport> devices() {
    return report().required("devices").valueStream().map(d -> new DeviceReport(d, this)).toList();
  }

  /** The report of the run's only chip. */
  public DeviceReport device() {
    List<DeviceReport> devices = devices();
    assertThat(devices).hasSize(1);
    return devices.get(0);
  }

  /** The report of the chip at a place in the hierarchy. */
  public DeviceReport device(String name) {
    List<DeviceReport> named = devices().stream().filter(d -> d.name().equals(name)).toList();
    assertThat(named).as("%s after:%n%s", name, output).hasSize(1);
    return named.get(0);
  }
}
