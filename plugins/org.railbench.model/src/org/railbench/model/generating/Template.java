package org.railbench.model.generating;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;

/** Fills in a text that lies beside a class. */
public final class Template {
    private Template() {}

    public static String fill(Class<?> owner, String name, Map<String, ?> values) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            // A user's text may look like a placeholder.
            return new StringSubstitutor(values)
                    .setDisableSubstitutionInValues(true)
                    .setEnableUndefinedVariableException(true)
                    .replace(new String(in.readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
