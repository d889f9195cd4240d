package org.railbench.cegnet.config;

/**
 * An application message, which every car of a formed consist sends to all others in each period.
 *
 * @param words the data words, without the header
 * @param priority as declared; the units go by {@link Priority#ofPort}
 * @param boxBytes what each car's copy is given in the dual-port memory
 */
public record Message(
        String name, int words, int periodMillis, Priority priority, Port master, Port slave, int boxBytes) {
    /** A message whose box is just large enough. */
    public Message(String name, int words, int periodMillis, Priority priority, Port master, Port slave) {
        this(name, words, periodMillis, priority, master, slave, bytesInMemory(words));
    }

    /** In memory the data words come with a counter, a checksum and a count of transfer errors. */
    public static int bytesInMemory(int words) {
        return 2 * (words + 3);
    }

    public Port port(Role role) {
        return role == Role.MASTER ? master : slave;
    }

    public int frameBytes() {
        return Protocol.frameBytes(words);
    }
}
