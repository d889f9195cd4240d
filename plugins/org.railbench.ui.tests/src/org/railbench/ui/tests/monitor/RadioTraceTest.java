package org.railbench.ui.tests.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.commissioning.trace.Excerpt;
import org.railbench.commissioning.trace.Message;
import org.railbench.commissioning.trace.Trace;
import org.railbench.commissioning.trace.TraceFilter;
import org.railbench.ui.monitor.trace.SharedTrace;
import org.railbench.ui.tests.TestProject;
import org.railbench.ui.tests.Ui;
import org.railbench.ui.tests.Widgets;

class RadioTraceTest {
    private static final String TITLE = "Trace Radio Traffic";
    private static final String LISTEN = "Listen on a serial port, without sending";

    @RegisterExtension
    final TestProject project = new TestProject();

    private final Trace trace = SharedTrace.get();

    @AfterEach
    void closeAll() {
        dialog().ifPresent(Shell::close);
        Ui.page().hideView(Ui.page().findView("org.railbench.ui.monitor.trace"));
    }

    @Test
    void aSimulatedCollisionIsTracedByName() throws CoreException, IOException, CommandException {
        project.file("radio.rail", TestProject.example("radio/radio.rail").replace("Reset ", "Restart "));
        Widgets dialog = open();
        assertTrue(dialog.first(Combo.class).getText().startsWith("Cab ("));
        dialog.click("Start");
        await("simulation finished");

        assertEquals(Message.Kind.FAULT, line("collision").kind());
        Message first = lines().stream()
                .filter(line -> line.meaning().endsWith(", acknowledged"))
                .findFirst()
                .orElseThrow();
        assertEquals("FF FF FF 5A 9A 01 9B A2", first.raw());
        assertTrue(first.meaning().startsWith("Restart"));
        assertEquals(
                5,
                lines().stream()
                        .filter(line -> line.meaning().endsWith(", acknowledged"))
                        .count());
        Ui.waitUntil("the view is open", () -> Ui.page().findView("org.railbench.ui.monitor.trace") != null);
    }

    @Test
    void aDeviceThatIsLeftOffIsGivenUp() throws CommandException {
        Widgets dialog = open();
        Table devices = dialog.all(Table.class).get(1);
        Stream.of(devices.getItems()).forEach(row -> row.setChecked(false));
        devices.notifyListeners(SWT.Selection, new Event());
        assertFalse(dialog.button("Start").isEnabled());
        devices.getItem(0).setChecked(true);
        devices.notifyListeners(SWT.Selection, new Event());
        dialog.click("Start");
        await("simulation finished");
        assertEquals(
                "VS67 gives up Reset: no acknowledgement after 3 tries",
                line("gives up").meaning());
    }

    @Test
    void aPortIsTracedUntilItIsStopped(@TempDir Path folder) throws CommandException, IOException {
        Path port = folder.resolve("port");
        Widgets dialog = open().click(LISTEN);
        dialog.all(Combo.class).get(1).setText(port.toString());
        dialog.click("Start");
        Ui.waitUntil("the port is refused", () -> dialog.words().contains("There is no serial port"));

        Process socat = new ProcessBuilder("socat", "-u", "stdin", "pty,raw,echo=0,link=port")
                .directory(folder.toFile())
                .start();
        try (OutputStream bus = socat.getOutputStream()) {
            Ui.waitUntil("the port is there", () -> Files.exists(port));
            dialog.click("Start");
            await("listening on");
            bus.write(HexFormat.of().parseHex("FFFFFF5A947105A2"));
            bus.flush();
            await("Simplex carrier present");
            assertEquals("radio Simplex", line("Simplex carrier present").source());
        } finally {
            socat.destroy();
        }
        await("disconnected");
        execute("stopRadio");
        await("stopped listening");
    }

    private Widgets open() throws CommandException {
        trace.clear();
        execute("traceRadio");
        Ui.waitUntil("the dialog is open", () -> dialog().isPresent());
        return new Widgets(dialog().orElseThrow());
    }

    private static void execute(String command) throws CommandException {
        PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.railbench.ui.monitor." + command, null);
    }

    private static Optional<Shell> dialog() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(TITLE))
                .findFirst();
    }

    private void await(String words) {
        Ui.waitUntil(
                "the trace says " + words,
                () -> dialog().isEmpty()
                        && lines().stream().anyMatch(line -> line.meaning().contains(words)));
    }

    private Message line(String words) {
        return lines().stream()
                .filter(line -> line.meaning().contains(words))
                .findFirst()
                .orElseThrow();
    }

    private List<Message> lines() {
        Excerpt all = trace.select(new TraceFilter("radio", Message.Kind.ROUTINE));
        return IntStream.range(0, all.size())
                .mapToObj(row -> all.line(row).message())
                .toList();
    }
}
