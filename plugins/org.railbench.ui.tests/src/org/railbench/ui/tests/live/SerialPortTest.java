package org.railbench.ui.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railbench.ui.tests.live.Signaller.signal;
import static org.railbench.ui.tests.live.Signaller.track;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.commissioning.Connection;
import org.railbench.commissioning.Mode;
import org.railbench.ui.monitor.CurrentConnection;
import org.railbench.ui.monitor.drawing.Hue;
import org.railbench.ui.tests.Generate;
import org.railbench.ui.tests.TestProject;
import org.railbench.ui.tests.Widgets;

/** The panel on a pseudo-terminal, with Debian's pymodbus as Lhota's modules. */
class SerialPortTest {

    @RegisterExtension
    final TestProject project = new TestProject();

    @RegisterExtension
    final Signaller signaller = new Signaller();

    private Process modules;
    private Path port;
    private IFile station;

    @BeforeEach
    void startModules(@TempDir Path folder) throws IOException, CoreException {
        port = folder.resolve("adapter");
        Path script =
                Path.of(System.getProperty("railbench.root"), "plugins/org.railbench.ui.tests/pymodbus_station.py");
        modules = new ProcessBuilder("/usr/bin/python3", script.toString(), port.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertEquals("ready", modules.inputReader().readLine());
        station = project.lhota();
        signaller.edit(project, station);
    }

    @AfterEach
    void stopModules() {
        modules.destroy();
    }

    @Test
    void readSeesOccupationACutLinkAndRecovery() throws Exception {
        Widgets dialog = signaller.connectDialog();
        assertTrue(dialog.button("Read: " + Mode.READ.promise()).getSelection());
        dialog.first(Combo.class).setText(port + "-missing");
        dialog.click("Connect").assertSays("There is no serial port");
        dialog.first(Combo.class).setText(port.toString());
        dialog.click("Connect");
        signaller.awaitWords("READ Lhota on " + port + ", 9600 Bd 8N1");
        signaller.awaitPainted(track("1K"), Hue.GREY);
        Connection connection = CurrentConnection.get().connection().orElseThrow();

        tell("input 2 1 1");
        signaller.awaitPainted(track("1K"), Hue.RED);
        signaller.awaitPainted(track("2K"), Hue.GREY);
        signaller.setTrainRoute(signal("L"), signal("L2"));
        signaller.awaitWords("Setting a route needs Control.");

        tell("cut");
        signaller.awaitPainted(track("1K"), Hue.VIOLET);
        signaller.awaitLook(signal("L"), Hue.VIOLET);
        signaller.awaitWords("NO DATA");

        tell("input 2 2 1");
        tell("restore");
        signaller.awaitPainted(track("1K"), Hue.RED);
        signaller.awaitPainted(track("2K"), Hue.RED);
        signaller.awaitLook(signal("L"), Hue.GREY);
        assertSame(connection, CurrentConnection.get().connection().orElseThrow());
        assertEquals("0", tell("writes"));

        assertEquals(
                port.toString(), signaller.connectDialog().first(Combo.class).getText());
        signaller.dialog("Connect").click("Cancel");
    }

    @Test
    void controlNeedsAVerifiedLibraryAndAConfirmation() throws Exception {
        Path library = Generate.signed(project, station);
        Path altered =
                Files.write(project.folder().resolve("altered.jar"), Arrays.copyOf(Files.readAllBytes(library), 1000));
        Widgets dialog = signaller.connectDialog();
        dialog.first(Combo.class).setText(port.toString());
        Signaller.chooseRadio(dialog, "Control: " + Mode.CONTROL.promise());
        assertFalse(dialog.button("Connect").isEnabled());
        dialog.enter("Trusted certificates:", project.folder().resolve("key.pem"));
        dialog.enter("Library:", altered).click("Connect").assertSays("altered.jar ");

        dialog.enter("Library:", library).click("Connect");
        signaller.dialog("Take Control").assertSays("CN=Project lead").click("Cancel");
        assertEquals(Optional.empty(), CurrentConnection.get().feed());
        assertEquals("0", tell("writes"));

        dialog.click("Connect");
        signaller.dialog("Take Control").click("Take Control");
        signaller.awaitWords("CONTROL Lhota on " + port);
        signaller.awaitLook(signal("L"), Hue.GREY);
        assertNotEquals("0", tell("writes"));

        signaller.run("disconnect");
        signaller.dialog("End Control").click("Cancel");
        assertTrue(CurrentConnection.get().controlsEquipment());
    }

    private String tell(String order) throws IOException {
        modules.outputWriter().write(order + "\n");
        modules.outputWriter().flush();
        return modules.inputReader().readLine();
    }
}
