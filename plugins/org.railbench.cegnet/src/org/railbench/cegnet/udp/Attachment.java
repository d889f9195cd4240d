package org.railbench.cegnet.udp;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railbench.cegnet.wire.Vxlan;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.diagnostics.Wording;

/**
 * Where one link meets this computer's network. There is no default: the user names each.
 *
 * @param local the address that datagrams are sent from
 * @param listen the address that they are received on
 * @param peer where they are sent
 */
public record Attachment(InetSocketAddress local, InetSocketAddress listen, InetSocketAddress peer) {
    private static final Pattern ENDPOINT =
            Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})(?::(\\d{1,5}))?");

    /** A link between two addresses. */
    public Attachment(InetSocketAddress local, InetSocketAddress peer) {
        this(local, local, peer);
    }

    /**
     * Reads {@code LOCAL=PEER}, or the name of a network interface, whose broadcast address then stands for the peer.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public static Attachment parse(String text) throws IOException {
        String[] sides = text.split("=", -1);
        if (sides.length == 2) {
            return new Attachment(endpoint(sides[0]), endpoint(sides[1]));
        }
        if (isEndpoint(text)) {
            throw new IllegalArgumentException("Give the neighbour's address too, as in " + text + "=127.0.0.1:5002.");
        }
        InterfaceAddress address = addressOf(text);
        InetAddress all = broadcast(address)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "Interface " + text
                                        + " has no broadcast address. Give both ends of the link, as in 127.0.0.1:5001=127.0.0.1:5002."));
        InetSocketAddress everyone = new InetSocketAddress(all, Vxlan.PORT);
        return new Attachment(new InetSocketAddress(address.getAddress(), 0), everyone, everyone);
    }

    static boolean isEndpoint(String text) {
        return ENDPOINT.matcher(text).matches();
    }

    /** Reads {@code ADDRESS[:PORT]}. Names are not looked up, and the address of all interfaces is refused. */
    public static InetSocketAddress endpoint(String text) {
        Matcher parts = ENDPOINT.matcher(text);
        if (parts.matches()
                && IntStream.rangeClosed(1, 4).allMatch(part -> Integer.parseInt(parts.group(part)) <= 0xFF)) {
            int port = parts.group(5) == null ? Vxlan.PORT : Integer.parseInt(parts.group(5));
            if (port > 0 && port <= 0xFFFF && Integer.parseInt(parts.group(1)) != 0) {
                String address = IntStream.rangeClosed(1, 4)
                        .mapToObj(part -> Integer.valueOf(parts.group(part)).toString())
                        .collect(Collectors.joining("."));
                return new InetSocketAddress(address, port);
            }
        }
        throw new IllegalArgumentException(
                "'" + text + "' is not one IPv4 address with a port, such as 127.0.0.1:5001.");
    }

    /** The interfaces that have an IPv4 address. */
    public static List<String> interfaceNames() throws SocketException {
        return NetworkInterface.networkInterfaces()
                .filter(candidate -> ipv4(candidate).isPresent())
                .map(NetworkInterface::getName)
                .sorted()
                .toList();
    }

    static InterfaceAddress addressOf(String name) throws SocketException {
        Optional<InterfaceAddress> address =
                Optional.ofNullable(NetworkInterface.getByName(name)).flatMap(Attachment::ipv4);
        if (address.isEmpty()) {
            List<String> names = interfaceNames();
            throw new IllegalArgumentException(
                    "There is no interface " + name + " with an IPv4 address. This computer has "
                            + Wording.commas(names) + "." + Spelling.didYouMean(name, names));
        }
        return address.get();
    }

    /** From the prefix, since an address is often assigned without naming its subnet's broadcast address. */
    static Optional<InetAddress> broadcast(InterfaceAddress address) throws UnknownHostException {
        int hostBits = Integer.SIZE - address.getNetworkPrefixLength();
        if (address.getBroadcast() == null || hostBits < 2 || hostBits == Integer.SIZE) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(address.getAddress().getAddress());
        return Optional.of(InetAddress.getByAddress(
                bytes.putInt(0, bytes.getInt(0) | (1 << hostBits) - 1).array()));
    }

    private static Optional<InterfaceAddress> ipv4(NetworkInterface candidate) {
        return candidate.getInterfaceAddresses().stream()
                .filter(address -> address.getAddress() instanceof Inet4Address)
                .findFirst();
    }

    boolean isBroadcast() {
        return !listen.equals(local);
    }
}
