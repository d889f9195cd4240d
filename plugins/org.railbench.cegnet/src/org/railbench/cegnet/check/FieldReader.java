package org.railbench.cegnet.check;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.railbench.cegnet.config.Field;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.rail.FieldLine;
import org.railbench.model.rail.MessageBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.reading.Claims;
import org.railbench.model.reading.Values;

/** Checks and reads the fields that one role puts in a message. */
final class FieldReader {
    private final MessageBlock message;
    private final Reporter reporter;
    private final Claims<Long> bits;

    FieldReader(MessageBlock message, Reporter reporter) {
        this.message = message;
        this.reporter = reporter;
        bits = new Claims<>(CegnetCheck.FIELDS_OVERLAP, reporter);
    }

    Optional<Field> read(FieldLine line) {
        Values values = new Values(line, reporter);
        boolean bitSound = values.isWithin(Literals.FIELD_LINE__BIT, "The bit", 0, Field.WORD_BITS - 1);
        boolean widthSound = values.isWithin(Literals.FIELD_LINE__BITS, "The number of bits", 1, Field.MAX_WIDTH);
        Optional<BigDecimal> scale = line.getScale() == null
                ? Optional.of(BigDecimal.ONE)
                : values.decimal(
                        Literals.FIELD_LINE__SCALE,
                        "The scale",
                        "a number above 0, such as 0.1",
                        factor -> factor.signum() > 0);
        if (!bitSound || !widthSound || scale.isEmpty()) {
            return Optional.empty();
        }
        Field field = new Field(
                line.getName(),
                line.getWord(),
                Objects.requireNonNullElse(line.getBit(), 0),
                Objects.requireNonNullElse(line.getBits(), line.getBit() == null ? Field.WORD_BITS : 1),
                line.isSigned(),
                scale.get(),
                Objects.requireNonNullElse(line.getUnit(), ""));
        place(line, field);
        return Optional.of(field);
    }

    private void place(FieldLine line, Field field) {
        if (field.lastWord() >= message.getWords()) {
            reporter.report(
                    CegnetCheck.FIELD_OUTSIDE_MESSAGE,
                    line,
                    Literals.FIELD_LINE__WORD,
                    "Field %s reaches word %d, but message %s has the words 0 to %d."
                            .formatted(field.name(), field.lastWord(), message.getName(), message.getWords() - 1));
            return;
        }
        boolean free = true;
        for (long bit = field.firstBit(); free && bit < field.firstBit() + field.width(); bit++) {
            String place = "word %d bit %d".formatted(bit / Field.WORD_BITS, bit % Field.WORD_BITS);
            free = bits.claim(
                    bit,
                    line,
                    Literals.FIELD_LINE__WORD,
                    owner -> "At %s, field %s overlaps %s.".formatted(place, field.name(), owner));
        }
    }
}
