package org.railbench.dsl;

import com.google.inject.Inject;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.railbench.dsl.syntax.NameSyntax;

/** Turns the text of names and numbers into values, and back. */
public class RailValueConverters implements IValueConverterService {
    private static final int MOST_DIGITS = 9;

    @Inject
    private NameSyntax names;

    @Override
    public Object toValue(String text, String rule, INode node) {
        if (text == null) {
            return null;
        }
        return switch (simpleName(rule)) {
            case "Number", "OptionalNumber", "SignedNumber" -> number(text.replace(" ", ""), node);
            case "Name", "RouteName", "Value" -> NameSyntax.read(text, node);
            default -> text;
        };
    }

    @Override
    public String toString(Object value, String rule) {
        return switch (simpleName(rule)) {
            case "Name", "Value" -> names.write((String) value);
            case "RouteName" -> names.writeRouteId((String) value);
            default -> String.valueOf(value);
        };
    }

    private static String simpleName(String rule) {
        return rule.substring(rule.lastIndexOf('.') + 1);
    }

    private static Integer number(String text, INode node) {
        String digits = text.replaceFirst("^-?0*", "");
        if (digits.length() > MOST_DIGITS) {
            throw new ValueConverterException(
                    "This number is too large. No field takes more than " + MOST_DIGITS + " digits.", node, null);
        }
        return text.matches("-?\\d+") ? Integer.valueOf((text.startsWith("-") ? "-0" : "0") + digits) : 0;
    }
}
