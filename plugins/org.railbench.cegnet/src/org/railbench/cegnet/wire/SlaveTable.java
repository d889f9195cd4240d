package org.railbench.cegnet.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railbench.cegnet.config.Protocol;

/** The members of a consist, or those found so far. */
public record SlaveTable(Member master, List<Member> slaves) {
    public SlaveTable {
        slaves = List.copyOf(slaves);
    }

    public List<Member> members() {
        return Stream.concat(Stream.of(master), slaves.stream()).toList();
    }

    public boolean lists(Member member) {
        return master.equals(member) || slaves.contains(member);
    }

    public SlaveTable with(List<Member> more) {
        return new SlaveTable(
                master, Stream.concat(slaves.stream(), more.stream()).toList());
    }

    /** Whether this can be a consist: few enough cars, none twice, and addresses without a gap. */
    public boolean isSound() {
        List<Member> members = members();
        List<Integer> addresses = members.stream().map(Member::address).toList();
        return master.address() == Addresses.MASTER
                && members.size() <= Protocol.MAX_CARS
                && members.stream().map(Member::mac).distinct().count() == members.size()
                && Set.copyOf(addresses).size() == members.size()
                && slaves.stream().allMatch(slave -> hasInnerNeighbour(slave, addresses));
    }

    /** Whether all slaves lie behind this interface of the master, nearest first. */
    public boolean liesBehind(End side) {
        return IntStream.range(0, slaves.size())
                .allMatch(n -> slaves.get(n).address() == Addresses.behind(side, n + 1));
    }

    private static boolean hasInnerNeighbour(Member slave, List<Integer> addresses) {
        return Addresses.position(slave.address()).stream()
                .anyMatch(position -> addresses.contains(Addresses.at(position - Integer.signum(position))));
    }

    int[] words() {
        return IntStream.concat(
                        IntStream.of(slaves.size()),
                        members().stream()
                                .flatMapToInt(
                                        member -> IntStream.concat(split(member.address(), 2), split(member.mac(), 3))))
                .toArray();
    }

    static Optional<SlaveTable> of(int[] words) {
        if (words.length == 0 || words.length != 1 + Protocol.MEMBER_WORDS * (words[0] + 1)) {
            return Optional.empty();
        }
        List<Member> members = new ArrayList<>();
        for (int at = 1; at < words.length; at += Protocol.MEMBER_WORDS) {
            members.add(new Member((int) join(words, at, 2), join(words, at + 2, 3)));
        }
        return Optional.of(new SlaveTable(members.get(0), members.subList(1, members.size())));
    }

    /** An address as words, the most significant first. */
    static IntStream split(long value, int count) {
        return IntStream.range(0, count).map(word -> (int) (value >> 16 * (count - 1 - word)) & 0xFFFF);
    }

    private static long join(int[] words, int from, int count) {
        return Arrays.stream(words, from, from + count).asLongStream().reduce(0, (high, low) -> high << 16 | low);
    }
}
