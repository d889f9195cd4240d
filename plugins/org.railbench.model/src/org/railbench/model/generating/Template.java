package org.railbench.model.generating;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.StringSubstitutor;

/** Fills in the ${placeholders} of a text. */
public final class Template {
    private Template() {}

    /** The text is the resource of that name beside the class. */
    public static String fill(Class<?> owner, String name, Map<String, ?> values) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            return fill(new String(in.readAllBytes(), UTF_8), values);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String fill(String template, Map<String, ?> values) {
        // A user's text may look like a placeholder.
        return new StringSubstitutor(values)
                .setDisableSubstitutionInValues(true)
                .setEnableUndefinedVariableException(true)
                .replace(template);
    }

    /** The text of each item, one after another. */
    public static <T> String each(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining());
    }
}
