package org.railbench.exchange.layouts.tree;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.exchange.layouts.source.SourceException;

/**
 * Reads JSON as tags. A member that is an object is a child, and any other an attribute. Each item of an array is a
 * child with the array's name: a plain one has the attribute value, and an array its items as attributes 0, 1 and so on.
 */
public final class JsonTree {
    private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

    private final JsonReader json;
    private int count;

    private JsonTree(String text) {
        json = new JsonReader(new StringReader(text));
    }

    public static Tag parse(String text) {
        JsonTree tree = new JsonTree(text);
        try {
            Tag root = tree.item(null, "file");
            tree.json.peek();
            return root;
        } catch (IOException bad) {
            String cause = String.valueOf(bad.getMessage()).replaceFirst("(?s) at line .*", "");
            throw new SourceException(
                    tree.place(1),
                    tree.place(2),
                    "This is not well-formed JSON"
                            + (cause.startsWith("Use JsonReader")
                                    ? ", which has no comments, NaN or trailing commas."
                                    : ": " + cause + "."));
        }
    }

    /** The reader tells its line and column only in its description. */
    private int place(int group) {
        Matcher place = PLACE.matcher(json.toString());
        return place.find() ? Integer.parseInt(place.group(group)) : 1;
    }

    private Tag item(Tag parent, String name) throws IOException {
        JsonToken token = json.peek();
        Tag tag = new Tag(parent, name, place(1), ++count);
        if (token == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
            while (json.hasNext()) {
                member(tag, json.nextName());
            }
            json.endObject();
        } else if (token == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            for (int index = 0; json.hasNext(); index++) {
                member(tag, String.valueOf(index));
            }
            json.endArray();
        } else {
            member(tag, "value");
        }
        return tag;
    }

    private void member(Tag owner, String name) throws IOException {
        switch (json.peek()) {
            case BEGIN_OBJECT -> item(owner, name);
            case BEGIN_ARRAY -> items(owner, name);
            case NULL -> json.nextNull();
            case BOOLEAN -> owner.put(name, String.valueOf(json.nextBoolean()));
            default -> owner.put(name, json.nextString());
        }
    }

    private void items(Tag owner, String name) throws IOException {
        json.beginArray();
        while (json.hasNext()) {
            item(owner, name);
        }
        json.endArray();
    }
}
