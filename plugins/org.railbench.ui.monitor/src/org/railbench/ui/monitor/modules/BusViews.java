package org.railbench.ui.monitor.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.railbench.interlocking.Station;
import org.railbench.station.library.FileNames;
import org.railbench.ui.monitor.connect.Catalogue;

/** What the Modules, Bus Trace and Wiring Test views have in common. */
public final class BusViews {
    private BusViews() {}

    /** Runs the refresh at that interval for as long as the control exists, but not while it is out of sight. */
    public static void whileVisible(Control control, int millis, Runnable refresh) {
        control.getDisplay().timerExec(millis, () -> {
            if (!control.isDisposed()) {
                if (control.isVisible()) {
                    SafeRunner.run(refresh::run);
                }
                // The interval starts now, so that a slow machine still has time for the user.
                whileVisible(control, millis, refresh);
            }
        });
    }

    /** A label that takes the width that is left, and wraps. */
    public static Label words(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(120, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    public static void say(Label label, String words) {
        String escaped = LegacyActionTools.escapeMnemonics(words);
        if (!label.isDisposed() && !escaped.equals(label.getText())) {
            label.setText(escaped);
            label.requestLayout();
        }
    }

    public static void say(Button button, String words) {
        if (!words.equals(button.getText())) {
            button.setText(words);
            button.requestLayout();
        }
    }

    /** Removing a selected row would make GTK select its neighbour, and tell the listeners. */
    public static void resize(Table table, int rows) {
        if (rows < table.getItemCount()) {
            table.removeAll();
        }
        table.setItemCount(rows);
    }

    /** A row that needs attention is bold as well as red. */
    public static void fill(TableItem item, boolean alarming, String... cells) {
        item.setText(cells);
        item.setFont(alarming ? bold() : null);
        item.setForeground(alarming ? alarm(item.getParent()) : null);
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    /** A red that can be read on the control's ground, light or dark. */
    public static Color alarm(Control on) {
        return on.getBackground().getRGB().getHSB()[2] < 0.5
                ? new Color(0xFF, 0x8A, 0x80)
                : new Color(0xB0, 0x10, 0x10);
    }

    /** A file for that station: beside its source if that is in the workspace. */
    public static Path fileFor(Station station, String ending) {
        IPath folder = Catalogue.get().stations().stream()
                .filter(entry -> entry.name().equals(station.name()))
                .sorted(Comparator.comparing(entry -> !Catalogue.get().chosen().equals(Optional.of(entry))))
                .flatMap(entry -> Stream.ofNullable(entry.file().getParent().getLocation()))
                .findFirst()
                .orElse(ResourcesPlugin.getWorkspace().getRoot().getLocation());
        return folder.toPath().resolve(FileNames.of(station.name()) + ending);
    }

    /** @param replaces whether the file's content will be lost, so that the dialog asks first */
    public static Optional<Path> chooseFile(Control owner, int style, String title, Path suggestion, boolean replaces) {
        FileDialog dialog = new FileDialog(owner.getShell(), style);
        dialog.setText(title);
        dialog.setFilterPath(String.valueOf(suggestion.toAbsolutePath().getParent()));
        // Told to open a file that is not there, GTK forgets the folder too.
        if (style == SWT.SAVE || Files.exists(suggestion)) {
            dialog.setFileName(String.valueOf(suggestion.getFileName()));
        }
        dialog.setOverwrite(replaces);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Shows a new file in its project, if it is in one. Not for the UI thread. */
    public static void showInProject(Path file) throws CoreException {
        for (IFile inProject : ResourcesPlugin.getWorkspace()
                .getRoot()
                .findFilesForLocationURI(file.toAbsolutePath().toUri())) {
            inProject.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }
}
