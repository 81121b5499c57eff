package org.panetherm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The language server as a process of its own, which is how an editor starts it. */
class LspCommandTest {
  @ParameterizedTest
  @CsvSource({"shutdown, 0", "unknown, 1"})
  void onlyTheProtocolReachesStandardOutput(String lastRequest, int status) throws Exception {
    Process server =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp",
                "--stdio")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (OutputStream in = server.getOutputStream()) {
      for (String message :
          List.of(
              "'id':1,'method':'initialize','params':{'capabilities':{}}",
              "'method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a','languageId':'glaz','version':1,'text':'glazing {'}}",
              "'id':2,'method':'" + lastRequest + "'",
              "'method':'exit'")) {
        String json = "{'jsonrpc':'2.0',%s}".formatted(message).replace('\'', '"');
        in.write(
            ("Content-Length: " + json.length() + "\r\n\r\n" + json)
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    String out = new String(server.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, server.waitFor());
    assertTrue(out.contains("publishDiagnostics"), out);
    assertTrue(out.matches("(Content-Length: \\d+\r\n\r\n\\{.*?\\}){3}"), out);
  }
}
