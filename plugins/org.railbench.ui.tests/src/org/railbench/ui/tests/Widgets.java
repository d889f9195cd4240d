package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.wizard.ProgressMonitorPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;

/** Finds the widgets of a window or view by what they show, and works them as a user would. */
public record Widgets(Control root) {
    /** Runs one of the workbench's commands, such as {@code generate}, and returns the dialog that it opens. */
    public static Widgets ofCommand(String command, String title) throws CommandException {
        Ui.page()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand("org.railbench.ui." + command, null);
        Ui.flush();
        return new Widgets(Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .orElseThrow());
    }

    public static Widgets ofView(String id) throws PartInitException {
        IViewPart view = Ui.page().showView(id);
        Ui.waitForJobs();
        return new Widgets((Control) view.getSite().getService(MPart.class).getWidget());
    }

    /** Those that can be seen, in the order of their making. */
    public <T extends Control> List<T> all(Class<T> type) {
        return within(root).filter(type::isInstance).map(type::cast).toList();
    }

    public <T extends Control> T first(Class<T> type) {
        return all(type).get(0);
    }

    public <T extends Control> T evenIfHidden(Class<T> type) {
        return all(Composite.class).stream()
                .flatMap(parent -> Arrays.stream(parent.getChildren()))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Fills in the field that follows a label. */
    public Widgets enter(String label, Object value) {
        Control field = within(root)
                .dropWhile(control -> !(control instanceof Label found
                        && plain(found.getText()).equals(label)))
                .skip(1)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No field " + label));
        assertTrue(field.isEnabled(), label + " is greyed out");
        ((Text) field).setText(value.toString());
        return this;
    }

    public Button button(String label) {
        return all(Button.class).stream()
                .filter(button -> plain(button.getText()).equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + label));
    }

    public Widgets click(String label) {
        Button button = button(label);
        assertTrue(button.isEnabled(), () -> label + " is greyed out: " + words());
        button.setSelection(true);
        button.notifyListeners(SWT.Selection, new Event());
        Ui.waitForJobs();
        return this;
    }

    /** A pipe with this text. A wizard that reads it is under way, and cannot get further until it is cancelled. */
    public Path cancelOnReading(Path folder, String text) throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe.rail");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        IProgressMonitor progress = evenIfHidden(ProgressMonitorPart.class);
        CompletableFuture.runAsync(() -> {
            try (Writer source = Files.newBufferedWriter(pipe)) {
                progress.setCanceled(true);
                source.write(text);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        return pipe;
    }

    /** All that the labels and text fields show, a line each. */
    public String words() {
        return Stream.of(
                        all(Label.class).stream().map(Label::getText),
                        all(CLabel.class).stream().map(CLabel::getText),
                        all(Text.class).stream().map(Text::getText))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n"));
    }

    public Widgets assertSays(String expected) {
        assertTrue(words().contains(expected), () -> "Expected \"" + expected + "\" in:\n" + words());
        return this;
    }

    private static Stream<Control> within(Control control) {
        if (!control.getVisible()) {
            return Stream.empty();
        }
        Stream<Control> children =
                control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(control), children.flatMap(Widgets::within));
    }

    private static String plain(String label) {
        return label.replace("&", "");
    }
}
