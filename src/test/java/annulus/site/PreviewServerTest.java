package annulus.site;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.SmallStudy;
import annulus.Studies;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewServerTest {
  private final HttpClient client = HttpClient.newHttpClient();
  @TempDir Path folder;
  private Path study;
  private PreviewServer server;

  @BeforeEach
  void serve() throws IOException {
    study = SmallStudy.in(folder.resolve("small"), "");
    server = PreviewServer.start(new Preview(List.of(folder), line -> {}), 0, 2);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private HttpResponse<String> get(String path) throws Exception {
    URI address = URI.create("http://127.0.0.1:" + server.port() + path);
    return client.send(
        HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void servesEachEditAtOnce() throws Exception {
    String version = get("/.annulus/version").body();
    assertEquals(version, get("/.annulus/version").body());

    Studies.write(study, "report.md", "We aged {{growth.all.n}} animals.");
    assertContains(get("/small/").body(), "We aged 40 animals.");
    assertNotEquals(version, get("/.annulus/version").body());

    Studies.write(study, "fish.csv", SmallStudy.data() + "70,3,F,Bay 2\n");
    assertContains(get("/small/results.json").body(), "\"growth.all.n\": 41");

    Files.delete(study.resolve("report.md"));
    assertContains(get("/small/").body(), "A small study");
  }

  @Test
  void showsAnInputErrorAsTextAndRecoversFromIt() throws Exception {
    SmallStudy.in(study, "<b>: 1\n");
    assertContains(get("/small/").body(), "no setting \"&lt;b&gt;\"");
    assertContains(get("/").body(), "study.yaml:9:1");
    assertEquals(404, get("/small/results.json").statusCode());

    SmallStudy.in(study, "");
    assertTrue(get("/small/report.pdf").body().startsWith("%PDF"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/small/fish.csv",
        "/small/study.yaml",
        "/small/../small/fish.csv",
        "/small/%2e%2e/small/fish.csv"
      })
  void servesNothingButTheSite(String path) throws Exception {
    assertEquals(404, get(path).statusCode());
  }

  @Test
  void answersOnlyToItsOwnName() throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), server.port())) {
      socket
          .getOutputStream()
          .write(
              "GET / HTTP/1.0\r\nHost: elsewhere.invalid\r\n\r\n"
                  .getBytes(StandardCharsets.US_ASCII));
      assertContains(
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII), " 403 ");
    }
  }
}
