package org.railbench.radio.generate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.generating.Csv;
import org.railbench.radio.sel5.Zvei;
import org.railbench.radio.table.BaseStation;
import org.railbench.radio.table.CallCode;
import org.railbench.radio.table.Channel;
import org.railbench.radio.table.Ctcss;
import org.railbench.radio.table.RadioNetwork;
import org.railbench.radio.table.TerminalType;

/** A network's call codes and channels as CSV. */
final class NetworkPlans {

    private NetworkPlans() {}

    /** A row for each base station and type of caller. */
    static String callCodes(RadioNetwork network) {
        StringBuilder csv = new StringBuilder(row("base", "address", "caller", "type", "code", "tones_hz", "channels"));
        for (BaseStation base : network.bases()) {
            String channels =
                    Wording.commas(base.channels().stream().map(Channel::name).toList());
            for (TerminalType type : network.types()) {
                String digits = new CallCode(base.address(), type.code()).digits();
                String tones = digits.chars()
                        .mapToObj(digit -> "" + Zvei.hertz((char) digit))
                        .collect(Collectors.joining(" "));
                csv.append(row(
                        base.name(),
                        base.address().toString(),
                        type.name(),
                        type.code().digits(),
                        digits,
                        tones,
                        channels));
            }
        }
        return csv.toString();
    }

    /** A row for each channel and base station on it, in the order of frequency. */
    static String channels(RadioNetwork network) {
        StringBuilder csv = new StringBuilder(row(
                "channel", "frequency_mhz", "base", "address", "scan_position", "scan_control", "required_ctcss_hz"));
        for (Channel channel : network.channels().stream()
                .sorted(Comparator.comparingLong(Channel::hertz))
                .toList()) {
            List<BaseStation> bases = network.bases().stream()
                    .filter(base -> base.channels().contains(channel))
                    .toList();
            if (bases.isEmpty()) {
                csv.append(row(channel.name(), channel.megahertz(), "", "", "", "", ""));
            }
            bases.forEach(base -> csv.append(row(channel, base)));
        }
        return csv.toString();
    }

    private static String row(Channel channel, BaseStation base) {
        return row(
                channel.name(),
                channel.megahertz(),
                base.name(),
                base.address().toString(),
                "" + (base.channels().indexOf(channel) + 1),
                base.externalControl() ? "external" : "own",
                "" + Ctcss.HERTZ);
    }

    private static String row(String... cells) {
        return Csv.row(List.of(cells));
    }
}
