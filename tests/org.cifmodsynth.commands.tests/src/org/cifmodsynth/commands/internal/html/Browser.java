package org.cifmodsynth.commands.internal.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through a ChromeDriver of its own on the loopback address. */
final class Browser implements AutoCloseable {
  static final String ENTER = "\uE007";
  static final String TAB = "\uE004";
  static final String RIGHT = "\uE014";
  static final String ESCAPE = "\uE00C";

  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address;

  Browser(Path chromium, Path chromeDriver, Path scratch) throws IOException, InterruptedException {
    Path log = scratch.resolve("driver.log");
    driver =
        new ProcessBuilder(chromeDriver.toString(), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      address = "http://127.0.0.1:" + port(log) + "/session";
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--disable-dev-shm-usage",
                  "--window-size=1200,900",
                  "--user-data-dir=" + scratch.resolve("profile")));
      if (System.getProperty("user.name").equals("root")) {
        flags.add("--no-sandbox");
      }
      Map<String, Object> wishes =
          Map.of(
              "goog:chromeOptions",
              Map.of("binary", chromium.toString(), "args", flags),
              "goog:loggingPrefs",
              Map.of("browser", "ALL"));
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wishes)))
                  .getAsJsonObject()
                  .get("sessionId")
                  .getAsString();
    } catch (IOException | RuntimeException | AssertionError e) {
      kill();
      throw e;
    }
  }

  static Optional<Path> find(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private String port(Path log) throws IOException, InterruptedException {
    for (int tries = 0; tries < 1200 && driver.isAlive(); tries++) {
      Matcher started = STARTED.matcher(Files.readString(log));
      if (started.find()) {
        return started.group(1);
      }
      Thread.sleep(50);
    }
    throw new IOException("ChromeDriver did not start: " + Files.readString(log));
  }

  void open(Path page) {
    post("/url", Map.of("url", page.toUri().toString()));
  }

  JsonElement value(String expression) {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  int count(String selector) {
    return value("document.querySelectorAll('" + selector + "').length").getAsInt();
  }

  /** Returns what a person sees of an element. */
  String text(String selector) {
    return value("document.querySelector('" + selector + "').innerText").getAsString();
  }

  /** Presses each key in turn, wherever the focus is. */
  void press(String keys) {
    List<Map<String, String>> strokes = new ArrayList<>();
    for (String key : keys.split("")) {
      strokes.add(Map.of("type", "keyDown", "value", key));
      strokes.add(Map.of("type", "keyUp", "value", key));
    }
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
  }

  void click(String selector) {
    JsonObject found =
        post("/element", Map.of("using", "css selector", "value", selector)).getAsJsonObject();
    post("/element/" + found.asMap().values().iterator().next().getAsString() + "/click", Map.of());
  }

  byte[] print() {
    return Base64.getDecoder().decode(post("/print", Map.of()).getAsString());
  }

  /**
   * Returns what the console has shown since the last call: errors, and refusals to load or run.
   */
  JsonArray console() {
    return post("/se/log", Map.of("type", "browser")).getAsJsonArray();
  }

  private JsonElement post(String path, Object body) {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body))));
  }

  private JsonElement send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          http.send(
              request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString());
      assertEquals(200, response.statusCode(), response.body());
      return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    try {
      send(HttpRequest.newBuilder(URI.create(address)).DELETE());
    } finally {
      kill();
    }
  }

  private void kill() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly().onExit().join();
  }
}
