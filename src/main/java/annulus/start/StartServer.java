package annulus.start;

import annulus.site.Reply;
import annulus.text.Bundled;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves the start page to this machine alone, for as long as the page is open. */
public final class StartServer implements AutoCloseable {
  private static final Set<String> PAGE =
      Set.of("page.html", "page.css", "page.js", "tables.js", "parts.js", "icon.svg");
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final int BEAT_MILLISECONDS = 250;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Guard guard;
  private final Presence presence = new Presence();
  private final Builder builder = new Builder();
  private final Actions actions;

  private StartServer(HttpServer server, List<Path> files) {
    this.server = server;
    guard = new Guard(server.getAddress().getPort());
    actions = new Actions(builder, files);
  }

  /**
   * Listens on a free port of 127.0.0.1.
   *
   * @param files the data files to begin with, or one study to build
   */
  public static StartServer start(List<Path> files) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    StartServer started = new StartServer(server, files);
    server.createContext("/", started::answer);
    server.setExecutor(started.threads);
    server.start();
    return started;
  }

  /** The page's address, with the token without which nothing is answered. */
  public String address() {
    return guard.address();
  }

  /** Returns when the page has been closed and no report is being built. */
  public void awaitEnd() throws InterruptedException {
    presence.awaitEnd();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
      Optional<String> objection = guard.objection(exchange.getRequestHeaders(), path);
      // The report links to other sites, which must not learn the token.
      exchange.getResponseHeaders().set("Referrer-Policy", "same-origin");
      if (objection.isPresent()) {
        Reply.text(403, objection.get()).send(exchange);
        return;
      }
      String route = guard.route(path);
      switch (exchange.getRequestMethod()) {
        case "GET", "HEAD" -> read(route, exchange);
        case "POST" -> act(route, exchange);
        default -> Reply.text(405, "The page only reads and posts.").send(exchange);
      }
    }
  }

  private void read(String route, HttpExchange exchange) throws IOException {
    String name = route.isEmpty() ? "page.html" : route;
    if (route.equals("progress")) {
      beat(exchange);
    } else if (PAGE.contains(name)) {
      exchange.getResponseHeaders().set("Content-Security-Policy", POLICY);
      Reply.file(name, Bundled.file("/annulus/start/" + name).orElseThrow()).send(exchange);
    } else {
      Optional<Reply> file =
          route.startsWith("report/")
              ? builder.file(route.substring("report/".length()))
              : Optional.empty();
      file.orElse(Reply.text(404, "There is no such file.")).send(exchange);
    }
  }

  private void act(String route, HttpExchange exchange) throws IOException {
    boolean builds = route.endsWith("build");
    if (builds) {
      presence.hold();
    }
    try {
      actions.answer(route, new Request(exchange)).send(exchange);
    } finally {
      if (builds) {
        presence.release();
      }
    }
  }

  /** Tells a tab how far the build is, until writing to it fails because it was closed. */
  private void beat(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", "text/event-stream");
    headers.set("Cache-Control", "no-store");
    exchange.sendResponseHeaders(200, 0);
    OutputStream out = exchange.getResponseBody();
    presence.hold();
    try {
      while (!threads.isShutdown()) {
        String event = "retry: 1000\ndata: " + Math.round(100 * builder.share()) + "\n\n";
        out.write(event.getBytes(StandardCharsets.UTF_8));
        out.flush();
        Thread.sleep(BEAT_MILLISECONDS);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } finally {
      presence.release();
    }
  }
}
