package org.railbench.station.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Connection;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Port;
import org.railbench.model.rail.PositionReference;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.reading.TrainNames;

/** What a reference may mean, which depends on where it stands. */
public final class References {
    private static final List<Kind> ELEMENTS =
            List.of(Kind.TRACK, Kind.LINE, Kind.BUFFER, Kind.POINT, Kind.SLIP, Kind.CROSSING, Kind.DERAILER);
    private static final List<Kind> PLACES =
            Stream.concat(Stream.of(Kind.SECTION), ELEMENTS.stream()).toList();
    private static final List<Kind> MOVABLES = List.of(Kind.POINT, Kind.SLIP, Kind.DERAILER);
    private static final List<Kind> ROUTE_ENDS = List.of(Kind.SIGNAL, Kind.LINE, Kind.BUFFER);
    private static final Map<EReference, List<Kind>> KINDS_BY_PLACE = Map.of(
            Literals.CONNECTION__ENDS,
            ELEMENTS,
            Literals.SIGNAL_POST__FROM,
            PLACES,
            Literals.SIGNAL_POST__TO,
            PLACES,
            Literals.ROW__FROM,
            List.of(Kind.SIGNAL),
            Literals.ROW__TO,
            ROUTE_ENDS,
            Literals.OMISSION__FROM,
            List.of(Kind.SIGNAL),
            Literals.OMISSION__TO,
            ROUTE_ENDS,
            Literals.ROW__CLOSES,
            List.of(Kind.LEVEL_CROSSING),
            Literals.ROW__CONFLICTS,
            List.of(Kind.ROUTE),
            Literals.MODULE_BLOCK__BOARD,
            List.of(Kind.BOARD));

    private References() {}

    /** Every reference in a block; those of a station in the order of the text. */
    public static List<Reference> in(Block block) {
        List<Reference> references = new ArrayList<>();
        collect(block, references);
        return references;
    }

    private static void collect(EObject parent, List<Reference> references) {
        for (EObject child : parent.eContents()) {
            if (child instanceof Reference reference) {
                references.add(reference);
            } else {
                collect(child, references);
            }
        }
    }

    public static List<Kind> expectedKinds(Reference reference) {
        Optional<Kind> inTrain = TrainNames.expectedKind(reference);
        if (inTrain.isPresent()) {
            return List.of(inTrain.get());
        }
        if (reference.getKind() != Kind.UNSTATED && reference.eContainmentFeature() != Literals.ROW__FROM) {
            return List.of(reference.getKind());
        }
        if (reference.eContainer() instanceof RegisterLine line) {
            return List.of(line.getKind() == Kind.CONSENT ? Kind.LINE : line.getKind());
        }
        if (reference instanceof PositionReference) {
            return MOVABLES;
        }
        return KINDS_BY_PLACE.getOrDefault(reference.eContainmentFeature(), List.of(Kind.SECTION));
    }

    public static boolean isAny(Named named, List<Kind> kinds) {
        for (Kind kind : kinds) {
            if (Names.is(named, kind)) {
                return true;
            }
        }
        return false;
    }

    public static List<Named> meanings(Reference reference, StationIndex index) {
        List<Kind> kinds = expectedKinds(reference);
        List<Named> meanings = new ArrayList<>(1);
        for (Named named : index.named(reference.getWrittenName())) {
            if (isAny(named, kinds)) {
                meanings.add(named);
            }
        }
        if (meanings.size() < 2) {
            return meanings;
        }
        List<Named> fitting =
                meanings.stream().filter(named -> fitsPort(reference, named)).toList();
        return fitting.isEmpty() ? meanings : fitting;
    }

    private static boolean fitsPort(Reference reference, Named named) {
        if (reference.getPort() != Port.UNSTATED) {
            return Names.portsOf(named).contains(reference.getPort());
        }
        return !(reference.eContainer() instanceof Connection) || Names.hasPlainEnds(named);
    }
}
