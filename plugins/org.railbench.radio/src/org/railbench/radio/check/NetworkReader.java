package org.railbench.radio.check;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.BaseLine;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RadioNetworkBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.SubTone;
import org.railbench.model.rail.TerminalLine;
import org.railbench.model.rail.Transceiver;
import org.railbench.model.reading.Claims;
import org.railbench.model.reading.TrainNames;
import org.railbench.radio.table.BaseAddress;
import org.railbench.radio.table.BaseStation;
import org.railbench.radio.table.Channel;
import org.railbench.radio.table.RadioNetwork;
import org.railbench.radio.table.TerminalType;
import org.railbench.radio.table.TypeCode;

/** Checks a radio network, and reads its channels, base stations and terminal types. */
public final class NetworkReader {
    private record Listener(Channel channel, BaseAddress address) {}

    private final Reporter reporter;
    private final Map<Named, Channel> channels = new LinkedHashMap<>();
    private final Claims<Listener> listeners;
    private final Claims<TypeCode> codes;

    private NetworkReader(Reporter reporter) {
        this.reporter = reporter;
        listeners = new Claims<>(RadioCheck.ADDRESS_TWICE_ON_CHANNEL, reporter);
        codes = new Claims<>(RadioCheck.TYPE_USED_TWICE, reporter);
    }

    /** Empty if the block, which must be linked, has errors. */
    public static Optional<RadioNetwork> read(RadioNetworkBlock block, Reporter reporter) {
        return TrainNames.check(block, reporter) ? new NetworkReader(reporter).network(block) : Optional.empty();
    }

    private Optional<RadioNetwork> network(RadioNetworkBlock block) {
        int errorsBefore = reporter.errorCount();
        if (block.getChannels().isEmpty()) {
            reporter.report(
                    CommonCheck.EMPTY_BLOCK, block, "Radio network %s has no channel.".formatted(block.getName()));
        }
        ChannelReader reader = new ChannelReader(block, reporter);
        block.getChannels().forEach(line -> channels.put(line, reader.read(line)));
        List<BaseStation> bases =
                block.getBases().stream().flatMap(line -> base(line).stream()).toList();
        List<TerminalType> types = block.getTerminals().stream()
                .flatMap(line -> terminal(line).stream())
                .toList();
        return reporter.errorCount() > errorsBefore
                ? Optional.empty()
                : Optional.of(new RadioNetwork(block.getName(), List.copyOf(channels.values()), bases, types));
    }

    private Optional<BaseStation> base(BaseLine line) {
        List<Channel> scanned = scanList(line);
        checkCtcss(line, SubTone.REQUIRES, "A base station requires the sub-tone and does not send it");
        Optional<BaseAddress> address = BaseAddress.parse(line.getAddress());
        if (address.isEmpty()) {
            reporter.report(
                    RadioCheck.WRONG_DIGIT,
                    line,
                    Literals.BASE_LINE__ADDRESS,
                    "%s is no address of a base station. That is three of A, B and C, or of 1, 2 and 3; the other digits give the caller's type."
                            .formatted(line.getAddress()));
            return Optional.empty();
        }
        for (Channel channel : scanned) {
            listeners.claim(
                    new Listener(channel, address.get()),
                    line,
                    Literals.BASE_LINE__ADDRESS,
                    owner -> "On channel %s, the address %s already calls %s."
                            .formatted(channel.name(), address.get(), owner));
        }
        return Optional.of(new BaseStation(line.getName(), address.get(), scanned, line.isExternal()));
    }

    private List<Channel> scanList(BaseLine line) {
        Set<Channel> scanned = new LinkedHashSet<>();
        for (Reference channel : line.getChannels()) {
            if (!scanned.add(channels.get(channel.getTarget()))) {
                reporter.report(
                        CommonCheck.STATED_TWICE,
                        channel,
                        "Channel %s is already in this list.".formatted(channel.getWrittenName()));
            }
        }
        int most = line.isExternal() ? BaseStation.MOST_SCANNED_UNDER_EXTERNAL_CONTROL : BaseStation.MOST_SCANNED;
        if (scanned.size() > most) {
            reporter.report(
                    RadioCheck.SCAN_LIST_TOO_LONG,
                    line.getChannels().get(most),
                    "Base station %s has %d channels, but %s it scans at most %d."
                            .formatted(
                                    line.getName(),
                                    scanned.size(),
                                    line.isExternal() ? "under external control" : "by itself",
                                    most));
        }
        return List.copyOf(scanned);
    }

    private Optional<TerminalType> terminal(TerminalLine line) {
        checkCtcss(line, SubTone.SENDS, "A mobile sends the sub-tone and does not require it");
        Optional<TypeCode> code = TypeCode.parse(line.getType());
        code.ifPresentOrElse(
                valid -> codes.claim(
                        valid,
                        line,
                        Literals.TERMINAL_LINE__TYPE,
                        owner -> "Type %s already stands for %s.".formatted(valid, owner)),
                () -> reporter.report(
                        RadioCheck.WRONG_DIGIT,
                        line,
                        Literals.TERMINAL_LINE__TYPE,
                        "%s is no caller's type. That is two of the digits 4 to 9 and 0; the digits 1, 2 and 3 address a base station."
                                .formatted(line.getType())));
        return code.map(valid -> new TerminalType(line.getName(), valid));
    }

    private void checkCtcss(Transceiver radio, SubTone role, String rule) {
        if (radio.getCtcss().stream().anyMatch(stated -> stated != role)) {
            reporter.report(
                    RadioCheck.WRONG_CTCSS,
                    radio,
                    Literals.TRANSCEIVER__CTCSS,
                    "%s, or calls would go unheard. Write: ctcss %s".formatted(rule, role));
        }
    }
}
