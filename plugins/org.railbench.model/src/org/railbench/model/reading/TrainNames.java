package org.railbench.model.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Reporter;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.TrainBlock;

/**
 * The names in a radio or CegNet block. A name is unique among its kind within the braces around it, and references
 * lead only to what stands directly in the block.
 */
public final class TrainNames {
    /** A suggestion compares the name with every declaration, which a file full of unknown names cannot afford. */
    private static final int MOST_SUGGESTED = 100;

    private static final Map<EReference, Kind> KINDS_BY_PLACE = Map.of(
            Literals.MESSAGE_LINE__FROM, Kind.DEVICE,
            Literals.MESSAGE_LINE__TO, Kind.DEVICE,
            Literals.BASE_LINE__CHANNELS, Kind.CHANNEL,
            Literals.VEHICLE_LINE__MAP, Kind.MAP,
            Literals.CAR_LINE__TYPE, Kind.VEHICLE);

    private record Key(EObject holder, Kind kind, String name) {
        static Key of(Named named) {
            return new Key(named.eContainer(), Kinds.of(named), named.getName());
        }

        static Key of(TrainBlock block, Reference reference) {
            return new Key(block, expectedKind(reference).orElseThrow(), reference.getWrittenName());
        }
    }

    private TrainNames() {}

    /** Everything of a type in the block, at any depth. */
    public static <T> List<T> all(EObject block, Class<T> type) {
        List<T> found = new ArrayList<>();
        block.eAllContents().forEachRemaining(object -> {
            if (type.isInstance(object)) {
                found.add(type.cast(object));
            }
        });
        return found;
    }

    /** Empty for a reference in a station. */
    public static Optional<Kind> expectedKind(Reference reference) {
        return Optional.ofNullable(KINDS_BY_PLACE.get(reference.eContainmentFeature()));
    }

    /** Sets the target of each reference from its written name; null if there is none. */
    public static void link(TrainBlock block, List<Reference> references) {
        Map<Key, Named> declared = new HashMap<>();
        all(block, Named.class).forEach(named -> declared.putIfAbsent(Key.of(named), named));
        references.forEach(reference -> reference.setTarget(declared.get(Key.of(block, reference))));
    }

    /** Reports names that are declared twice, or else those that are unknown. True if there are none. */
    public static boolean check(TrainBlock block, Reporter reporter) {
        int errorsBefore = reporter.errorCount();
        Map<Key, Named> declared = new LinkedHashMap<>();
        for (Named named : all(block, Named.class)) {
            Named earlier = declared.putIfAbsent(Key.of(named), named);
            if (earlier != null) {
                reporter.report(
                        CommonCheck.DUPLICATE_NAME,
                        named,
                        "There is already a %s %s, on line %d."
                                .formatted(Kinds.of(named), named.getName(), reporter.lineOf(earlier)));
            }
        }
        if (reporter.errorCount() == errorsBefore) {
            reportUnknown(block, declared.keySet(), reporter);
        }
        return reporter.errorCount() == errorsBefore;
    }

    private static void reportUnknown(TrainBlock block, Set<Key> declared, Reporter reporter) {
        Set<Key> reported = new HashSet<>();
        for (Reference reference : all(block, Reference.class)) {
            Key key = Key.of(block, reference);
            if (reference.getTarget() == null && reported.add(key)) {
                List<String> known = reported.size() > MOST_SUGGESTED
                        ? List.of()
                        : declared.stream()
                                .filter(other -> other.kind() == key.kind())
                                .map(Key::name)
                                .toList();
                reporter.report(
                        CommonCheck.UNKNOWN_NAME,
                        reference,
                        "There is no %s named %s.%s"
                                .formatted(key.kind(), key.name(), Spelling.didYouMean(key.name(), known)));
            }
        }
    }
}
