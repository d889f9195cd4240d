package org.railbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.cegnet.capture.PcapWriter;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.Datagram;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Settings;
import org.railbench.cegnet.config.VehicleType;
import org.railbench.cegnet.simulation.Simulation;
import org.railbench.cegnet.unit.Nanos;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.Frame;
import org.railbench.cegnet.wire.Member;
import org.railbench.cegnet.wire.Vxlan;
import org.railbench.ui.monitor.consist.ConsistView;
import org.railbench.ui.projects.Editors;

class ConsistViewTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @TempDir
    Path folder;

    private Widgets widgets;
    private ConsistView view;

    @BeforeEach
    void openBrno() throws IOException, CoreException {
        Editors.open(Ui.page(), project.file("brno.rail", TestProject.example("lf2-brno/lf2-brno.rail")));
        widgets = Widgets.ofView(ConsistView.ID);
        view = (ConsistView) Ui.page().findView(ConsistView.ID);
        Ui.waitUntil(
                "the consists are offered", () -> widgets.button("Simulate").isEnabled());
    }

    @AfterEach
    void closeView() {
        Ui.page().hideView(view);
    }

    private Canvas canvas() {
        return widgets.all(Canvas.class).stream()
                .filter(canvas -> canvas.getClass() == Canvas.class)
                .findFirst()
                .orElseThrow();
    }

    /** The cars as the drawing describes them, the tables, and the labels. */
    private String shown() {
        return canvas().getToolTipText() + "\n"
                + widgets.all(Table.class).stream()
                        .flatMap(table -> Stream.of(table.getItems()))
                        .map(item -> item.getText(0).strip() + " = " + item.getText(1) + "\n")
                        .collect(Collectors.joining())
                + widgets.words();
    }

    private void await(String words) {
        Ui.waitUntil("the view shows " + words, () -> shown().contains(words));
    }

    private void type(String event) {
        Text field = widgets.first(Text.class);
        field.setText(event);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    @Test
    void theSimulatorTakesEventsAndShowsLiveValues() {
        widgets.click("Simulate");
        await("Rear: Slave, 192.168.1.22, orientation same, link 1 up, link 2 down");
        type("set Front traction 61.5");
        await("traction = 61.5 %");
        widgets.click("Couple Reversed");
        await("car3: Slave, 192.168.1.24, orientation opposite");

        Event right = new Event();
        right.keyCode = SWT.ARROW_RIGHT;
        canvas().notifyListeners(SWT.KeyDown, right);
        widgets.click("Use Cab");
        await("Front: Slave, 192.168.1.19");
        await("Rear is master, with 2 slaves.");
        type("fial 1");
        await("Did you mean fail?");
        widgets.click("Fail Unit");
        await("No car is master.");
        widgets.click("Stop");
        assertFalse(shown().contains("192.168"), shown());
    }

    @Test
    void aTruncatedCaptureIsShownAtItsEndAndAtAnyEarlierTime() throws IOException {
        VehicleType type = new VehicleType("T", 5, 20, 10, PortMap.DEFAULT);
        Simulation simulation = new Simulation(
                new Consist(
                        "C",
                        List.of(new Car("a", type, false), new Car("b", type, true), new Car("c", type, false)),
                        0),
                event -> {});
        PcapWriter writer = new PcapWriter();
        simulation.tap(simulation.car("a"), writer::add);
        simulation.runUntil(2 * Nanos.SECOND);
        simulation.fail(simulation.car("b"));
        simulation.runUntil(3 * Nanos.SECOND);
        byte[] whole = writer.bytes();

        view.openCapture(Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole, whole.length - 3)));
        await("car2: Slave, outage");
        widgets.assertSays("The capture is truncated");
        Scale time = widgets.first(Scale.class);
        time.setSelection(time.getMaximum() / 2);
        time.notifyListeners(SWT.Selection, new Event());
        await("car2: Slave, 192.168.1.22, orientation opposite");
        widgets.click("Play");
        await("car2: Slave, outage");

        view.openCapture(Files.writeString(folder.resolve("notes.pcap"), "no capture"));
        await("notes.pcap cannot be read as a capture");
    }

    @Test
    void whatArrivesOnASocketIsDecoded() throws IOException {
        InetSocketAddress address;
        try (DatagramSocket free = new DatagramSocket(new InetSocketAddress("127.0.0.1", 0))) {
            address = (InetSocketAddress) free.getLocalSocketAddress();
        }
        view.listen("127.0.0.1:" + address.getPort());
        await("No CegNet frame was seen.");
        int[] words = new int[15];
        words[0] = 125;
        Frame frame = new Frame(
                new Member(Addresses.MASTER, 1),
                Frame.TO_ALL,
                0xC002,
                0xC005,
                new Datagram(1, words).pack(Settings.DEFAULT));
        try (DatagramChannel channel = DatagramChannel.open().bind(new InetSocketAddress("127.0.0.1", 0))) {
            channel.send(Vxlan.wrap(frame, ByteBuffer.allocate(200)), address);
        }
        await("traction = was 12.5 %");

        view.listen("no-such-if");
        await("There is no interface no-such-if");
    }
}
