package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.signing.internal.Checksums;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ExportTest {
    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Path lhotaWith(String text, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("edited.rail"), Files.readString(Run.LHOTA).replace(text, replacement));
    }

    /** But for its meta tags the document is well-formed XML, so the JDK's parser can judge it. */
    private Element parsed() throws Exception {
        String text = Files.readString(out()).replaceAll("<meta [^>]*>", "");
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getDocumentElement();
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }

    private static List<String> texts(Element parent, String tag) {
        return all(parent, tag).stream().map(Element::getTextContent).toList();
    }

    @Test
    void aDocumentHoldsEveryPartAndNeedsNoOtherFile() throws Exception {
        Run.of("export", Run.LHOTA, "--to", "html", "--no-proof", "-o", out()).expect(0, "not proved");
        assertTrue(texts(parsed(), "td")
                .containsAll(List.of(
                        Checksums.sha256(Run.LHOTA),
                        "1aK, LT",
                        "1 diverging",
                        "caution",
                        "straight 8 (RA6), diverging 9 (RA7)")));
        assertTrue(texts(parsed(), "th").contains("Signature"));
        assertTrue(texts(parsed(), "text").containsAll(List.of("S2", "1K", "1bK")));
        String html = Files.readString(out());
        assertFalse(html.matches("(?s).*(src=|url\\(|@import|href=\"[^#]|<script|NOT FOR APPROVAL).*"));
    }

    @Test
    void aLargeMatrixAndPlanAreCutUpWithNothingLost() throws Exception {
        Run.of("export", Run.JUNCTION, "--to", "html", "--no-proof", "-o", out())
                .expect(0);
        Element document = parsed();
        Set<List<String>> marked = new HashSet<>();
        all(document, "table").stream()
                .filter(table -> "matrix".equals(table.getAttribute("class")))
                .forEach(table -> {
                    List<String> columns = texts(table, "span");
                    for (Element row : all(all(table, "tbody").get(0), "tr")) {
                        List<String> cells = texts(row, "td");
                        IntStream.range(0, cells.size())
                                .filter(column -> cells.get(column).matches("[A-Z]"))
                                .forEach(column ->
                                        marked.add(List.of(texts(row, "th").get(0), columns.get(column))));
                    }
                });
        Set<List<String>> conflicts = new HashSet<>();
        Run.of("routes", Run.JUNCTION, "--format", "json")
                .json()
                .getAsJsonArray("routes")
                .forEach(each -> {
                    JsonObject route = each.getAsJsonObject();
                    route.getAsJsonArray("conflicts")
                            .forEach(other ->
                                    conflicts.add(List.of(route.get("id").getAsString(), other.getAsString())));
                });
        assertEquals(conflicts, marked);

        assertTrue(all(document, "svg").size() > 1);
        Run.of("export", Run.JUNCTION, "--to", "svg", "-o", out()).expect(0);
        List<String> names = texts(parsed(), "text");
        assertEquals(Set.copyOf(names.subList(1, names.size())), Set.copyOf(texts(document, "text")));
    }

    @Test
    void withErrorsNothingLooksApproved() throws Exception {
        for (String mistake : List.of("LT points 1 diverging", "connect 2.tip -- ST", "red 5 green 8")) {
            Path faulty = lhotaWith(mistake, mistake.startsWith("LT") ? "LT points 2 straight" : "");
            Run.of("export", faulty, "--to", "html", "-o", out()).expect(1, "error: ");
            assertTrue(texts(parsed(), "strong").get(0).startsWith("NOT FOR APPROVAL"));
            assertTrue(texts(parsed(), "th").contains("ERROR"));
            assertFalse(texts(parsed(), "th").contains("Signature"));
            Run.of("export", faulty, "--to", "svg", "-o", out()).expect(1);
            assertTrue(texts(parsed(), "text").get(0).contains("draft with"));
            Files.delete(out());
            for (String format : List.of("csv", "railml")) {
                Run.of("export", faulty, "--to", format, "-o", out()).expect(1, "Nothing was written");
                assertFalse(Files.exists(out()));
            }
        }
    }

    @Test
    void aDocumentSaysWhatWasProvedAndWhatWasNot() throws Exception {
        String halt = """
                station Halt {
                    line W  track K  buffer Z  connect W -- K -- Z
                    signal L entry from W to K  route L -> Z via K
                }""";
        Path file = Files.writeString(folder.resolve("halt.rail"), halt);
        Run.of("export", file, "--to", "html", "--proof-time", 3600, "-o", out())
                .expect(0, "proved safe");
        assertTrue(texts(parsed(), "h3").containsAll(List.of("Covered", "Assumed", "Left out")));
        Files.writeString(file, halt.replace("route L -> Z via K", ""));
        Run.of("export", file, "--to", "html", "-o", out()).expect(0, "not proved (undecided)");
        assertFalse(Files.readString(out()).contains("proved safe"));
    }

    @Test
    void railmlComesBackAsTheSameRoutes() {
        Path back = folder.resolve("back.rail");
        Run.of("export", Run.LHOTA, "--to", "railml", "-o", out()).expect(0);
        Run.of("import", out(), "-o", back).expect(0);
        assertEquals(Run.of("routes", Run.LHOTA).out(), Run.of("routes", back).out());
    }

    @Test
    void namesStayText() throws Exception {
        String name = "=</style><b>'Ž'&amp;";
        Path file = lhotaWith("1bK", '"' + name + '"');
        Files.writeString(file, Files.readString(file).replace("station Lhota", "station \"" + name + "\\\"\""));
        for (String format : List.of("html", "svg")) {
            Run.of("export", file, "--to", format, "--no-proof", "-o", out()).expect(0);
            assertTrue(texts(parsed(), "text").contains(name));
            assertEquals(List.of(), all(parsed(), "b"));
        }
        Run.of("export", file, "--to", "csv", "-o", out()).expect(0);
        assertTrue(Files.readString(out()).contains(",\"'" + name + ", 1K\","));
    }

    @Test
    void eachTableIsTheOneThatABuildWrites() throws IOException {
        Run.of("build", Run.LHOTA, "-o", folder).expect(0);
        Map<String, String> tables = Map.of(
                "routes",
                "interlocking-table",
                "matrix",
                "conflict-matrix",
                "reasons",
                "conflict-reasons",
                "wiring",
                "wiring");
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Run.of("export", Run.LHOTA, "--to", "csv", "--table", table.getKey(), "-o", out())
                    .expect(0);
            assertArrayEquals(
                    Files.readAllBytes(folder.resolve("Lhota/" + table.getValue() + ".csv")),
                    Files.readAllBytes(out()));
        }
    }

    @Test
    void aSlipOfTheHandLosesNoFile() throws IOException {
        Path file = Files.copy(Run.LHOTA, folder.resolve("lhota.txt"));
        Run.of("export", file, "--to", "svg", "-o", file).expect(2, "must not take the place");
        assertEquals(-1, Files.mismatch(file, Run.LHOTA));
        Run.of("export", file, "--to", "svg", "-o", folder.resolve("no/plan.svg"))
                .expect(2, "folder does not exist");
        Run.of("export", file, "--to", "svg", "--table", "wiring", "-o", out()).expect(2, "--to csv");
        Run.of("export", lhotaWith("{", ""), "--to", "html", "-o", out()).expect(1, "Nothing was written");
        assertFalse(Files.exists(out()));
    }
}
