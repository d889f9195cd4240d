package org.railbench.radio.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;

/** Fills in a text that lies beside this class. */
final class Template {
    private Template() {}

    static String fill(String name, Map<String, ?> values) {
        try (InputStream in = Template.class.getResourceAsStream(name)) {
            // A user's text may look like a placeholder.
            return new StringSubstitutor(values)
                    .setDisableSubstitutionInValues(true)
                    .replace(new String(in.readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
