package org.railbench.model.reading;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;

/** Reads the numbers of a statement. One that is malformed or out of range is reported, and gives nothing. */
public record Values(EObject statement, Reporter reporter) {
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,9}(\\.\\d{1,15})?");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,7}");

    /** @param what the start of a sentence, such as "The back-off" */
    public boolean isWithin(EAttribute part, String what, int least, int most) {
        boolean within = !(statement.eGet(part) instanceof Integer number) || number >= least && number <= most;
        if (!within) {
            refuse(part, what, "from " + least + " to " + most);
        }
        return within;
    }

    /** @param allowed what the message says of a number that is no decimal, or fails the test */
    public Optional<BigDecimal> decimal(EAttribute part, String what, String allowed, Predicate<BigDecimal> test) {
        Optional<BigDecimal> number = decimal((String) statement.eGet(part)).filter(test);
        if (number.isEmpty()) {
            refuse(part, what, allowed);
        }
        return number;
    }

    public void refuse(EAttribute part, String what, String allowed) {
        reporter.report(CommonCheck.BAD_VALUE, statement, part, what + " must be " + allowed + ".");
    }

    public static Optional<BigDecimal> decimal(String text) {
        return Optional.of(text).filter(DECIMAL.asMatchPredicate()).map(BigDecimal::new);
    }

    /** Takes 0x94. */
    public static Optional<Integer> hexadecimal(String text) {
        return Optional.of(text).filter(HEXADECIMAL.asMatchPredicate()).map(Integer::decode);
    }

    /** Without an exponent or trailing zeros. */
    public static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
