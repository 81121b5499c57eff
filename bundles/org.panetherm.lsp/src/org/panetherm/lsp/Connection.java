package org.panetherm.lsp;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Lets through to the server what the protocol allows in each phase, and answers the rest with the
 * protocol's errors.
 */
final class Connection {
  private enum Phase {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  private final Map<String, JsonRpcMethod> served =
      ServiceEndpoints.getSupportedMethods(LanguageServer.class);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Client client;
  private final MessageJsonHandler json;
  private final StreamMessageConsumer out;
  private final RemoteEndpoint endpoint;
  private volatile Phase phase = Phase.NEW;

  Connection(Session session, OutputStream output) {
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    methods.putAll(served);
    json = new MessageJsonHandler(methods);
    out = new StreamMessageConsumer(output, json);
    endpoint =
        new RemoteEndpoint(
            out, ServiceEndpoints.toEndpoint(new Server(session, this::exit)), Connection::error);
    endpoint.setJsonHandler(json);
    json.setMethodProvider(endpoint);
    client = session.client;
    client.connect(ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class));
  }

  /** Returns false if the client exits or dies without a shutdown. */
  boolean serve(InputStream in) {
    var listener = new Thread(() -> listen(new Frames(in)), "panetherm-lsp");
    // It may still wait for input when the parent has died.
    listener.setDaemon(true);
    listener.start();
    return ended.join();
  }

  private void exit() {
    ended.complete(phase == Phase.SHUT_DOWN);
  }

  private void listen(Frames frames) {
    try {
      while (!ended.isDone()) {
        try {
          receive(frames.next());
        } catch (Frames.OversizedException e) {
          refuse(null, ResponseErrorCode.InvalidRequest, e.getMessage());
          if (phase == Phase.RUNNING) {
            client.show(e.text());
          }
        }
      }
    } catch (IOException endOfInput) {
      ended.complete(true);
    } finally {
      ended.complete(false);
    }
  }

  private void receive(String content) {
    JsonElement parsed;
    try {
      parsed = STRICT.fromJson(content, JsonElement.class);
    } catch (JsonParseException e) {
      parsed = null;
    }
    if (parsed == null) {
      refuse(null, ResponseErrorCode.ParseError, "The message is not JSON.");
    } else if (!(parsed instanceof JsonObject message)) {
      refuse(null, ResponseErrorCode.InvalidRequest, "A message is one JSON object.");
    } else if (!message.has("method") && (message.has("result") || message.has("error"))) {
      pass(content);
    } else if (!isText(message.get("method"))
        || !isText(message.get("jsonrpc"))
        || !message.get("jsonrpc").getAsString().equals("2.0")
        || message.has("id") && !isId(message.get("id"))) {
      refuse(
          message.get("id"),
          ResponseErrorCode.InvalidRequest,
          "A message needs \"jsonrpc\": \"2.0\" and a \"method\". An \"id\" is a number or a string.");
    } else if (message.has("id")) {
      request(message.get("id"), message.get("method").getAsString(), content);
    } else {
      notification(message.get("method").getAsString(), content);
    }
  }

  private void notification(String method, String content) {
    boolean known =
        method.equals("$/cancelRequest")
            || served.containsKey(method) && served.get(method).isNotification();
    if (method.equals("exit")) {
      exit();
    } else if (known && phase == Phase.RUNNING) {
      pass(content);
    }
  }

  /** Nothing may be answered to a notification or a response, so its fault goes to the log. */
  private void pass(String content) {
    try {
      endpoint.consume(json.parseMessage(content));
    } catch (MessageIssueException e) {
      endpoint.handle(e.getRpcMessage(), e.getIssues());
    } catch (JsonParseException e) {
      System.err.println("panetherm: a faulty message is dropped: " + e.getMessage());
    }
  }

  private void request(JsonElement id, String method, String content) {
    boolean initialize = method.equals("initialize");
    if (phase == Phase.NEW && !initialize) {
      refuse(id, ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");
    } else if (phase == Phase.SHUT_DOWN) {
      refuse(id, ResponseErrorCode.InvalidRequest, "The server has shut down. Send 'exit'.");
    } else if (phase == Phase.RUNNING && initialize) {
      refuse(id, ResponseErrorCode.InvalidRequest, "The server is initialized already.");
    } else if (!served.containsKey(method) || served.get(method).isNotification()) {
      refuse(id, ResponseErrorCode.MethodNotFound, "There is no request '%s'.".formatted(method));
    } else {
      try {
        accept((RequestMessage) json.parseMessage(content));
      } catch (MessageIssueException | JsonParseException e) {
        refuse(id, ResponseErrorCode.InvalidParams, e.getMessage());
      }
    }
  }

  private void accept(RequestMessage request) {
    if (request.getParams() instanceof InitializeParams params) {
      phase = Phase.RUNNING;
      endpoint.consume(request);
      if (params.getProcessId() != null) {
        ProcessHandle.of(params.getProcessId())
            .ifPresentOrElse(parent -> parent.onExit().thenRun(this::exit), this::exit);
      }
    } else if (request.getMethod().equals("shutdown")) {
      phase = Phase.SHUT_DOWN;
      request.setParams(null);
      endpoint.consume(request);
    } else if (request.getParams() == null) {
      throw new JsonParseException("The request has no 'params'.");
    } else {
      new ReflectiveMessageValidator(endpoint).consume(request);
    }
  }

  private void refuse(JsonElement id, ResponseErrorCode code, String reason) {
    var response = new ResponseMessage();
    if (isText(id)) {
      response.setId(id.getAsString());
    } else if (isId(id)) {
      response.setRawId(Either.forRight(id.getAsNumber()));
    }
    response.setError(new ResponseError(code, reason, null));
    out.consume(response);
  }

  /** LSP4J's interfaces throw this for each request that the server leaves out. */
  private static ResponseError error(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnsupportedOperationException
          && cause.getStackTrace().length > 0
          && cause
              .getStackTrace()[0]
              .getClassName()
              .startsWith(LanguageServer.class.getPackageName())) {
        return new ResponseError(
            ResponseErrorCode.MethodNotFound, "This server does not offer that request.", null);
      }
    }
    return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }

  private static boolean isText(JsonElement value) {
    return value != null && value.isJsonPrimitive() && value.getAsJsonPrimitive().isString();
  }

  private static boolean isId(JsonElement value) {
    return value != null && value.isJsonPrimitive() && !value.getAsJsonPrimitive().isBoolean();
  }
}
