package org.panetherm.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panetherm.analysis.Analysis;

/**
 * Raw messages. The expected codes are those of JSON-RPC 2.0 and of the protocol's version 3.17.
 */
class ConnectionTest {
  private static final Analysis ANALYSIS = Analysis.create();
  private static final String START = request(1, "initialize", "{'capabilities':{}}");
  private static final String DOCUMENT = "'textDocument':{'uri':'untitled:a'}";
  private static final String RANGE =
      "'range':{'start':{'line':0,'character':0},'end':{'line':0,'character':99}}";
  private static final String EXIT = "{'jsonrpc':'2.0','method':'exit'}";

  @TempDir Path cache;
  private boolean clean;
  private List<JsonObject> answers;

  private static String request(int id, String method, String params) {
    return "{'jsonrpc':'2.0','id':%d,'method':'%s','params':%s}".formatted(id, method, params);
  }

  private static String open(String text) {
    return "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a','languageId':'glaz','version':1,'text':'"
        + text
        + "'}}}";
  }

  private static InputStream framed(String... messages) {
    return new ByteArrayInputStream(
        Stream.of(messages)
            .map(json -> "Content-Length: " + json.length() + "\r\n\r\n" + json.replace('\'', '"'))
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.UTF_8));
  }

  private void talk(InputStream in) {
    var out = new ByteArrayOutputStream();
    clean = GlazServer.serve(ANALYSIS, cache, Locale.ENGLISH, in, out);
    answers =
        Stream.of(out.toString(StandardCharsets.UTF_8).split("Content-Length: \\d+\r\n\r\n"))
            .skip(1)
            .map(json -> JsonParser.parseString(json).getAsJsonObject())
            .toList();
  }

  private JsonObject answer(String id) {
    return answers.stream()
        .filter(one -> !one.has("method") && String.valueOf(one.get("id")).equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError(answers));
  }

  private int code(String id) {
    return answer(id).getAsJsonObject("error").get("code").getAsInt();
  }

  @Test
  void eachPhaseTakesOnlyItsMessages() {
    talk(
        framed(
            request(7, "shutdown", "null"),
            open("glazing {"),
            START,
            request(2, "initialize", "{'capabilities':{}}"),
            request(3, "shutdown", "null"),
            open("glazing {"),
            request(4, "textDocument/foldingRange", "{" + DOCUMENT + "}"),
            EXIT));
    assertEquals(List.of(-32002, -32600, -32600), List.of(code("7"), code("2"), code("4")));
    assertTrue(answer("3").get("result").isJsonNull());
    assertEquals(5, answers.size(), answers.toString());
    assertTrue(clean);
  }

  @Test
  void anExitWithoutShutdownIsUnclean() {
    talk(framed(request(7, "shutdown", "null"), EXIT));
    assertFalse(clean);
    talk(framed(START, EXIT));
    assertFalse(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
{'jsonrpc':'2.0','id':5,'method':'no/such'} | 5 | -32601
{'jsonrpc':'2.0','id':'a','method':'$/such'} | "a" | -32601
{'jsonrpc':'2.0','id':5,'method':'exit'} | 5 | -32601
{'jsonrpc':'2.0','id':5,'method':'workspace/symbol','params':{'query':''}} | 5 | -32601
{'jsonrpc':'2.0','id':5,'method':'textDocument/hover'} | 5 | -32602
{'jsonrpc':'2.0','id':5,'method':'textDocument/hover','params':{}} | 5 | -32602
{'jsonrpc':'2.0','id':5,'method':'textDocument/hover','params':{'position':7}} | 5 | -32602
{'jsonrpc':'2.0','id':5,'method':'workspace/executeCommand','params':{'command':'x'}} | 5 | -32602
{'jsonrpc':'2.0','id':5} | 5 | -32600
[] | null | -32600
{'jsonrpc':'2.0','id':5,'meth | null | -32700
""")
  void aFaultyRequestIsAnsweredAndTheServerGoesOn(String message, String id, int code) {
    talk(
        framed(
            START,
            "{'jsonrpc':'2.0','method':'$/such'}",
            message,
            request(9, "shutdown", "null"),
            EXIT));
    assertEquals(code, code(id));
    assertEquals(3, answers.size(), answers.toString());
    assertTrue(clean);
  }

  @Test
  void aPlainClientGetsTheOlderForms() {
    String fixes =
        request(
            3,
            "textDocument/codeAction",
            "{" + DOCUMENT + "," + RANGE + ",'context':{'diagnostics':[]}}");
    talk(
        framed(
            START,
            open("glazing A { pane 4 mm }"),
            request(2, "textDocument/documentSymbol", "{" + DOCUMENT + "}")));
    JsonObject offer = answer("1").getAsJsonObject("result").getAsJsonObject("capabilities");
    assertEquals("true true", offer.get("renameProvider") + " " + offer.get("codeActionProvider"));
    JsonObject symbol = answer("2").getAsJsonArray("result").get(0).getAsJsonObject();
    assertTrue(symbol.has("location") && symbol.get("kind").getAsInt() <= 18, symbol.toString());
    assertTrue(answers.stream().noneMatch(one -> one.has("method") && one.has("id")));
    talk(
        framed(
            request(1, "initialize", "{'capabilities':{'workspace':{'applyEdit':true}}}"),
            open("glazing A { pnae 4 mm }"),
            fixes,
            request(4, "shutdown", "null")));
    JsonObject command = answer("3").getAsJsonArray("result").get(0).getAsJsonObject();
    assertEquals(Fallbacks.APPLY, command.get("command").getAsString());
    command.remove("title");
    talk(
        framed(
            request(1, "initialize", "{'capabilities':{'workspace':{'applyEdit':true}}}"),
            request(5, "workspace/executeCommand", command.toString())));
    assertTrue(
        answers.toString().matches(".*workspace/applyEdit.*\"newText\":\"pane\".*"),
        answers.toString());
  }

  @Test
  void anOpenTextHasTheLimitsOfAFile() {
    talk(framed(START, open(" ".repeat(5 << 20))));
    assertTrue(answers.toString().contains("larger than 4 MB"));
    talk(framed(START, open("a ".repeat(500_001))));
    assertTrue(answers.toString().contains("more than 500000 words"));
  }

  @Test
  void itEndsWithItsParentThoughTheInputStaysOpen() throws IOException {
    Process parent =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version")
            .start();
    Pipe silent = Pipe.open();
    try (var in =
        new SequenceInputStream(
            framed(
                request(1, "initialize", "{'processId':" + parent.pid() + ",'capabilities':{}}")),
            Channels.newInputStream(silent.source()))) {
      talk(in);
    } finally {
      silent.sink().close();
    }
    assertFalse(clean);
    assertTrue(answer("1").has("result"));
  }
}
