package org.railbench.radio.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.DeviceLine;
import org.railbench.model.rail.MessageLine;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RadioBusBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.SettingKey;
import org.railbench.model.reading.Claims;
import org.railbench.model.reading.SettingValues;
import org.railbench.model.reading.TrainNames;
import org.railbench.model.reading.Values;
import org.railbench.radio.table.BusSettings;
import org.railbench.radio.table.Device;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;

/** Checks a radio bus, and reads its devices and its message table. */
public final class BusReader {
    private final Reporter reporter;
    private final Map<Named, Device> devices = new LinkedHashMap<>();
    private final Claims<Integer> backOffs;
    private final Claims<List<Integer>> contents;
    private final Map<Integer, MessageLine> firstByAddress = new HashMap<>();

    private BusReader(Reporter reporter) {
        this.reporter = reporter;
        backOffs = new Claims<>(RadioCheck.EQUAL_BACKOFF, reporter);
        contents = new Claims<>(RadioCheck.MESSAGE_TWICE, reporter);
    }

    /** Empty if the block, which must be linked, has errors. */
    public static Optional<RadioBus> read(RadioBusBlock block, Reporter reporter) {
        return TrainNames.check(block, reporter) ? new BusReader(reporter).bus(block) : Optional.empty();
    }

    private Optional<RadioBus> bus(RadioBusBlock block) {
        int errorsBefore = reporter.errorCount();
        if (block.getMessages().isEmpty()) {
            reporter.report(CommonCheck.EMPTY_BLOCK, block, "Radio bus %s has no message.".formatted(block.getName()));
        }
        BusSettings settings = settings(new SettingValues(block.getSettings(), reporter));
        block.getDevices().forEach(line -> devices.put(line, device(line)));
        List<Message> messages = block.getMessages().stream()
                .flatMap(line -> message(line).stream())
                .toList();
        return reporter.errorCount() > errorsBefore
                ? Optional.empty()
                : Optional.of(new RadioBus(block.getName(), settings, List.copyOf(devices.values()), messages));
    }

    private static BusSettings settings(SettingValues values) {
        BusSettings usual = BusSettings.DEFAULT;
        return new BusSettings(
                values.text(SettingKey.PORT),
                values.whole(SettingKey.BAUD, usual.baud(), BusSettings.LEAST_BAUD, BusSettings.MOST_BAUD),
                1 + values.whole(SettingKey.RETRIES, usual.tries() - 1, 0, BusSettings.MOST_TRIES - 1));
    }

    private Device device(DeviceLine line) {
        if (new Values(line, reporter)
                .isWithin(Literals.DEVICE_LINE__BACK_OFF, "The back-off", 0, Device.MOST_BACK_OFF)) {
            backOffs.claim(
                    line.getBackOff(),
                    line,
                    Literals.DEVICE_LINE__BACK_OFF,
                    owner -> "Device %s has the same back-off as %s, so after a collision they would collide again."
                            .formatted(line.getName(), owner));
        }
        return new Device(line.getName(), line.getBackOff());
    }

    private Optional<Message> message(MessageLine line) {
        Optional<Integer> address = byteOf(line, Literals.MESSAGE_LINE__ADDRESS);
        Optional<Integer> data = byteOf(line, Literals.MESSAGE_LINE__DATA);
        if (address.isEmpty() || data.isEmpty()) {
            return Optional.empty();
        }
        Message message = new Message(
                line.getName(),
                address.get(),
                data.get(),
                Objects.requireNonNullElse(line.getMeaning(), line.getName()),
                devices.get(line.getFrom().getTarget()),
                devices.get(line.getTo().getTarget()));
        if (Message.isReserved(message.address())) {
            reporter.report(
                    RadioCheck.ADDRESS_RESERVED,
                    line,
                    Literals.MESSAGE_LINE__ADDRESS,
                    "%s cannot be an address: 0xFF settles the line, 0x5A starts a frame and 0xA2 acknowledges one."
                            .formatted(line.getAddress()));
        } else if (contents.claim(
                List.of(message.address(), message.data()),
                line,
                Literals.MESSAGE_LINE__DATA,
                owner -> "Message %s has the same address and data as %s, so no receiver could tell them apart."
                        .formatted(line.getName(), owner))) {
            checkReceiver(line, message);
        }
        return Optional.of(message);
    }

    private void checkReceiver(MessageLine line, Message message) {
        if (message.sender().equals(message.receiver())) {
            reporter.report(
                    RadioCheck.MESSAGE_TO_SELF,
                    line,
                    Literals.MESSAGE_LINE__TO,
                    "Device %s cannot acknowledge its own message. Name another sender or receiver."
                            .formatted(message.sender().name()));
            return;
        }
        MessageLine first = firstByAddress.computeIfAbsent(message.address(), unused -> line);
        if (first.getTo().getTarget() != line.getTo().getTarget()) {
            reporter.report(
                    RadioCheck.TWO_RECEIVERS,
                    line,
                    Literals.MESSAGE_LINE__TO,
                    "Address %s already goes to %s, on line %d. A device knows its messages by the address, so both would acknowledge."
                            .formatted(line.getAddress(), first.getTo().getWrittenName(), reporter.lineOf(first)));
        }
    }

    /** A decimal is refused, since 94 is more likely a slip for 0x94 than meant. */
    private Optional<Integer> byteOf(MessageLine line, EAttribute part) {
        Optional<Integer> value =
                Values.hexadecimal((String) line.eGet(part)).filter(number -> number <= Message.MOST_BYTE);
        if (value.isEmpty()) {
            new Values(line, reporter)
                    .refuse(part, "The " + part.getName(), "a byte in hexadecimal, from 0x00 to 0xFF");
        }
        return value;
    }
}
