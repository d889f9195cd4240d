package org.railbench.fieldbus;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.railbench.interlocking.Bus;

/** Lists the ports and opens one, or says in a sentence why that cannot be done. */
public final class SerialPorts {
    static final boolean WINDOWS = File.separatorChar == '\\';

    /** @param device what to give as the port's name */
    public record Found(String device, String description) {}

    private SerialPorts() {}

    /** The ports that the system knows of, which leaves out pseudo-terminals. It opens none. */
    public static List<Found> list() throws IOException {
        NativeLibrary.load();
        return Stream.of(SerialPort.getCommPorts())
                .map(port -> new Found(
                        WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(), port.getPortDescription()))
                // By length first, so that COM3 comes before COM10.
                .sorted(Comparator.comparingInt((Found port) -> port.device().length())
                        .thenComparing(Found::device))
                .toList();
    }

    static SerialPort open(String device, Bus bus) throws IOException {
        SerialPort port = find(device);
        String framing = bus.framing();
        port.setComPortParameters(
                bus.baud(),
                Character.digit(framing.charAt(0), 10),
                framing.charAt(2) == '2' ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
                switch (framing.charAt(1)) {
                    case 'E' -> SerialPort.EVEN_PARITY;
                    case 'O' -> SerialPort.ODD_PARITY;
                    default -> SerialPort.NO_PARITY;
                });
        if (!port.openPort(0)) {
            throw new IOException(explain(device, bus, port.getLastErrorCode(), WINDOWS));
        }
        // What came before the port was opened is of unknown age.
        port.flushIOBuffers();
        return port;
    }

    private static SerialPort find(String device) throws IOException {
        // Given a path that is missing, jSerialComm would open whatever has the same name in /dev.
        File inDev = new File("/dev", device);
        File file = !device.contains("/") && inDev.exists() ? inDev : new File(device);
        if (!WINDOWS && !file.exists()) {
            throw new IOException(missing(device));
        }
        if (!WINDOWS && (file.isFile() || file.isDirectory())) {
            throw new IOException(device + " is not a serial port.");
        }
        try {
            return SerialPort.getCommPort(WINDOWS ? device : file.getCanonicalPath());
        } catch (SerialPortInvalidPortException failure) {
            throw new IOException(missing(device), failure);
        }
    }

    /** @param error errno, or on Windows the system error code */
    static String explain(String device, Bus bus, int error, boolean windows) {
        String busy = device + " is already in use.";
        String unsuitable =
                "%s cannot be set to %d Bd %s (error %d). Is it a serial port? Pseudo-terminals take 8N1 only."
                        .formatted(device, bus.baud(), bus.framing(), error);
        if (windows) {
            return switch (error) {
                case 2, 3 -> missing(device);
                case 5, 32 -> busy;
                default -> unsuitable;
            };
        }
        return switch (error) {
            case 6, 19 -> missing(device);
            // The file has just been seen, so 2 is jSerialComm's word for a port that this process has open.
            case 2, 11, 16, 35 -> busy;
            case 1, 13 ->
                "This user may not open " + device + ". On Linux, join the group that owns it, often dialout.";
            default -> unsuitable;
        };
    }

    private static String missing(String device) {
        return "There is no serial port " + device + ". Is the adapter plugged in?";
    }
}
