package org.railbench.dsl;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.railbench.dsl.text.SourceText;

/** Keeps what a reader made of the files of one folder, until it is given a file of another. */
final class FolderMemory implements Function<SourceText, RailDocument> {
    private final Function<SourceText, RailDocument> reader;
    private final Map<String, RailDocument> byName = new HashMap<>();
    private String folder;

    FolderMemory(Function<SourceText, RailDocument> reader) {
        this.reader = reader;
    }

    @Override
    public RailDocument apply(SourceText source) {
        String parent = new File(source.name()).getParent();
        if (!Objects.equals(parent, folder)) {
            byName.clear();
            folder = parent;
        }
        return byName.compute(
                source.name(),
                (name, known) ->
                        known != null && known.source().text().equals(source.text()) ? known : reader.apply(source));
    }
}
