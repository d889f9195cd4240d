package org.railbench.commissioning.traffic;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railbench.commissioning.state.RegisterValue;
import org.railbench.fieldbus.Codes;
import org.railbench.fieldbus.Frame;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.Register;

/** Says what frames mean, by the names of a station's elements. */
final class FrameText {
    private static final int MOST_NAMED = 16;

    private FrameText() {}

    static Register.Direction directionOf(Frame request) {
        return request.function() == Frame.READ_INPUT ? Register.Direction.READ : Register.Direction.WRITE;
    }

    static boolean asksIdentity(Frame request) {
        return request.function() == Frame.READ_HOLDING
                && request.word(0) == Codes.IDENTITY_REGISTER
                && request.word(2) == 2;
    }

    static String request(ModuleWatch module, Frame request) {
        if (request.function() == Frame.WRITE) {
            return "write " + value(module, request, request.word(0), request.word(2));
        } else if (asksIdentity(request)) {
            return "read identity";
        }
        return (request.function() == Frame.READ_INPUT ? "read " : "read back ")
                + each(request, offset -> name(module, request, request.word(0) + offset));
    }

    static String reply(ModuleWatch module, Frame request, Frame reply) {
        if (reply.function() != request.function()) {
            return "refused (" + exception(reply.data().get(0)) + "): " + request(module, request);
        } else if (request.function() == Frame.WRITE) {
            return "written " + value(module, request, request.word(0), request.word(2));
        } else if (asksIdentity(request)) {
            return "firmware %d, configuration 0x%04X: %s".formatted(reply.word(1), reply.word(3), module.image());
        }
        return each(request, offset -> value(module, request, request.word(0) + offset, reply.word(1 + 2 * offset)));
    }

    static String broadcast(Frame write) {
        return write.word(2) == Codes.of(Aspect.STOP)
                ? "write every signal: stop"
                : "write output %d: 0x%04X".formatted(write.word(0), write.word(2));
    }

    /** Why characters are no frame. */
    static String damage(String characters) {
        if (!characters.startsWith(":")) {
            return "noise";
        } else if (!characters.endsWith("\n")) {
            return "frame without an end";
        }
        return characters.matches(":(?:\\p{XDigit}{2}){3,}+\r\n") ? "wrong LRC" : "malformed frame";
    }

    private static String each(Frame request, IntFunction<String> describe) {
        int count = request.word(2);
        return IntStream.range(0, Math.min(count, MOST_NAMED))
                        .mapToObj(describe)
                        .collect(Collectors.joining(", "))
                + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "");
    }

    private static String name(ModuleWatch module, Frame request, int number) {
        return module.register(directionOf(request), number)
                .map(RegisterValue::nameOf)
                .orElseGet(() -> (request.function() == Frame.READ_INPUT ? "input " : "output ") + number);
    }

    private static String value(ModuleWatch module, Frame request, int number, int code) {
        return module.register(directionOf(request), number)
                .map(register -> new RegisterValue(register, code).toString())
                .orElseGet(() -> "%s: 0x%04X".formatted(name(module, request, number), code));
    }

    private static String exception(int code) {
        return switch (code) {
            case 1 -> "no such function";
            case 2 -> "no such register";
            case 3 -> "invalid value";
            case 4 -> "device failure";
            case 6 -> "busy";
            default -> "exception " + code;
        };
    }
}
