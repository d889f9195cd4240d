package org.railbench.dsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Block;
import org.railbench.signing.SigningException;
import org.railbench.signing.SigningKey;
import org.railbench.station.library.StagedFolder;

/** Generates everything for some checked files. The command line and the IDE both build through it. */
public final class ProjectBuild {
    /** Follows a build, and can stop it. */
    public interface Progress {
        Progress NONE = name -> true;

        /** Called before each station or other block is generated. False cancels the build. */
        boolean proceedWith(String name);

        /** Asked once more when all is generated, before anything is replaced. */
        default boolean isCancelled() {
            return false;
        }
    }

    private record Claim(Block block, Location place) {}

    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Product> products = new ArrayList<>();
    private final Map<String, Claim> byFolder = new HashMap<>();

    /** @param documents as {@link RailLanguage#check} gives them */
    public ProjectBuild(List<RailDocument> documents) {
        for (RailDocument document : documents) {
            diagnostics.addAll(document.diagnostics());
            if (!document.hasErrors()) {
                Product.allOf(document).forEach(product -> add(document, product));
            }
        }
    }

    /** The documents' findings, and those about the documents together. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** How many folders a build writes. */
    public int count() {
        return products.size();
    }

    /** What is built, such as "2 stations and 1 radio bus". */
    public String summary() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        products.forEach(product -> counts.merge(Blocks.kindOf(product.block()), 1, Integer::sum));
        List<String> parts = new ArrayList<>();
        counts.forEach(
                (kind, count) -> parts.add(Wording.count(count, count > 1 && kind.endsWith("s") ? kind + "e" : kind)));
        return parts.isEmpty() ? "nothing" : Wording.and(parts);
    }

    /**
     * Writes a folder for each station, radio bus, radio network and CegNet installation, and returns the files written. There must be no errors.
     *
     * @throws CancellationException if the progress asks for it; the previous output is then untouched
     */
    public List<Path> write(Path output, Optional<SigningKey> key, Progress progress)
            throws IOException, SigningException {
        if (hasErrors()) {
            throw new IllegalStateException("A project with errors cannot be built");
        }
        List<StagedFolder> folders = new ArrayList<>();
        try {
            for (Product product : products) {
                cancelIf(!progress.proceedWith(product.block().getName()));
                StagedFolder folder = new StagedFolder(output, product.block().getName());
                folders.add(folder);
                product.generator().writeInto(folder);
                if (key.isPresent()) {
                    key.get().sign(folder.stagedLibrary());
                }
            }
            cancelIf(progress.isCancelled());
            List<Path> written = new ArrayList<>();
            for (StagedFolder folder : folders) {
                folder.lostSignatures().ifPresent(warnings::add);
                written.addAll(folder.publish());
            }
            return written;
        } finally {
            for (StagedFolder folder : folders) {
                folder.close();
            }
        }
    }

    /** What the user should know about the output that {@link #write} has replaced. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private static void cancelIf(boolean cancelled) {
        if (cancelled) {
            throw new CancellationException("The build was cancelled, and nothing was written.");
        }
    }

    private void add(RailDocument document, Product product) {
        Block block = product.block();
        Location place = document.locate(block);
        // Windows and macOS do not tell folders apart by case.
        Claim earlier = byFolder.putIfAbsent(block.getName().toLowerCase(Locale.ROOT), new Claim(block, place));
        if (earlier != null) {
            diagnostics.add(new Diagnostic(
                    Blocks.clashOf(block, earlier.block()),
                    "%s %s would be built into the same folder as the one at %s:%d. Rename one, or build them apart."
                            .formatted(
                                    Wording.capitalised(Blocks.kindOf(block)),
                                    block.getName(),
                                    earlier.place().file(),
                                    earlier.place().line()),
                    place));
        }
        products.add(product);
    }
}
