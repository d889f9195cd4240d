package org.railbench.cli.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** Prints nested maps and lists as JSON. */
final class Json {
    private static final Gson GSON =
            new GsonBuilder().disableHtmlEscaping().serializeNulls().create();

    private Json() {}

    /** An object whose keys keep the order given: key, value, key, value. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int key = 0; key < keysAndValues.length; key += 2) {
            object.put((String) keysAndValues[key], keysAndValues[key + 1]);
        }
        return object;
    }

    static void write(Map<String, Object> document, PrintWriter out) {
        GSON.newBuilder().setPrettyPrinting().create().toJson(document, out);
        out.println();
    }

    /** For a stream of objects, one a line. */
    static String line(Map<String, Object> object) {
        return GSON.toJson(object);
    }
}
