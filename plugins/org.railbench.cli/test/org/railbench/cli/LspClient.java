package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An editor's side of the protocol, written out byte by byte, against railbench lsp in a process of its own. */
final class LspClient implements AutoCloseable {
    private final Process process;
    private final List<JsonObject> notifications = new ArrayList<>();
    private int lastId;

    LspClient(Path errors) throws IOException {
        // Surefire keeps the real class path here, and gives the JVM only a jar that points to it.
        String classPath = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        Main.class.getName(),
                        "lsp")
                .redirectError(errors.toFile())
                .start();
    }

    void send(String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        process.getOutputStream().write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(UTF_8));
        process.getOutputStream().write(bytes);
        process.getOutputStream().flush();
    }

    void tell(String method, Map<String, ?> params) throws IOException {
        send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
    }

    /** The whole response, with its result or its error. */
    JsonObject ask(String method, Map<String, ?> params) throws IOException {
        send(new Gson().toJson(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params)));
        JsonObject message = read();
        while (!message.has("id") || message.get("id").isJsonNull()) {
            notifications.add(message);
            message = read();
        }
        assertEquals(lastId, message.get("id").getAsInt());
        return message;
    }

    JsonArray nextDiagnostics() throws IOException {
        JsonObject message = notifications.isEmpty() ? read() : notifications.remove(0);
        return message.getAsJsonObject("params").getAsJsonArray("diagnostics");
    }

    int exitStatus() throws InterruptedException {
        return process.waitFor();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private JsonObject read() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = process.getInputStream().read();
            assertTrue(next >= 0, "The server has ended.");
            header.append((char) next);
        }
        int length = Integer.parseInt(
                header.toString().replace("Content-Length:", "").strip());
        return JsonParser.parseString(new String(process.getInputStream().readNBytes(length), UTF_8))
                .getAsJsonObject();
    }
}
