package org.railbench.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.TextCheck;
import org.railbench.dsl.text.TextFile;
import org.railbench.dsl.text.UnreadableTextException;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Location;

/** Keeps a file's problem markers: from its text as it is being edited while it is open, and else from the disk. */
public final class ProblemMarkers {
    public static final String TYPE = "org.railbench.ui.problem";

    /** The attribute that holds the check's code, such as unknown-name. */
    public static final String CODE = "code";

    /** The workspace refuses an attribute of more than 65,535 bytes. */
    private static final int LONGEST_MESSAGE = 20_000;

    private ProblemMarkers() {}

    /** Checks the file again. If it is open, that happens in the background. */
    public static void refresh(IFile file) throws CoreException {
        Optional<LiveDocument> open = LiveDocument.of(file);
        if (open.isPresent()) {
            open.get().recheck();
        } else if (file.exists() && file.getLocation() != null) {
            refreshFromDisk(file, file.getLocation().toPath());
        }
    }

    private static void refreshFromDisk(IFile file, Path path) throws CoreException {
        long stamp = file.getModificationStamp();
        List<Diagnostic> diagnostics;
        IDocument asOpened = new Document();
        try {
            TextFile saved = TextFile.read(path);
            asOpened.set(saved.source().text().replace("\n", saved.lineEnd()));
            diagnostics = RailLanguage.standalone().checkUnsaved(saved.source()).diagnostics();
        } catch (UnreadableTextException refused) {
            diagnostics = List.of(refused.diagnostic());
        } catch (IOException failure) {
            diagnostics = List.of(new Diagnostic(
                    TextCheck.NOT_TEXT, "The file cannot be read: " + failure, Location.startOf(path.toString())));
        }
        // After a change, or once an editor has opened, another check is on its way.
        replace(
                file,
                diagnostics,
                asOpened,
                () -> file.getModificationStamp() == stamp
                        && LiveDocument.of(file).isEmpty());
    }

    static void replace(IFile file, List<Diagnostic> diagnostics, IDocument document, BooleanSupplier wanted)
            throws CoreException {
        ICoreRunnable update = monitor -> {
            // Two checks that end together must not both add their markers.
            synchronized (ProblemMarkers.class) {
                if (file.exists() && wanted.getAsBoolean()) {
                    mark(file, diagnostics, document);
                }
            }
        };
        file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
    }

    /** Unchanged markers stay: the Quick Fix dialog holds on to one, and looking for its fixes causes a check. */
    private static void mark(IFile file, List<Diagnostic> diagnostics, IDocument document) throws CoreException {
        List<Map<String, Object>> wanted =
                diagnostics.stream().map(found -> attributesOf(found, document)).toList();
        IMarker[] markers = file.findMarkers(TYPE, false, IResource.DEPTH_ZERO);
        Set<Map<String, Object>> present = new HashSet<>();
        for (IMarker marker : markers) {
            present.add(attributesOf(marker));
        }
        if (markers.length != wanted.size() || !present.equals(new HashSet<>(wanted))) {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Map<String, Object> attributes : wanted) {
                file.createMarker(TYPE, attributes);
            }
        }
    }

    /** Empty if the user has just deleted the marker. */
    private static Map<String, Object> attributesOf(IMarker marker) {
        try {
            return marker.getAttributes();
        } catch (CoreException deleted) {
            return Map.of();
        }
    }

    private static Map<String, Object> attributesOf(Diagnostic diagnostic, IDocument document) {
        String message = diagnostic.message();
        Location place = diagnostic.location();
        int start = Offsets.inDocument(document, place.line(), place.column());
        return Map.of(
                IMarker.SEVERITY,
                diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.MESSAGE,
                message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
                IMarker.LINE_NUMBER,
                place.line(),
                IMarker.CHAR_START,
                start,
                IMarker.CHAR_END,
                start + place.length(),
                CODE,
                diagnostic.check().code());
    }
}
