package org.railbench.cegnet.config;

import java.util.Locale;

/** The figures of CegNet that no configuration changes. */
public final class Protocol {
    public static final int MAX_CARS = 5;
    public static final int MAX_SEGMENT_METRES = 100;
    public static final int MIN_PERIOD_MILLIS = 20;
    public static final int LOW_PRIORITY_CYCLE_MILLIS = 2;
    public static final int QUEUE_CAPACITY = 10;
    public static final int LOST_FOR_OUTAGE = 3;

    public static final int FIRST_PORT = 0xC000;
    public static final int LAST_PORT = 0xFFFF;
    public static final int FIRST_LOW_PRIORITY_PORT = 0xC00A;
    /** The source port of a datagram that left its sender by interface 1. */
    public static final int INTERFACE_1_PORT = 0xC001;
    /** The source port of a datagram that left its sender by interface 2. */
    public static final int INTERFACE_2_PORT = 0xC002;

    public static final int MIN_FRAME_BYTES = 64;
    public static final int MAX_FRAME_BYTES = 1500;
    /** The headers of Ethernet, IP and UDP, and the frame check sequence. */
    public static final int FRAME_OVERHEAD_BYTES = 14 + 20 + 8 + 4;
    /** Counter, checksum and byte count. */
    public static final int HEADER_WORDS = 3;

    /** An IP and a MAC address in the slave table. */
    public static final int MEMBER_WORDS = 5;

    public static final int MAX_DATA_WORDS = (MAX_FRAME_BYTES - FRAME_OVERHEAD_BYTES) / 2 - HEADER_WORDS;

    private Protocol() {}

    /** The Ethernet frame that carries so many data words, padded to the least size. */
    public static int frameBytes(int dataWords) {
        return Math.max(MIN_FRAME_BYTES, FRAME_OVERHEAD_BYTES + 2 * (HEADER_WORDS + dataWords));
    }

    /** A port as people write it, such as 0xC005. */
    public static String portText(int port) {
        return String.format(Locale.ROOT, "0x%04X", port);
    }
}
