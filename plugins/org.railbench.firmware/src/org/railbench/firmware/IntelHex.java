package org.railbench.firmware;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;

/** The 8-bit Intel HEX format that PIC programmers read, as bytes by their address. */
final class IntelHex {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int DATA = 0;
    private static final int END = 1;
    private static final int HEAD_BYTES = 4;
    private static final int LINE_BYTES = 16;

    private IntelHex() {}

    /** Reads the assembler's output. Throws {@link IllegalArgumentException} if it is damaged or cut short. */
    static SortedMap<Integer, Byte> parse(String text) {
        SortedMap<Integer, Byte> memory = new TreeMap<>();
        for (String line : text.lines().toList()) {
            byte[] bytes = line.startsWith(":") ? HEX.parseHex(line.substring(1)) : new byte[0];
            if (bytes.length <= HEAD_BYTES || bytes.length != HEAD_BYTES + bytes[0] + 1 || sum(bytes) != 0) {
                throw new IllegalArgumentException("Damaged HEX record " + line);
            }
            if (bytes[HEAD_BYTES - 1] == END) {
                return memory;
            }
            int address = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort(1));
            for (int offset = 0; offset < bytes[0]; offset++) {
                memory.put(address + offset, bytes[HEAD_BYTES + offset]);
            }
        }
        throw new IllegalArgumentException("The HEX file has no end record");
    }

    static String format(SortedMap<Integer, Byte> memory) {
        StringBuilder text = new StringBuilder();
        SortedMap<Integer, Byte> rest = memory;
        while (!rest.isEmpty()) {
            int start = rest.firstKey();
            int end = start + 1;
            while (end % LINE_BYTES != 0 && memory.containsKey(end)) {
                end++;
            }
            text.append(line(start, DATA, memory.subMap(start, end)));
            rest = memory.tailMap(end);
        }
        return text.append(line(0, END, rest)).toString();
    }

    private static String line(int address, int type, SortedMap<Integer, Byte> data) {
        ByteBuffer bytes = ByteBuffer.allocate(HEAD_BYTES + data.size() + 1);
        bytes.put((byte) data.size()).putShort((short) address).put((byte) type);
        data.values().forEach(bytes::put);
        bytes.put((byte) -sum(bytes.array()));
        return ":" + HEX.formatHex(bytes.array()) + "\r\n";
    }

    private static byte sum(byte[] bytes) {
        byte sum = 0;
        for (byte value : bytes) {
            sum += value;
        }
        return sum;
    }
}
