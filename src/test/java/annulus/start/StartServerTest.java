package annulus.start;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import annulus.problem.InputException;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The refusals that no browser would let a page try, on a server of the test's own. */
class StartServerTest {
  private static final String FISH = "TL,Age\n50,1\n61,2\n";

  private StartServer server;
  private URI page;

  @BeforeEach
  void start() throws IOException {
    server = StartServer.start(List.of());
    page = URI.create(server.address());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** The whole answer. TOKEN and HOST stand for the right ones. */
  private String ask(String request, String headers, String body) throws IOException {
    String head =
        request + " HTTP/1.1\r\n" + headers.replace("; ", "\r\n") + "\r\nConnection: close\r\n\r\n";
    try (Socket socket = new Socket(page.getHost(), page.getPort())) {
      String sent =
          head.replace("/TOKEN/", page.getPath()).replace("HOST", page.getAuthority()) + body;
      socket.getOutputStream().write(sent.getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private String post(String action, String body) throws IOException {
    return ask("POST /TOKEN/" + action, "Host: HOST; Content-Length: " + body.length(), body);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET /TOKEN/                    | Host: HOST                                   | 200 | default-src 'self'
          POST /TOKEN/example            | Host: HOST; Origin: http://HOST              | 200 | {}
          GET /                          | Host: HOST                                   | 403 | whole address
          POST /0123456789abcdef/example | Host: HOST                                   | 403 | whole address
          GET /TOKEN/                    | Host: fish.example                           | 403 | only at 127.0.0.1
          POST /TOKEN/example            | Host: HOST; Origin: https://fish.example     | 403 | other sites
          POST /TOKEN/example            | Host: HOST; Origin: null                     | 403 | other sites
          GET /TOKEN/progress            | Host: HOST; Sec-Fetch-Site: cross-site       | 403 | other sites
          GET /TOKEN/example             | Host: HOST                                   | 404 | no such file
          DELETE /TOKEN/                 | Host: HOST                                   | 405 | only reads and posts
          POST /TOKEN/add?name=a.csv     | Host: HOST; Content-Length: 100000001        | 413 | limit of 100 MB
          POST /TOKEN/guess              | Host: HOST; Content-Length: 1000001          | 413 | limit of 1 MB
          POST /TOKEN/add?name=NUL.csv   | Host: HOST                                   | 400 | cannot be the name
          POST /TOKEN/add?name=study.yaml&language=es | Host: HOST                      | 400 | no puede ser el nombre
          POST /TOKEN/guess              | Host: HOST                                   | 400 | not one JSON object
          """)
  void answersOnlyItsOwnPage(String request, String headers, int status, String reason)
      throws IOException {
    String answer = ask(request, headers, "").replace('\u00a0', ' ');
    assertContains(answer, "HTTP/1.1 " + status);
    assertContains(answer, reason);
  }

  @Test
  void listensOnTheLoopbackAddressUnderANewTokenEachTime() throws IOException {
    assertEquals("127.0.0.1", page.getHost());
    try (StartServer other = StartServer.start(List.of())) {
      assertNotEquals(page.getPath(), URI.create(other.address()).getPath());
    }
  }

  @Test
  void stopsReadingABodyOfUnannouncedLengthAtTheLimit() throws IOException {
    String chunk = " ".repeat(1_000_001);
    String body = Integer.toHexString(chunk.length()) + "\r\n" + chunk + "\r\n0\r\n\r\n";
    assertContains(
        ask("POST /TOKEN/guess", "Host: HOST; Transfer-Encoding: chunked", body), "HTTP/1.1 413");
  }

  @Test
  void refusesToBuildNothingAndToTakeFilesWithoutEnd() throws IOException {
    assertContains(post("build", "{}"), "Choose a spreadsheet first");
    for (int file = 0; file < 60; file++) {
      assertContains(post("add?name=" + file + ".csv", FISH), "HTTP/1.1 200");
    }
    assertContains(post("add?name=more.csv", FISH), "at most 60");
  }

  @Test
  void servesTheReportAndNothingBesideIt(@TempDir Path folder) throws IOException {
    post("add?name=fish.csv", "TL\n50\n61\n");
    String study = folder.resolve("fish").toString().replace('\\', '/');
    assertContains(post("build", "{\"folder\": \"" + study + "\"}"), "HTTP/1.1 200");
    assertContains(ask("GET /TOKEN/report/results.json", "Host: HOST", ""), "data.specimens.all.n");
    for (String outside :
        List.of("../../study.yaml", "%2e%2e/%2e%2e/fish.csv", study + "/fish.csv")) {
      assertContains(ask("GET /TOKEN/report/" + outside, "Host: HOST", ""), "HTTP/1.1 404");
    }
  }

  @Test
  void buildsOneStudyAtATime(@TempDir Path folder) {
    Builder builder = new Builder();
    Builder.Study interrupted =
        () -> {
          Refusal second =
              CompletableFuture.supplyAsync(
                      () -> assertThrows(Refusal.class, () -> builder.build(() -> folder)))
                  .join();
          assertEquals(409, second.status());
          return folder;
        };
    assertThrows(InputException.class, () -> builder.build(interrupted));
  }
}
