package org.railbench.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.railbench.dsl.ide.Typing;
import org.railbench.dsl.text.SourceText;
import org.railbench.model.diagnostics.Location;

/**
 * Times a keystroke until its diagnostics are back, through the language server. The workbench runs the same analysis
 * after a pause, which is added.
 */
final class TypingBenchmark {
    private static final int KEYSTROKES = 21;

    private final Path file;
    private final Process server;

    TypingBenchmark(Path launcher, Path file) throws IOException {
        this.file = file;
        server = new ProcessBuilder(launcher.toString(), "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    void run(double checkSeconds, Report report) throws IOException {
        try {
            double[] times = type(Files.readString(file));
            Arrays.sort(times);
            double median = times[KEYSTROKES / 2] + Typing.PAUSE_MILLIS;
            report.figure("keystroke to diagnostics, 250 points", median, "ms");
            report.figure("    slowest", times[KEYSTROKES - 1] + Typing.PAUSE_MILLIS, "ms");
            report.atMost("    against one check", median / 1000 / checkSeconds, "times", 1);
        } finally {
            server.destroy();
        }
    }

    /** Types a letter into a row's first section and deletes it again, so that every answer has to differ. */
    private double[] type(String text) throws IOException {
        String uri = file.toUri().toString();
        send(Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of())));
        receive();
        int sound = findings(
                "didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "rail", "version", 0, "text", text)));
        Location place =
                new SourceText(uri, text).locate(text.indexOf(" via ", text.length() / 2) + " via ".length(), 0);
        double[] times = new double[KEYSTROKES];
        for (int key = 0; key < KEYSTROKES; key++) {
            boolean inserts = key % 2 == 0;
            Map<String, Object> range = Map.of(
                    "start", Map.of("line", place.line() - 1, "character", place.column() - 1),
                    "end", Map.of("line", place.line() - 1, "character", place.column() - (inserts ? 1 : 0)));
            long start = System.nanoTime();
            int found = findings(
                    "didChange",
                    Map.of(
                            "textDocument", Map.of("uri", uri, "version", key + 1),
                            "contentChanges", List.of(Map.of("range", range, "text", inserts ? "x" : ""))));
            times[key] = (System.nanoTime() - start) / 1e6;
            if (inserts == (found == sound)) {
                throw new IOException("The diagnostics do not follow keystroke " + key + ".");
            }
        }
        return times;
    }

    private int findings(String method, Map<String, ?> params) throws IOException {
        send(Map.of("method", "textDocument/" + method, "params", params));
        return receive().getAsJsonObject("params").getAsJsonArray("diagnostics").size();
    }

    private void send(Map<String, ?> message) throws IOException {
        JsonObject json = new Gson().toJsonTree(message).getAsJsonObject();
        json.addProperty("jsonrpc", "2.0");
        String body = json.toString();
        server.getOutputStream()
                .write(("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body).getBytes(UTF_8));
        server.getOutputStream().flush();
    }

    private JsonObject receive() throws IOException {
        String header = "";
        while (!header.endsWith("\r\n\r\n")) {
            header += (char) server.getInputStream().readNBytes(1)[0];
        }
        byte[] body = server.getInputStream().readNBytes(Integer.parseInt(header.replaceAll("\\D", "")));
        return new Gson().fromJson(new String(body, UTF_8), JsonObject.class);
    }
}
