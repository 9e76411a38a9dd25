package lcdcosim.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, through the few WebDriver commands that the page's tests need. */
final class Browser implements AutoCloseable {
  /** Only there to end a test that hangs. */
  private static final int PATIENCE_MS = 120_000;

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address;

  Browser() throws IOException {
    driver =
        new ProcessBuilder("chromedriver", "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      address = "http://127.0.0.1:" + port(driver.inputReader()) + "/session";
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions", Map.of("args", arguments()),
              "goog:loggingPrefs", Map.of("browser", "WARNING"),
              "timeouts", Map.of("script", PATIENCE_MS, "implicit", PATIENCE_MS));
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .get("sessionId")
                  .asText();
    } catch (IOException | AssertionError e) {
      stop();
      throw e;
    }
  }

  private static String port(BufferedReader output) throws IOException {
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver did not start");
  }

  private static List<String> arguments() {
    String flags =
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
            + " --disable-component-update --disable-sync --disable-dev-shm-usage";
    boolean root = System.getProperty("user.name").equals("root");
    return List.of((root ? flags + " --no-sandbox" : flags).split(" "));
  }

  void open(Path file, int width) {
    Map<String, Object> screen =
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false);
    post(
        "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
    post("/url", Map.of("url", file.toUri().toString()));
  }

  /** Replaces a field's text, key by key: Ctrl-A, Backspace, then the text. */
  void type(String selector, String text) {
    post(element(selector) + "/value", Map.of("text", "\uE009a\uE000\uE003" + text));
  }

  void click(String selector) {
    post(element(selector) + "/click", Map.of());
  }

  JsonNode evaluate(String expression, Object... arguments) {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", arguments));
  }

  /** The text of each element that matches, once there is one. */
  List<String> texts(String selector) {
    element(selector);
    return evaluate(
            "[...document.querySelectorAll(arguments[0])].map((it) => it.textContent)", selector)
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  /** Waits until an element's text is this, and fails with what it is instead. */
  void await(String selector, String text) {
    String script =
        """
        new Promise((resolve) => {
          const end = Date.now() + arguments[2];
          const look = () => {
            const text = document.querySelector(arguments[0])?.textContent;
            text === arguments[1] || Date.now() > end ? resolve(text) : setTimeout(look, 10);
          };
          look();
        })\
        """;
    assertThat(evaluate(script, selector, text, PATIENCE_MS / 2).asText()).isEqualTo(text);
  }

  /** What has gone to the console since the last call: script errors, and refused loads. */
  List<String> complaints() {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  private String element(String selector) {
    JsonNode found = post("/element", Map.of("using", "css selector", "value", selector));
    return "/element/" + found.elements().next().asText();
  }

  private JsonNode post(String path, Object body) {
    return send("POST", path, JSON.valueToTree(body).toString());
  }

  private JsonNode send(String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    try {
      HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
      assertThat(response.statusCode()).as("%s: %s", body, response.body()).isEqualTo(200);
      return JSON.readTree(response.body()).get("value");
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    try {
      send("DELETE", "", "");
    } finally {
      stop();
    }
  }

  private void stop() {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
  }
}
