package org.railbench.cegnet.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railbench.cegnet.config.ControlKind;
import org.railbench.cegnet.config.Field;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.Port;
import org.railbench.cegnet.config.Priority;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.config.Role;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.FieldLine;
import org.railbench.model.rail.MessageBlock;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.PortBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.RoleWord;
import org.railbench.model.reading.Claims;
import org.railbench.model.reading.Values;

/** Checks and reads the messages of one map. */
final class MessageReader {
    private static final Pattern PERIOD = Pattern.compile("(.*?)(ms|s)");
    private static final BigDecimal LONGEST_PERIOD = BigDecimal.valueOf(60_000);

    private final Reporter reporter;
    private final Claims<Integer> ports;
    private final Claims<String> messageIdentifiers;
    private final Claims<String> fieldIdentifiers;

    MessageReader(Reporter reporter) {
        this.reporter = reporter;
        ports = new Claims<>(CegnetCheck.UDP_PORT_USED_TWICE, reporter);
        messageIdentifiers = new Claims<>(CegnetCheck.IDENTIFIER_CLASH, reporter);
        fieldIdentifiers = new Claims<>(CegnetCheck.IDENTIFIER_CLASH, reporter);
    }

    /** Empty if it has errors. */
    Optional<Message> read(MessageBlock block) {
        int errorsBefore = reporter.errorCount();
        if (!hasSoundSize(block) || !claim(messageIdentifiers, Identifiers.of(block.getName()), block)) {
            return Optional.empty();
        }
        Optional<Integer> period = period(block);
        int box = box(block);
        Priority priority = Priority.valueOf(block.getPriority().name());
        Optional<Port> master = port(block, Role.MASTER);
        Optional<Port> slave = port(block, Role.SLAVE);
        if (master.isPresent() && slave.isPresent()) {
            checkPriority(
                    block, priority, List.of(master.get().number(), slave.get().number()));
        }
        return reporter.errorCount() > errorsBefore
                ? Optional.empty()
                : Optional.of(new Message(
                        block.getName(),
                        block.getWords(),
                        period.orElseThrow(),
                        priority,
                        master.orElseThrow(),
                        slave.orElseThrow(),
                        box));
    }

    private boolean hasSoundSize(MessageBlock block) {
        if (block.getWords() > Protocol.MAX_DATA_WORDS) {
            reporter.report(
                    CegnetCheck.FRAME_TOO_LARGE,
                    block,
                    Literals.MESSAGE_BLOCK__WORDS,
                    "Message %s does not fit a frame of %d bytes, which holds at most %d data words."
                            .formatted(block.getName(), Protocol.MAX_FRAME_BYTES, Protocol.MAX_DATA_WORDS));
            return false;
        }
        return new Values(block, reporter)
                .isWithin(Literals.MESSAGE_BLOCK__WORDS, "The number of words", 1, Protocol.MAX_DATA_WORDS);
    }

    private Optional<Integer> period(MessageBlock block) {
        Matcher time = PERIOD.matcher(block.getPeriod() + Objects.requireNonNullElse(block.getUnit(), ""));
        Optional<BigDecimal> millis = time.matches()
                ? Values.decimal(time.group(1)).map(number -> number.movePointRight("s".equals(time.group(2)) ? 3 : 0))
                : Optional.empty();
        if (millis.isPresent() && millis.get().longValue() < Protocol.MIN_PERIOD_MILLIS) {
            reporter.report(
                    CegnetCheck.PERIOD_TOO_SHORT,
                    block,
                    Literals.MESSAGE_BLOCK__PERIOD,
                    "Message %s has a period of %s ms, but the shortest is %d ms."
                            .formatted(block.getName(), Values.text(millis.get()), Protocol.MIN_PERIOD_MILLIS));
            return Optional.empty();
        }
        Optional<Integer> period = millis.filter(
                        number -> number.stripTrailingZeros().scale() <= 0 && number.compareTo(LONGEST_PERIOD) <= 0)
                .map(BigDecimal::intValueExact);
        if (period.isEmpty()) {
            new Values(block, reporter)
                    .refuse(
                            Literals.MESSAGE_BLOCK__PERIOD,
                            "The period",
                            "a time with its unit, in whole milliseconds up to 60 s");
        }
        return period;
    }

    private int box(MessageBlock block) {
        int needed = Message.bytesInMemory(block.getWords());
        int box = Objects.requireNonNullElse(block.getBox(), needed);
        if (box < needed) {
            reporter.report(
                    CegnetCheck.BOX_TOO_SMALL,
                    block,
                    Literals.MESSAGE_BLOCK__BOX,
                    "Message %s takes %d bytes with its counter, checksum and error count, but its box has %d."
                            .formatted(block.getName(), needed, box));
        } else if (box % 2 != 0) {
            new Values(block, reporter)
                    .refuse(
                            Literals.MESSAGE_BLOCK__BOX,
                            "The box",
                            "an even number of bytes, so that the next starts on a word");
        }
        return box;
    }

    private Optional<Port> port(MessageBlock message, Role role) {
        List<PortBlock> blocks = message.getPorts().stream()
                .filter(port -> port.getRole() == RoleWord.valueOf(role.name()))
                .toList();
        if (blocks.isEmpty()) {
            reporter.report(
                    CegnetCheck.UDP_PORT_MISSING,
                    message,
                    "Message %s has no port for the %s, though any car can be that. Add: %2$s port NUMBER {}"
                            .formatted(message.getName(), role.word()));
            return Optional.empty();
        }
        if (blocks.size() > 1) {
            reporter.report(
                    CommonCheck.STATED_TWICE,
                    blocks.get(1),
                    Literals.PORT_BLOCK__ROLE,
                    "The %s's port is already stated on line %d."
                            .formatted(role.word(), reporter.lineOf(blocks.get(0))));
        }
        FieldReader reader = new FieldReader(message, reporter);
        List<Field> fields = new ArrayList<>();
        for (FieldLine line : blocks.get(0).getFields()) {
            claim(fieldIdentifiers, Identifiers.of(message.getName(), role, line.getName()), line);
            reader.read(line).ifPresent(fields::add);
        }
        return number(blocks.get(0)).map(number -> new Port(number, fields));
    }

    private Optional<Integer> number(PortBlock block) {
        String text = block.getNumber();
        int number = text.matches("\\d{1,9}")
                ? Integer.parseInt(text)
                : Values.hexadecimal(text).orElse(-1);
        Optional<ControlKind> control = ControlKind.onPort(number);
        if (number < Protocol.FIRST_PORT || number > Protocol.LAST_PORT) {
            reporter.report(
                    CegnetCheck.UDP_PORT_RANGE,
                    block,
                    Literals.PORT_BLOCK__NUMBER,
                    "%s is no port of CegNet, whose ports are %s to %s."
                            .formatted(
                                    text,
                                    Protocol.portText(Protocol.FIRST_PORT),
                                    Protocol.portText(Protocol.LAST_PORT)));
        } else if (control.isPresent()) {
            reporter.report(
                    CegnetCheck.UDP_PORT_RESERVED,
                    block,
                    Literals.PORT_BLOCK__NUMBER,
                    "Port %s is reserved for control message %d: %s."
                            .formatted(
                                    text, control.get().number(), control.get().meaning()));
        } else if (ports.claim(
                number,
                block,
                Literals.PORT_BLOCK__NUMBER,
                owner -> "Port %s is already taken by %s.".formatted(text, owner))) {
            return Optional.of(number);
        }
        return Optional.empty();
    }

    private void checkPriority(MessageBlock block, Priority priority, List<Integer> numbers) {
        List<String> wrong = numbers.stream()
                .filter(number -> Priority.ofPort(number) != priority)
                .map(Protocol::portText)
                .toList();
        if (!wrong.isEmpty()) {
            reporter.report(
                    CegnetCheck.WRONG_PRIORITY,
                    block,
                    Literals.MESSAGE_BLOCK__PRIORITY,
                    "Message %s would not have %s priority on %s. Ports below %s give high priority, and all others low."
                            .formatted(
                                    block.getName(),
                                    priority.word(),
                                    Wording.and(wrong),
                                    Protocol.portText(Protocol.FIRST_LOW_PRIORITY_PORT)));
        }
    }

    private static boolean claim(Claims<String> identifiers, String identifier, Named named) {
        return identifiers.claim(
                identifier,
                named,
                Literals.NAMED__NAME,
                owner -> "In generated code, %s would be called %s, like %s. Rename one."
                        .formatted(named.getName(), identifier, owner));
    }
}
