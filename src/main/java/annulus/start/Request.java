package annulus.start;

import annulus.text.Language;
import annulus.text.Text;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** Something that the page has posted. */
record Request(HttpExchange exchange) {
  private static final int MOST_FORM_BYTES = ChosenFiles.MEGABYTE;

  /** Empty if the address does not have it. */
  String parameter(String name) {
    return Stream.of(Objects.toString(exchange.getRequestURI().getRawQuery(), "").split("&", -1))
        .filter(pair -> pair.startsWith(name + "="))
        .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
        .findFirst()
        .orElse("");
  }

  Language language() {
    return Stream.of(Language.values())
        .filter(language -> language.code().equals(parameter("language")))
        .findFirst()
        .orElse(Language.EN);
  }

  Form form() throws IOException {
    return Form.read(
        new String(body(MOST_FORM_BYTES, Text.msg("start.request")), StandardCharsets.UTF_8));
  }

  /** A body that is announced as too large is refused unread, and none is read past the limit. */
  byte[] body(int most, Text what) throws IOException {
    String announced =
        Objects.toString(exchange.getRequestHeaders().getFirst("Content-Length"), "0");
    if (Long.parseLong(announced) <= most) {
      byte[] bytes = exchange.getRequestBody().readNBytes(most + 1);
      if (bytes.length <= most) {
        return bytes;
      }
    }
    throw new Refusal(
        413, Text.msg("start.refusal.large", what, Text.count(most / ChosenFiles.MEGABYTE)));
  }
}
