package annulus.start;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets through only the page's own requests. The page can write files, and any site that is open in
 * the same browser can send requests to this machine.
 */
final class Guard {
  private static final int TOKEN_BYTES = 16;

  private final String host;
  private final String prefix;

  Guard(int port) {
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    host = "127.0.0.1:" + port;
    prefix = "/" + HexFormat.of().formatHex(secret) + "/";
  }

  /** The page's address, whose path is its token. */
  String address() {
    return "http://" + host + prefix;
  }

  /** Why a request is refused, if it is. */
  Optional<String> objection(Headers headers, String path) {
    if (!List.of(host).equals(headers.get("Host"))) {
      // A site could point a name of its own at this address.
      return Optional.of("This page answers only at 127.0.0.1.");
    } else if (!isAbsentOr(headers.get("Origin"), "http://" + host)
        || !isAbsentOr(headers.get("Sec-Fetch-Site"), "same-origin", "none")) {
      return Optional.of("This page does not answer other sites.");
    }
    String start = path.substring(0, Math.min(path.length(), prefix.length()));
    return MessageDigest.isEqual(bytes(start), bytes(prefix))
        ? Optional.empty()
        : Optional.of("Open the whole address that annulus printed when it started.");
  }

  /** The path of a request that was let through, without the token. */
  String route(String path) {
    return path.substring(prefix.length());
  }

  private static boolean isAbsentOr(@Nullable List<String> values, String... allowed) {
    return values == null || List.of(allowed).containsAll(values);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
