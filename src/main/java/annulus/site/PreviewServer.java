package annulus.site;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;

/** Serves a {@link Preview} to this machine alone, with a script that reloads a changed page. */
public final class PreviewServer implements AutoCloseable {
  private static final String SCRIPT_PATH = "/.annulus/reload.js";
  private static final String VERSION_PATH = "/.annulus/version";
  private static final String SCRIPT =
      """
      (async shown => {
        for (;;) {
          let pause = 150;
          try {
            if (await (await fetch("/.annulus/version")).text() !== shown) {
              return location.reload();
            }
          } catch (stopped) {
            pause = 2000;
          }
          await new Promise(wake => setTimeout(wake, pause));
        }
      })(document.currentScript.dataset.version);
      """;

  private final HttpServer server;
  private final Preview preview;
  private final ForkJoinPool pool;

  private PreviewServer(HttpServer server, Preview preview, ForkJoinPool pool) {
    this.server = server;
    this.preview = preview;
    this.pool = pool;
  }

  /** Listens on 127.0.0.1; port 0 takes any that is free. */
  public static PreviewServer start(Preview preview, int port, int threads) throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    PreviewServer started = new PreviewServer(server, preview, Workers.pool(threads));
    server.createContext("/", started::answer);
    server.setExecutor(started.pool);
    server.start();
    return started;
  }

  public int port() {
    return server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    pool.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      // A page elsewhere could point a name of its own at this address, and then read the study.
      String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
      if (!host.matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?")) {
        Reply.text(403, "Open the preview at 127.0.0.1.").send(exchange);
      } else if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
        Reply.text(405, "The preview can only be read.").send(exchange);
      } else {
        route(exchange, Objects.requireNonNullElse(exchange.getRequestURI().getPath(), ""));
      }
    }
  }

  private void route(HttpExchange exchange, String path) throws IOException {
    if (path.equals(SCRIPT_PATH)) {
      Reply.file(path, SCRIPT.getBytes(StandardCharsets.UTF_8)).send(exchange);
      return;
    }
    String version = Long.toString(preview.refresh());
    if (path.equals(VERSION_PATH)) {
      Reply.text(200, version).send(exchange);
      return;
    }
    String name = (path.endsWith("/") ? path + "index.html" : path).replaceFirst("^/", "");
    Optional<byte[]> content;
    try {
      content = preview.file(name);
    } catch (RuntimeException e) {
      Reply.text(500, Failure.of(name, e).message()).send(exchange);
      return;
    }
    if (content.isPresent()) {
      Reply.file(name, name.endsWith(".html") ? reloading(content.get(), version) : content.get())
          .send(exchange);
    } else if (!name.contains("/") && preview.file(name + "/index.html").isPresent()) {
      exchange.getResponseHeaders().set("Location", exchange.getRequestURI().getRawPath() + "/");
      Reply.text(302, "The study is one step further.").send(exchange);
    } else {
      Reply.text(404, "The site has no such file.").send(exchange);
    }
  }

  private static byte[] reloading(byte[] page, String version) {
    String html = new String(page, StandardCharsets.UTF_8);
    int end = html.contains("</body>") ? html.lastIndexOf("</body>") : html.length();
    String script =
        "<script src=\"" + SCRIPT_PATH + "\" data-version=\"" + version + "\"></script>";
    return (html.substring(0, end) + script + html.substring(end)).getBytes(StandardCharsets.UTF_8);
  }
}
