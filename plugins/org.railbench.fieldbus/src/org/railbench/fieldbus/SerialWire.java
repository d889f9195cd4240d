package org.railbench.fieldbus;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.railbench.interlocking.Bus;

/** A serial port or pseudo-terminal. When it fails, reads throw until one of them has managed to open it again. */
public final class SerialWire implements Wire {
    private static final long LOOK_INTERVAL = Duration.ofMillis(1).toNanos() / 2;
    private static final long REOPEN_INTERVAL = Duration.ofMillis(250).toNanos();
    private static final int LONGEST_READ = 4096;
    /** A pseudo-terminal whose other end is not read fills up, and jSerialComm would then wait for ever. */
    private static final int UNANSWERED_LIMIT = 1024;

    private final String device;
    private final Bus bus;
    private final long openedAt = System.nanoTime();
    /** Null while the port is out of order. */
    private SerialPort port;

    private String fault = "";
    private long reopenAt;
    private int unanswered;

    private SerialWire(String device, Bus bus, SerialPort port) {
        this.device = device;
        this.bus = bus;
        this.port = port;
    }

    /** @throws IOException with a sentence for the user, if the port is missing, busy, forbidden or unsuitable */
    public static SerialWire open(String device, Bus bus) throws IOException {
        NativeLibrary.load();
        SerialWire wire = new SerialWire(device, bus, SerialPorts.open(device, bus));
        OpenWires.add(wire);
        return wire;
    }

    @Override
    public void write(byte[] characters) throws IOException {
        if (port == null) {
            throw new IOException(fault);
        }
        if (unanswered > UNANSWERED_LIMIT && port.bytesAvailable() == 0) {
            port.flushIOBuffers();
            unanswered = 0;
        }
        unanswered += characters.length;
        if (port.writeBytes(characters, characters.length) != characters.length) {
            throw disconnect();
        }
    }

    /** Polls, because the library's own time-outs count in tenths of a second and change the port's settings. */
    @Override
    public byte[] read(long timeoutNanos) throws IOException {
        long deadline = nanos() + timeoutNanos;
        if (port == null) {
            reopen(deadline);
        }
        int available = port.bytesAvailable();
        while (available == 0 && nanos() < deadline) {
            pause(Math.min(LOOK_INTERVAL, deadline - nanos()));
            available = port.bytesAvailable();
        }
        // A port stays "open" when its adapter is pulled; only a failing call shows it.
        if (available < 0) {
            throw disconnect();
        }
        byte[] buffer = new byte[Math.min(available, LONGEST_READ)];
        int count = available == 0 ? 0 : port.readBytes(buffer, buffer.length);
        if (count < 0) {
            throw disconnect();
        }
        unanswered = count > 0 ? 0 : unanswered;
        return Arrays.copyOf(buffer, count);
    }

    /**
     * Lets the output drain, and then changes the parity bit of the characters that follow.
     *
     * @param parity M for mark, S for space or N for none
     */
    public void switchParity(char parity) throws IOException {
        if (port == null) {
            throw new IOException(fault);
        }
        long deadline = nanos() + bus.timeout().toNanos();
        while (port.bytesAwaitingWrite() > 0 && nanos() < deadline) {
            pause(LOOK_INTERVAL);
        }
        int setting = parity == 'M' ? SerialPort.MARK_PARITY : SerialPort.SPACE_PARITY;
        if (port.bytesAwaitingWrite() > 0 || !port.setParity(parity == 'N' ? SerialPort.NO_PARITY : setting)) {
            throw new IOException(device + " cannot switch between mark and space parity.");
        }
    }

    @Override
    public long nanos() {
        return System.nanoTime() - openedAt;
    }

    @Override
    public void close() {
        release(device + " has been closed.");
        reopenAt = Long.MAX_VALUE;
        OpenWires.remove(this);
    }

    private void reopen(long deadline) throws IOException {
        pause(Math.max(LOOK_INTERVAL, Math.min(deadline, reopenAt) - nanos()));
        if (nanos() < reopenAt) {
            throw new IOException(fault);
        }
        reopenAt = nanos() + REOPEN_INTERVAL;
        try {
            port = SerialPorts.open(device, bus);
        } catch (IOException failure) {
            fault = failure.getMessage();
            throw failure;
        }
    }

    /** The old handle must go first, or it would keep the device busy and its name taken. */
    private IOException disconnect() {
        release(device + " has been disconnected.");
        reopenAt = nanos() + REOPEN_INTERVAL;
        return new IOException(fault);
    }

    private void release(String why) {
        if (port != null) {
            port.closePort();
            port = null;
        }
        fault = why;
    }

    /** An interrupt is kept for the caller, but must not turn waiting into spinning. */
    private static void pause(long nanos) {
        boolean interrupted = Thread.interrupted();
        if (SerialPorts.WINDOWS) {
            // Parking waits for the next tick of a 16 ms timer there; sleeping speeds that timer up.
            try {
                Thread.sleep(Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanos)));
            } catch (InterruptedException meanwhile) {
                interrupted = true;
            }
        } else {
            LockSupport.parkNanos(nanos);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
