package org.railbench.cegnet.config;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Where everything lies in the dual-port memory between a unit and its vehicle's computer. The boxes follow the fixed
 * regions without gaps: the car's own messages in the order of the map, then those of the other cars 1 to 4.
 */
public record MemoryLayout(List<Box> boxes) {
    public static final int SIZE = 0x400;
    public static final int FIRST_BOX = 0x0D2;
    /** The number of the car's own boxes; the other cars are 1 to 4. */
    public static final int OWN = 0;

    public static final List<Region> FIXED = List.of(
            new Region("INT_IN", 0x008, 4, "Interrupts INT_IN0 to INT_IN3, to the unit"),
            new Region("INT_OUT", 0x00C, 4, "Interrupts INT_OUT0 to INT_OUT3, from the unit"),
            new Region("VERSIONS", 0x020, 6, "Three versions, a word each"),
            new Region(
                    "COMMAND",
                    0x026,
                    1,
                    "Bits: 0 be master, 1 cancel, 2 VME interrupt, 6 LED, 7 request the node description"),
            new Region("SHORT_DESCRIPTION", 0x027, 13, "Short node description (INT_OUT3)"),
            new Region("FULL_DESCRIPTION", 0x034, 158, "Full node description (INT_OUT3)"));

    /** The fourth interrupt belongs to the node description. */
    private static final int MESSAGE_INTERRUPTS = 3;

    /** A part of the memory that is the same under every map. */
    public record Region(String name, int offset, int bytes, String content) {}

    /**
     * One car's copy of a message.
     *
     * @param interrupt n of INT_INn for an own box, and of INT_OUTn for another car's; empty if it must be polled
     */
    public record Box(Message message, int car, long offset, OptionalInt interrupt) {
        public int bytes() {
            return message.boxBytes();
        }

        public long end() {
            return offset + bytes();
        }
    }

    public MemoryLayout {
        boxes = List.copyOf(boxes);
    }

    /** Lays out a map, whether it {@link #fits} or not. */
    public static MemoryLayout of(PortMap map) {
        List<Box> boxes = new ArrayList<>();
        long offset = FIRST_BOX;
        for (int car = OWN; car < Protocol.MAX_CARS; car++) {
            for (int index = 0; index < map.messages().size(); index++) {
                OptionalInt interrupt = index < MESSAGE_INTERRUPTS ? OptionalInt.of(index) : OptionalInt.empty();
                Box box = new Box(map.messages().get(index), car, offset, interrupt);
                boxes.add(box);
                offset = box.end();
            }
        }
        return new MemoryLayout(boxes);
    }

    public Box box(Message message, int car) {
        return boxes.stream()
                .filter(box -> box.car() == car && box.message().equals(message))
                .findFirst()
                .orElseThrow();
    }

    /** The first offset after the boxes. */
    public long free() {
        return boxes.isEmpty() ? FIRST_BOX : boxes.get(boxes.size() - 1).end();
    }

    public boolean fits() {
        return free() <= SIZE;
    }
}
