package org.railbench.fieldbus;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A Modbus ASCII frame: a request or a reply. */
public record Frame(int address, int function, List<Integer> data) {
    public static final int BROADCAST = 0;
    public static final int READ_HOLDING = 3;
    public static final int READ_INPUT = 4;
    public static final int WRITE = 6;
    /** Added to the function in a reply that refuses the request. */
    public static final int EXCEPTION = 0x80;

    public Frame {
        data = List.copyOf(data);
    }

    /** A frame whose data are 16-bit words, as in every request. */
    public static Frame ofWords(int address, int function, int... words) {
        List<Integer> data = new ArrayList<>();
        for (int word : words) {
            data.add(word >> 8 & 0xFF);
            data.add(word & 0xFF);
        }
        return new Frame(address, function, data);
    }

    /** The 16-bit word that starts at that byte of the data. */
    public int word(int offset) {
        return data.get(offset) << 8 | data.get(offset + 1);
    }

    /** Whether this asks for registers. No reply looks like that: its data have an odd length. */
    public boolean isReadRequest() {
        return (function == READ_HOLDING || function == READ_INPUT) && data.size() == 4;
    }

    /** Whether this could be the reply to that read or write. */
    public boolean answers(Frame request) {
        if (address != request.address) {
            return false;
        }
        if (function == request.function + EXCEPTION) {
            return data.size() == 1;
        }
        if (request.function == WRITE) {
            return equals(request);
        }
        int bytes = 2 * request.word(2);
        return function == request.function && data.size() == bytes + 1 && data.get(0) == bytes;
    }

    /** The characters on the wire, from the colon to the line feed. */
    public byte[] encode() {
        byte[] binary = new byte[data.size() + 3];
        binary[0] = (byte) address;
        binary[1] = (byte) function;
        int sum = address + function;
        for (int position = 0; position < data.size(); position++) {
            binary[position + 2] = data.get(position).byteValue();
            sum += data.get(position);
        }
        binary[binary.length - 1] = (byte) -sum;
        return (":" + HexFormat.of().withUpperCase().formatHex(binary) + "\r\n").getBytes(StandardCharsets.US_ASCII);
    }
}
