package org.railbench.commissioning.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.signing.internal.AtomicFiles;

/** Keeps a wiring test's record as JSON. */
public final class RecordFile {
    private static final String FORMAT = "railbench-wiring-test";
    private static final int VERSION = 1;
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    private RecordFile() {}

    /** The file is replaced in one step, so a crash leaves the verdicts before it. */
    static void write(WiringRecord record, Path file) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        json.addProperty("station", record.station());
        json.addProperty("library", record.library().orElse(""));
        json.addProperty("wiring", record.wiring());
        json.addProperty("place", record.place());
        json.add("checks", array(record.items(), item -> object("check", item.title(), "terminals", item.terminals())));
        json.add(
                "modules",
                array(
                        record.images().entrySet(),
                        module -> object(
                                "address",
                                module.getKey().toString(),
                                "image",
                                module.getValue().name())));
        json.add(
                "results",
                array(
                        record.results(),
                        result -> object(
                                "check",
                                result.title(),
                                "verdict",
                                result.passed() ? "pass" : "fail",
                                "finding",
                                result.finding(),
                                "remark",
                                result.remark(),
                                "tester",
                                result.tester(),
                                "at",
                                result.at().toString())));
        byte[] content = (new GsonBuilder()
                                .setPrettyPrinting()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(json) + "\n")
                .getBytes(UTF_8);
        if (content.length > TextFile.MOST_BYTES) {
            throw new IOException(file + " would be too large to be read again. Start a new record.");
        }
        AtomicFiles.write(file, content);
    }

    /** @throws IOException with a sentence for the user, if it is no such record */
    public static WiringRecord read(Path file) throws IOException {
        String refusal = file + " is not the record of a wiring test: ";
        try {
            JsonElement json =
                    JsonParser.parseString(TextFile.read(file).source().text());
            if (!json.isJsonObject()
                    || !new JsonPrimitive(FORMAT).equals(json.getAsJsonObject().get("format"))) {
                throw new IOException(refusal + "its \"format\" is not \"" + FORMAT + "\".");
            }
            String version = text(json, "version");
            if (!version.equals(String.valueOf(VERSION))) {
                throw new IOException(file + " has version " + version + ", which needs a newer Railbench.");
            }
            return record(json);
        } catch (UnreadableTextException unreadable) {
            throw new IOException(refusal + unreadable.getMessage(), unreadable);
        } catch (JsonParseException malformed) {
            Matcher place = PLACE.matcher(String.valueOf(malformed.getMessage()));
            throw new IOException(
                    refusal + "it is not well-formed JSON" + (place.find() ? " at " + place.group() : "") + ".",
                    malformed);
        } catch (IllegalArgumentException unfit) {
            throw new IOException(refusal + unfit.getMessage() + ".", unfit);
        }
    }

    private static WiringRecord record(JsonElement json) {
        SortedMap<Integer, ModuleStatus.Image> images = new TreeMap<>();
        list(json, "modules")
                .forEach(module -> images.put(
                        parsed(module, "address", Integer::valueOf),
                        parsed(module, "image", ModuleStatus.Image::valueOf)));
        return new WiringRecord(
                text(json, "station"),
                Optional.of(text(json, "library")).filter(sum -> !sum.isEmpty()),
                text(json, "wiring"),
                text(json, "place"),
                list(json, "checks")
                        .map(item -> new WiringRecord.Item(text(item, "check"), text(item, "terminals")))
                        .toList(),
                images,
                list(json, "results").map(RecordFile::result).toList());
    }

    private static WiringRecord.Result result(JsonElement json) {
        String verdict = text(json, "verdict");
        if (!verdict.equals("pass") && !verdict.equals("fail")) {
            throw new IllegalArgumentException("a \"verdict\" is neither pass nor fail");
        }
        return new WiringRecord.Result(
                text(json, "check"),
                verdict.equals("pass"),
                text(json, "finding"),
                text(json, "remark"),
                text(json, "tester"),
                parsed(
                        json,
                        "at",
                        at -> Instant.parse(at).atOffset(ZoneOffset.UTC).toInstant()));
    }

    private static <T> T parsed(JsonElement owner, String key, Function<String, T> parser) {
        String text = text(owner, key);
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException unfit) {
            throw new IllegalArgumentException("\"" + key + "\" cannot be \"" + text + "\"", unfit);
        }
    }

    private static String text(JsonElement owner, String key) {
        return member(owner, key, JsonElement::isJsonPrimitive).getAsString();
    }

    private static Stream<JsonElement> list(JsonElement owner, String key) {
        return member(owner, key, JsonElement::isJsonArray).getAsJsonArray().asList().stream();
    }

    private static JsonElement member(JsonElement owner, String key, Predicate<JsonElement> fits) {
        return Optional.ofNullable(
                        owner.isJsonObject() ? owner.getAsJsonObject().get(key) : null)
                .filter(fits)
                .orElseThrow(() -> new IllegalArgumentException("\"" + key + "\" is missing or of the wrong type"));
    }

    private static <T> JsonArray array(Collection<T> values, Function<T, JsonObject> writer) {
        JsonArray array = new JsonArray();
        values.forEach(value -> array.add(writer.apply(value)));
        return array;
    }

    private static JsonObject object(String... keysAndValues) {
        JsonObject object = new JsonObject();
        for (int key = 0; key < keysAndValues.length; key += 2) {
            object.addProperty(keysAndValues[key], keysAndValues[key + 1]);
        }
        return object;
    }
}
