package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Span;
import org.railbench.dsl.text.SourceText;

@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspTest {
    @TempDir
    Path folder;

    private LspClient client;
    private String lhota;
    private String uri;

    @BeforeEach
    void start() throws IOException {
        lhota = Files.readString(Run.LHOTA).replace("Lhota", "Žďár");
        uri = folder.resolve("žďár 1.rail").toUri().toString();
        client = new LspClient(folder.resolve("errors"));
        assertTrue(client.ask("initialize", Map.of("capabilities", Map.of())).has("result"));
        client.tell("initialized", Map.of());
    }

    @AfterEach
    void stop() {
        client.close();
    }

    @Test
    void aNameInAScenarioLeadsToTheFileBeside() throws IOException {
        Path station = Files.writeString(folder.resolve("station.rail"), lhota);
        String scenario = "scenario One for Žďár {\nexpect signal L is stop\n}";
        Files.writeString(Path.of(URI.create(uri)), scenario);
        open(scenario);
        JsonObject place = result("definition", Map.of("position", Map.of("line", 1, "character", 14)))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertEquals(station.toUri().toString(), place.get("uri").getAsString());
        int line = place.getAsJsonObject("range")
                .getAsJsonObject("start")
                .get("line")
                .getAsInt();
        assertTrue(lhota.lines().toList().get(line).contains("signal L entry"));
    }

    @Test
    void anEditorReadsBreaksAndRepairsAStation() throws IOException, InterruptedException {
        open(lhota.replace("\n", "\r\n"));
        assertReadingAids();

        String broken = lhota.replace("2K points 1 diverging", "2K points 1 straight");
        Map<String, Object> range = Map.of("start", after("2K points 1 "), "end", after("2K points 1 diverging"));
        client.tell(
                "textDocument/didChange",
                Map.of(
                        "textDocument", Map.of("uri", uri, "version", 2),
                        "contentChanges", List.of(Map.of("range", range, "text", "straight"))));
        assertEquals(commandLineFindings(broken), findings(client.nextDiagnostics()));

        JsonObject fix = result("codeAction", Map.of("range", range, "context", Map.of("diagnostics", List.of())))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertEquals(
                lhota,
                applied(
                        broken,
                        fix.getAsJsonObject("edit").getAsJsonObject("changes").get(uri)));

        JsonElement renaming = result("rename", Map.of("position", after("line S"), "newName", "Východ"));
        assertEquals(
                broken.replaceAll("(?m)^(    .*)\\bST\\b(.*)\\bST\\b", "$1Východ$2Východ")
                        .replaceAll("(?m)^(    .*)\\bST\\b", "$1Východ"),
                applied(
                        broken,
                        renaming.getAsJsonObject().getAsJsonObject("changes").get(uri)));
        assertTrue(ask("rename", Map.of("position", after("line S"), "newName", "LT"))
                .get("error")
                .toString()
                .contains("already a line LT"));

        client.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri)));
        assertEquals(0, client.nextDiagnostics().size());
        client.send("{\"jsonrpc\": \"2.0\", \"id\": 0, \"method\": \"shutdown\"}");
        client.send("{\"jsonrpc\": \"2.0\", \"method\": \"exit\"}");
        assertEquals(0, client.exitStatus());
        assertEquals("", Files.readString(folder.resolve("errors")));
    }

    @Test
    void badMessagesAreRefusedAndTheServerGoesOn() throws IOException, InterruptedException {
        client.send("{not json");
        assertTrue(ask("hover", Map.of("position", after("line S")))
                .get("error")
                .toString()
                .contains("is not open"));
        assertTrue(client.ask("textDocument/hover", Map.of()).has("error"));
        assertTrue(client.ask("no/such", Map.of()).has("error"));

        String untidy = lhota.replaceAll("(?m)^ +", " ");
        client.tell("textDocument/didOpen", item(untidy));
        assertTrue(result("hover", Map.of("position", Map.of("line", Integer.MAX_VALUE, "character", -1)))
                .isJsonNull());
        assertEquals(
                lhota,
                applied(untidy, result("formatting", Map.of("options", Map.of("tabSize", 2, "insertSpaces", true)))));
        client.send("{\"jsonrpc\": \"2.0\", \"method\": \"exit\"}");
        assertEquals(1, client.exitStatus());
        assertFalse(Files.readString(folder.resolve("errors")).contains("\tat "));
    }

    private void assertReadingAids() throws IOException {
        Map<String, Object> onSection = Map.of("position", after("via 1a"));
        assertTrue(result("hover", onSection).toString().contains("Holds: point 1"));
        assertEquals(
                11,
                start(result("definition", onSection).getAsJsonArray().get(0))
                        .get("line")
                        .getAsInt());
        assertEquals(
                8,
                result(
                                "references",
                                Map.of("position", after("via 1a"), "context", Map.of("includeDeclaration", false)))
                        .getAsJsonArray()
                        .size());
        assertEquals(
                List.of("1aK"),
                result("completion", onSection).getAsJsonArray().asList().stream()
                        .map(item -> item.getAsJsonObject().get("label").getAsString())
                        .toList());
        assertTrue(result("documentSymbol", Map.of()).toString().contains("\"L-L1\""));
        assertEquals(5, result("foldingRange", Map.of()).getAsJsonArray().size());
        assertTrue(result("semanticTokens/full", Map.of())
                .toString()
                .startsWith("{\"data\":[0,0," + lhota.indexOf('\n') + ",3,0,"));
    }

    private void open(String text) throws IOException {
        client.tell("textDocument/didOpen", item(text));
        assertEquals(commandLineFindings(text), findings(client.nextDiagnostics()));
    }

    private Map<String, Object> item(String text) {
        return Map.of("textDocument", Map.of("uri", uri, "languageId", "rail", "version", 1, "text", text));
    }

    private JsonObject ask(String method, Map<String, ?> params) throws IOException {
        Map<String, Object> all = new HashMap<>(params);
        all.put("textDocument", Map.of("uri", uri));
        return client.ask("textDocument/" + method, all);
    }

    private JsonElement result(String method, Map<String, ?> params) throws IOException {
        JsonObject response = ask(method, params);
        assertTrue(response.has("result"), response.toString());
        return response.get("result");
    }

    private Map<String, Integer> after(String piece) {
        String before = lhota.substring(0, lhota.indexOf(piece) + piece.length());
        return Map.of(
                "line", (int) before.lines().count() - 1, "character", before.length() - before.lastIndexOf('\n') - 1);
    }

    private List<String> commandLineFindings(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("saved.rail"), text);
        return Run.of("check", file, "--format", "json").json().getAsJsonArray("diagnostics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(found -> found.get("line") + ":" + found.get("column") + found.get("code") + found.get("message"))
                .toList();
    }

    private static List<String> findings(JsonArray diagnostics) {
        return diagnostics.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(found -> (start(found).get("line").getAsInt() + 1) + ":"
                        + (start(found).get("character").getAsInt() + 1) + found.get("code") + found.get("message"))
                .toList();
    }

    private static JsonObject start(JsonElement ranged) {
        return ranged.getAsJsonObject().getAsJsonObject("range").getAsJsonObject("start");
    }

    private static String applied(String text, JsonElement edits) {
        SourceText source = new SourceText("", text);
        List<Edit> changes = new ArrayList<>();
        for (JsonElement edit : edits.getAsJsonArray()) {
            JsonObject end = edit.getAsJsonObject().getAsJsonObject("range").getAsJsonObject("end");
            changes.add(new Edit(
                    Span.between(offset(source, start(edit)), offset(source, end)),
                    edit.getAsJsonObject().get("newText").getAsString()));
        }
        return Edit.apply(text, changes);
    }

    private static int offset(SourceText source, JsonObject position) {
        return source.offsetOf(
                position.get("line").getAsInt() + 1, position.get("character").getAsInt() + 1);
    }
}
