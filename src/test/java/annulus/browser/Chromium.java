package annulus.browser;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A headless Chromium of the test's own, with one tab. It can resolve no name. */
final class Chromium implements AutoCloseable {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");
  private static final List<String> OPTIONS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--disable-component-update",
          "--no-first-run",
          "--no-proxy-server",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
          "--remote-debugging-port=0");
  private static final String VIOLATIONS =
      """
      axe.run({resultTypes: ["violations"], preload: false}).then(found => found.violations
          .map(rule => rule.id + ": " + rule.nodes.slice(0, 3).map(node => node.html)).join("\\n"))
      """;

  private final Process process;
  private final DevTools tab;

  private Chromium(Process process, Path profile) throws Exception {
    this.process = process;
    Path announcement = profile.resolve("DevToolsActivePort");
    await(
        "Chromium's start",
        () -> Files.exists(announcement) && Files.readAllLines(announcement).size() > 1);
    List<String> address = Files.readAllLines(announcement);
    tab = new DevTools(URI.create("ws://127.0.0.1:" + address.get(0) + address.get(1)));
    for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
      tab.call(domain + ".enable", "{}");
    }
  }

  /** Skips the test where there is no browser. */
  static Chromium start(Path profile) throws Exception {
    Optional<Path> program =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .flatMap(folder -> NAMES.stream().map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .map(File::toPath)
            .findFirst();
    if (program.isEmpty()) {
      System.err.println("The browser test is skipped: none of " + NAMES + " is on the PATH.");
    }
    assumeTrue(program.isPresent(), "there is no browser; install Chromium to run this test");
    List<String> command = new ArrayList<>(List.of(program.orElseThrow().toString()));
    command.addAll(OPTIONS);
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox"); // As root, usual in CI, it cannot start with its sandbox.
    }
    command.addAll(List.of("--user-data-dir=" + profile, "about:blank"));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("TMPDIR", profile.toString());
    Process process = builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    try {
      return new Chromium(process, profile);
    } catch (Exception | AssertionError e) {
      stop(process);
      throw e;
    }
  }

  /** Loads a page in a window so many pixels wide, and forgets what earlier pages did. */
  void open(String address, int width) throws Exception {
    tab.call(
        "Emulation.setDeviceMetricsOverride",
        "{\"width\":" + width + ",\"height\":900,\"deviceScaleFactor\":1,\"mobile\":false}");
    tab.forget();
    tab.call("Page.navigate", "{\"url\":" + DevTools.quoted(address) + "}");
    await(address, () -> !tab.events("Page.loadEventFired", "/params/timestamp").isEmpty());
    evaluate("document.fonts.ready.then(() => '')");
  }

  /** The value of an expression or its promise, as text. */
  String evaluate(String script) throws Exception {
    Map<String, String> answer =
        tab.call(
            "Runtime.evaluate",
            "{\"awaitPromise\":true,\"expression\":" + DevTools.quoted(script) + "}");
    assertFalse(answer.containsKey("/result/exceptionDetails/text"), answer::toString);
    return answer.getOrDefault("/result/result/value", "");
  }

  /** Every rule of axe that the page breaks, a line each. */
  String accessibilityFaults() throws Exception {
    try (InputStream axe = Chromium.class.getResourceAsStream("/axe.min.js")) {
      evaluate(new String(axe.readAllBytes(), StandardCharsets.UTF_8));
    }
    return evaluate(VIOLATIONS);
  }

  /** By how many pixels the page is wider than its window. */
  String overflow() throws Exception {
    return evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");
  }

  /** Moves the pointer to a place in the window, given as "x,y". */
  void pointAt(String place) throws Exception {
    tab.call(
        "Input.dispatchMouseEvent",
        "{\"type\":\"mouseMoved\",\"x\":" + place.replace(",", ",\"y\":") + "}");
  }

  int loads() {
    return tab.events("Page.loadEventFired", "/params/timestamp").size();
  }

  List<String> requests() {
    return tab.events("Network.requestWillBeSent", "/params/request/url");
  }

  /** What the console shows, failed and refused requests included. */
  List<String> complaints() {
    return Stream.of(
            tab.events("Log.entryAdded", "/params/entry/text"),
            tab.events("Runtime.exceptionThrown", "/params/exceptionDetails/text"),
            tab.events("Runtime.consoleAPICalled", "/params/type"))
        .flatMap(List::stream)
        .toList();
  }

  static void await(String what, Callable<Boolean> done) throws Exception {
    long deadline = System.nanoTime() + DevTools.PATIENCE.toNanos();
    while (!done.call()) {
      assertTrue(System.nanoTime() < deadline, "waited in vain for " + what);
      Thread.sleep(20);
    }
  }

  @Override
  public void close() {
    tab.close();
    stop(process);
  }

  private static void stop(Process process) {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    helpers.forEach(ProcessHandle::destroyForcibly);
  }
}
