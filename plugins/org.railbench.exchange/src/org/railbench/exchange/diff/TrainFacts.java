package org.railbench.exchange.diff;

import com.google.common.base.CaseFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.railbench.dsl.RailDocument;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.PortBlock;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.Setting;
import org.railbench.model.rail.StateNumber;
import org.railbench.model.rail.TrainBlock;
import org.railbench.model.reading.Values;

/** States a radio or CegNet block. It walks the model, so that no part of one, present or future, is passed over. */
final class TrainFacts {
    /** The order of messages places their boxes in memory. References, such as a base's channels, keep theirs too. */
    private static final Set<EStructuralFeature> ORDERED =
            Set.of(Literals.MAP_BLOCK__MESSAGES, Literals.CONSIST_BLOCK__CARS);
    /** These may look like numbers, but every character counts. */
    private static final Set<EStructuralFeature> VERBATIM = Set.of(
            Literals.MESSAGE_LINE__MEANING,
            Literals.FIELD_LINE__UNIT,
            Literals.BASE_LINE__ADDRESS,
            Literals.TERMINAL_LINE__TYPE);
    /** Told as part of a name or of another value. */
    private static final Set<EStructuralFeature> TOLD_ELSEWHERE =
            Set.of(Literals.NAMED__NAME, Literals.PORT_BLOCK__ROLE, Literals.MESSAGE_BLOCK__UNIT);

    private final Facts facts;

    private TrainFacts(Facts facts) {
        this.facts = facts;
    }

    /** By block. */
    static Map<Subject, Facts> of(RailDocument document) {
        Map<Subject, Facts> blocks = new LinkedHashMap<>();
        document.blocks().stream().filter(TrainBlock.class::isInstance).forEach(block -> {
            Subject subject = new Subject(kindOf(block), block.getName());
            new TrainFacts(blocks.computeIfAbsent(subject, unused -> new Facts())).state(block, subject, "");
        });
        return blocks;
    }

    /** @param path the names of the part and of those around it, each followed by a slash */
    private void state(EObject part, Subject subject, String path) {
        Facts.Sheet sheet = facts.about(subject);
        for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
            boolean stated = part.eGet(feature) != null && !Boolean.FALSE.equals(part.eGet(feature));
            if (!stated || TOLD_ELSEWHERE.contains(feature)) {
                continue;
            }
            List<?> values = feature.isMany() ? (List<?>) part.eGet(feature) : List.of(part.eGet(feature));
            if (feature instanceof EAttribute) {
                sheet.unordered(
                        words(feature.getName()),
                        values.stream().map(value -> text(part, feature, value)).toList());
            } else {
                values.forEach(value -> child((EObject) value, feature, sheet, path));
            }
        }
    }

    private void child(EObject child, EStructuralFeature feature, Facts.Sheet sheet, String path) {
        if (child instanceof Reference reference) {
            sheet.one(words(feature.getName()), reference.getWrittenName());
        } else if (child instanceof Setting setting) {
            sheet.one(setting.getKey().getLiteral(), measure(setting.getValue(), setting.getUnit()));
        } else if (child instanceof StateNumber state) {
            sheet.one("number of state " + state.getState(), String.valueOf(state.getNumber()));
        } else {
            String name = child instanceof PortBlock port
                    ? port.getRole().getLiteral()
                    : child instanceof Named named ? named.getName() : feature.getName();
            if (ORDERED.contains(feature)) {
                sheet.one("order of " + feature.getName(), name);
            }
            state(child, new Subject(kindOf(child), path + name), path + name + "/");
        }
    }

    private static String text(EObject part, EStructuralFeature feature, Object value) {
        if (value instanceof Boolean) {
            return "yes";
        }
        String unit =
                feature == Literals.MESSAGE_BLOCK__PERIOD ? (String) part.eGet(Literals.MESSAGE_BLOCK__UNIT) : null;
        return VERBATIM.contains(feature) ? value.toString() : measure(value.toString(), unit);
    }

    /** One spelling for each number and time. */
    private static String measure(String value, String unit) {
        boolean seconds = "s".equals(unit);
        String number = Values.decimal(value)
                .map(decimal -> Values.text(seconds ? decimal.movePointRight(3) : decimal))
                .or(() -> Values.hexadecimal(value).map("0x%02X"::formatted))
                .orElse(value);
        return unit == null ? number : number + " " + (seconds ? "ms" : unit);
    }

    private static String kindOf(EObject part) {
        return words(part.eClass().getName().replaceFirst("(Block|Line)$", ""));
    }

    private static String words(String camelCase) {
        return CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, camelCase).replace('-', ' ');
    }
}
