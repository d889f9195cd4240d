package org.railbench.dsl.edit;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.railbench.dsl.ide.Span;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.SignalPost;
import org.railbench.model.rail.Turnout;

/** Writes, changes or removes one clause of a declaration. A value can never spill over into another statement. */
final class Clauses {
    private static final String NAME = "(?:[\\p{L}\\w]++|\"(?:[^\"\\\\\\n]|\\\\.)*+\")";
    private static final String PLACE =
            "(?:(?:track|line|buffer|point|slip|crossing|derailer|section) ++)?" + NAME + "(?:\\.\\w++)?";
    private static final String LAMP = "(?:red|green|yellow2?|white|blue)";

    private final Named named;
    private final Splices splices;
    private final List<ILeafNode> tokens;

    Clauses(Named named, Splices splices) {
        this.named = named;
        this.splices = splices;
        tokens = Splices.tokensOf(named);
    }

    void set(Property property, String value) {
        List<String> choices = property.choices(named);
        require(choices.isEmpty() || choices.contains(value), "Choose one of: " + String.join(", ", choices) + ".");
        int last = tokens.size() - 1;
        switch (property) {
            case LENGTH -> number("length", Literals.TRACK__LENGTH, value);
            case DIVERGING_SPEED -> number("diverging", Literals.TURNOUT__DIVERGING_SPEED, value);
            case DRIVE -> {
                boolean hasSpeed = named instanceof Turnout turnout && turnout.getDivergingSpeed() != null;
                between(hasSpeed ? 3 : 1, last, value.equals(Property.POWERED) ? "" : value);
            }
            case SIGNAL_KIND -> between(1, 2, value);
            case FROM, TO -> {
                require(value.matches(PLACE), "Name a section or an element, such as 1K or 1.tip.");
                SignalPost signal = (SignalPost) named;
                splices.replace(named, Span.of(property == Property.FROM ? signal.getFrom() : signal.getTo()), value);
            }
            case REPEATER -> between(endOfPlaces(), endOfRepeater(), value.equals(Property.YES) ? "repeater" : "");
            case LAMPS -> {
                require(
                        value.isEmpty() || isList(value, LAMP),
                        "List lamps with commas: red, green, yellow, yellow2, white, blue.");
                between(endOfRepeater(), last, value.isEmpty() ? "" : "lamps " + value);
            }
            default -> {
                require(isList(value, NAME), "List one or more sections, with commas between them.");
                between(3, last, value);
            }
        }
    }

    private static boolean isList(String value, String item) {
        return value.matches(item + "(?: *+, *+" + item + ")*+");
    }

    private static void require(boolean condition, String advice) {
        if (!condition) {
            throw new EditException(advice);
        }
    }

    private void number(String keyword, EStructuralFeature feature, String value) {
        require(value.matches("\\d{0,9}"), "Write a whole number, or nothing.");
        between(1, named.eGet(feature) == null ? 1 : 3, value.isEmpty() ? "" : keyword + " " + value);
    }

    private int endOfPlaces() {
        List<ILeafNode> place = Splices.tokensOf(((SignalPost) named).getTo());
        return tokens.indexOf(place.get(place.size() - 1));
    }

    private int endOfRepeater() {
        return endOfPlaces() + (((SignalPost) named).isRepeater() ? 1 : 0);
    }

    /** Puts the clause in the place of the tokens after the one at {@code kept}, up to the one at {@code last}. */
    private void between(int kept, int last, String clause) {
        int end = tokens.get(last).getEndOffset();
        if (last > kept && !clause.isEmpty()) {
            splices.replace(named, Span.between(tokens.get(kept + 1).getOffset(), end), clause);
        } else {
            splices.replace(
                    named, Span.between(tokens.get(kept).getEndOffset(), end), clause.isEmpty() ? "" : " " + clause);
        }
    }
}
