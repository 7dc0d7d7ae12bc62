package annulus.site;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** An answer to a browser on this machine. */
public record Reply(int status, String type, byte[] body) {
  public static Reply text(int status, String text) {
    return new Reply(status, "text/plain; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
  }

  /** The content of a file, whose name tells its type. */
  public static Reply file(String name, byte[] content) {
    return new Reply(200, type(name), content);
  }

  public void send(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    boolean bodiless = exchange.getRequestMethod().equals("HEAD") || body.length == 0;
    exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
    if (!bodiless) {
      exchange.getResponseBody().write(body);
    }
  }

  private static String type(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "html" -> "text/html; charset=utf-8";
      case "css" -> "text/css; charset=utf-8";
      case "js" -> "text/javascript; charset=utf-8";
      case "csv" -> "text/csv; charset=utf-8";
      case "tex" -> "text/plain; charset=utf-8";
      case "json" -> "application/json";
      case "svg" -> "image/svg+xml";
      default ->
          Objects.requireNonNullElse(
              URLConnection.guessContentTypeFromName(name), "application/octet-stream");
    };
  }
}
