package org.railbench.dsl.ide;

import static org.railbench.dsl.ide.TrainFacts.find;
import static org.railbench.dsl.ide.TrainFacts.list;

import java.util.List;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.BaseLine;
import org.railbench.model.rail.ChannelLine;
import org.railbench.model.rail.DeviceLine;
import org.railbench.model.rail.MessageLine;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.TerminalLine;
import org.railbench.radio.table.BaseStation;
import org.railbench.radio.table.CallCode;
import org.railbench.radio.table.Channel;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;
import org.railbench.radio.table.RadioNetwork;
import org.railbench.radio.table.TerminalType;

/** The hovers of a sound radio bus or network. */
final class RadioFacts {
    private RadioFacts() {}

    static List<String> of(RadioBus bus, Named named) {
        if (named instanceof DeviceLine) {
            Device device = find(bus.devices(), Device::name, named);
            return List.of(
                    "After a collision it sleeps for " + Wording.count(device.backOff(), "frame time"),
                    list(
                            "Sends",
                            bus.messages().stream()
                                    .filter(message -> message.sender().equals(device))
                                    .map(Message::name)),
                    list(
                            "Receives",
                            bus.messages().stream()
                                    .filter(message -> message.receiver().equals(device))
                                    .map(Message::name)));
        } else if (named instanceof MessageLine) {
            Message message = find(bus.messages(), Message::name, named);
            return List.of(
                    "From %s to %s: %s"
                            .formatted(
                                    message.sender().name(), message.receiver().name(), message.meaning()),
                    "Frame: %02X %1$02X %1$02X %02X %02X %02X %02X"
                            .formatted(
                                    Message.PREAMBLE,
                                    Message.SYNC,
                                    message.address(),
                                    message.data(),
                                    message.checksum()),
                    "The ninth bit is set in all but the last two bytes");
        }
        return List.of(Wording.count(bus.devices().size(), "device") + " and "
                + Wording.count(bus.messages().size(), "message") + " at "
                + bus.settings().baud() + " Bd");
    }

    static List<String> of(RadioNetwork network, Named named) {
        if (named instanceof ChannelLine) {
            Channel channel = find(network.channels(), Channel::name, named);
            return List.of(
                    channel.megahertz() + " MHz",
                    list(
                            "Base stations",
                            network.bases().stream()
                                    .filter(base -> base.channels().contains(channel))
                                    .map(base -> base.name() + " (" + base.address() + ")")));
        } else if (named instanceof BaseLine) {
            BaseStation base = find(network.bases(), BaseStation::name, named);
            return List.of(
                    "Address " + base.address() + "; requires the sub-tone",
                    list(
                            base.externalControl() ? "Channels, under external control" : "Channels",
                            base.channels().stream()
                                    .map(channel -> channel.name() + " (" + channel.megahertz() + " MHz)")),
                    list(
                            "Called by",
                            network.types().stream()
                                    .map(type -> type.name() + " as "
                                            + new CallCode(base.address(), type.code()).digits())));
        } else if (named instanceof TerminalLine) {
            TerminalType type = find(network.types(), TerminalType::name, named);
            return List.of(
                    "Type " + type.code() + "; sends the sub-tone",
                    list(
                            "Calls",
                            network.bases().stream()
                                    .map(base -> base.name() + " as "
                                            + new CallCode(base.address(), type.code()).digits())));
        }
        return List.of(Wording.and(List.of(
                Wording.count(network.channels().size(), "channel"),
                Wording.count(network.bases().size(), "base station"),
                Wording.count(network.types().size(), "terminal type"))));
    }
}
