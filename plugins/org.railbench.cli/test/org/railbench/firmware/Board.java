package org.railbench.firmware;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.fieldbus.Frame;
import org.railbench.fieldbus.table.ChipPins;
import org.railbench.interlocking.FieldModule;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;

/** A HEX file running in gpsim, with a master on its UART and a contact on each input. A cycle is a microsecond. */
final class Board implements AutoCloseable {
    static final int RX = 1 << 9;
    static final int TX = 1 << 10;
    static final int BUS_DRIVER = 1 << 11;

    /** A character that arrives in the very cycle of the break is printed after its notice. */
    private static final Pattern RECEIVED =
            Pattern.compile("(?s)running\\.\\.\\.\n(.*?)cycle break[^\n]*\n(.?)(?:0x0{6}| could not decode)");

    private static final Pattern PORTS = Pattern.compile("(?s)porta = 0x(\\w+).*portb = 0x(\\w+)");
    private static final int QUEUE = 32;

    private final Gpsim gpsim;
    private final int address;
    private final int baud;
    private final StringBuilder received = new StringBuilder();
    private int outputs;
    private long micros;

    Board(Path hex, FieldModule module, int baud) throws IOException {
        this.address = module.address();
        this.baud = baud;
        gpsim = new Gpsim(hex.getParent());
        gpsim.run("""
                processor p16f628
                load %s
                frequency 4000000
                module library libgpsim_modules
                module load usart master
                node to_chip
                node from_chip
                attach to_chip master.TXPIN portb1
                attach from_chip master.RXPIN portb2
                master.txbaud = %s
                master.rxbaud = %2$s
                master.console = true""".formatted(hex.getFileName(), baud));
        for (Register register : module.registers()) {
            register.pins().forEach(pin -> connect(pin, register.direction()));
        }
    }

    /** An input, and the open-drain output, get a pull-up unless the chip has one. Other outputs get a load. */
    private void connect(Pin pin, Register.Direction direction) {
        int number = ChipPins.number(pin);
        boolean input = direction == Register.Direction.READ;
        if ((outputs & 1 << number) != 0) {
            return;
        }
        String script = "node wire#\nattach wire# port" + (number < 8 ? "a" : "b") + number % 8;
        if (!input || number < 8) {
            script += "\nmodule load " + (input || number == 4 ? "pullup" : "pulldown")
                    + " load#\nload#.resistance = 2700.0\nattach wire# load#.pin";
        }
        if (input) {
            script += """

                    module load switch contact#
                    module load pulldown ground#
                    ground#.resistance = 10.0
                    node return#
                    attach return# ground#.pin contact#.B
                    attach wire# contact#.A""";
        } else {
            outputs |= 1 << number;
        }
        gpsim.run(script.replace("#", "_" + number));
    }

    long micros() {
        return micros;
    }

    void runUntil(long end) {
        String printed = gpsim.run("break c " + end + "\nrun");
        Matcher run = RECEIVED.matcher(printed);
        if (end <= micros || !run.find()) {
            throw new IllegalStateException("Cannot run from " + micros + " to " + end + ": " + printed);
        }
        received.append(run.group(1)).append(run.group(2));
        micros = end;
    }

    void runMillis(int millis) {
        runUntil(micros + millis * 1000L);
    }

    /** gpsim's master leaves an idle bit after each character. */
    long sendingMicros(int characters) {
        return characters * 11_000_000L / baud;
    }

    /** Starts to send, without letting time pass. */
    void queue(String characters) {
        StringBuilder script = new StringBuilder();
        characters.chars().forEach(character -> script.append("master.tx = " + character + "\n"));
        gpsim.run(script.toString().strip());
    }

    void send(String characters) {
        for (int start = 0; start < characters.length(); start += QUEUE) {
            String piece = characters.substring(start, Math.min(characters.length(), start + QUEUE));
            queue(piece);
            runUntil(micros + sendingMicros(piece.length()));
        }
    }

    /** What the module has sent since this was last asked. */
    String takeReceived() {
        String text = received.toString();
        received.setLength(0);
        return text;
    }

    /** Sends, and listens until the module is done with the bus. */
    String exchange(String characters) {
        send(characters);
        do {
            runMillis(10);
        } while ((levels() & BUS_DRIVER) != 0);
        return takeReceived();
    }

    void write(int register, int code) {
        String request = text(Frame.ofWords(address, Frame.WRITE, register, code));
        assertEquals(request, exchange(request));
    }

    void assertReads(int function, int register, int value) {
        assertEquals(
                text(new Frame(address, function, List.of(2, value >> 8, value & 0xFF))),
                exchange(text(Frame.ofWords(address, function, register, 1))),
                "module " + address + ", function " + function + ", register " + register);
    }

    void setContact(Pin pin, boolean active) {
        gpsim.run("contact_" + ChipPins.number(pin) + ".state = " + active);
    }

    /** The mask of all pins that are high. */
    int levels() {
        return PORTS.matcher(gpsim.run("porta\nportb"))
                .results()
                .mapToInt(ports -> Integer.parseInt(ports.group(1), 16) | Integer.parseInt(ports.group(2), 16) << 8)
                .findFirst()
                .orElseThrow();
    }

    int drivenPins() {
        return levels() & outputs;
    }

    /** Reaches into the chip, to cause what cannot be caused from its pins. */
    void tamper(String command) {
        gpsim.run(command);
    }

    static String text(Frame frame) {
        return new String(frame.encode(), ISO_8859_1);
    }

    @Override
    public void close() {
        gpsim.close();
    }
}
