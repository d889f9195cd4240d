package org.railbench.radio.table;

/**
 * A row of the message table.
 *
 * @param meaning what it says, in the user's words; the name if there are none
 */
public record Message(String name, int address, int data, String meaning, Device sender, Device receiver) {
    public static final int PREAMBLE = 0xFF;
    public static final int SYNC = 0x5A;
    public static final int ACKNOWLEDGEMENT = 0xA2;
    public static final int MOST_BYTE = 0xFF;

    /** Whether the protocol itself uses that byte, so that it cannot be an address. */
    public static boolean isReserved(int address) {
        return address == PREAMBLE || address == SYNC || address == ACKNOWLEDGEMENT;
    }

    public static int checksum(int address, int data) {
        return (address + data) & MOST_BYTE;
    }

    public int checksum() {
        return checksum(address, data);
    }
}
