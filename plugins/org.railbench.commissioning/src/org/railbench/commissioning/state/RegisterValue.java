package org.railbench.commissioning.state;

import java.util.Optional;
import java.util.OptionalInt;
import org.railbench.fieldbus.Codes;
import org.railbench.interlocking.Aspect;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.PointPosition;
import org.railbench.interlocking.Register;
import org.railbench.model.diagnostics.Wording;

/**
 * A register and what it holds.
 *
 * @param raw empty if that is unknown
 */
public record RegisterValue(Register register, OptionalInt raw) {
    public static final String UNKNOWN = "unknown";

    public RegisterValue(Register register, int raw) {
        this(register, OptionalInt.of(raw));
    }

    /** Such as "signal L". */
    public static String nameOf(Register register) {
        String kind = Wording.word(register.kind());
        boolean provesLamp = register.kind() == ElementKind.SIGNAL && register.direction() == Register.Direction.READ;
        return (provesLamp ? "lamp of " : "") + kind + " " + register.element();
    }

    public String name() {
        return nameOf(register);
    }

    /** Such as "0x0006"; empty if the value is unknown. */
    public String hex() {
        return raw.isPresent() ? "0x%04X".formatted(raw.getAsInt()) : "";
    }

    /** Such as "caution". */
    public String meaning() {
        if (raw.isEmpty()) {
            return UNKNOWN;
        }
        int code = raw.getAsInt();
        return (register.direction() == Register.Direction.READ ? input(code) : output(code))
                .orElseGet(() -> code == Codes.ERROR ? "error state" : "invalid value " + hex());
    }

    private Optional<String> input(int code) {
        return switch (register.kind()) {
            case SECTION ->
                code == Codes.UNDEFINED
                        ? Optional.of("error")
                        : either(code, Codes.FREE, "free", Codes.OCCUPIED, "occupied");
            case SIGNAL -> either(code, Codes.LAMP_LIT, "lit", Codes.LAMP_DARK, "dark");
            case CONSENT -> either(code, Codes.CONSENT_YES, "given", Codes.CONSENT_NO, "not given");
            default -> code == Codes.UNDEFINED ? Optional.of("no end position") : position(code);
        };
    }

    private Optional<String> output(int code) {
        if (code == Codes.KEEP_ALIVE) {
            return Optional.of("keep-alive");
        }
        return switch (register.kind()) {
            case SIGNAL -> Codes.aspect(code).map(Aspect::toString);
            case CONSENT -> either(code, Codes.CONSENT_YES, "requested", Codes.CONSENT_NO, "not requested");
            case LEVEL_CROSSING -> position(code);
            default -> code == 0 ? Optional.of("not thrown yet") : position(code);
        };
    }

    private Optional<String> position(int code) {
        return register.kind() == ElementKind.LEVEL_CROSSING
                ? either(code, Codes.CROSSING_CLOSED, "closed", Codes.CROSSING_OPEN, "open")
                : Codes.position(code, register.kind()).map(PointPosition::toString);
    }

    private static Optional<String> either(int code, int first, String firstWords, int second, String secondWords) {
        return code == first || code == second
                ? Optional.of(code == first ? firstWords : secondWords)
                : Optional.empty();
    }

    /** Such as "signal L: caution". */
    @Override
    public String toString() {
        return name() + ": " + meaning();
    }
}
