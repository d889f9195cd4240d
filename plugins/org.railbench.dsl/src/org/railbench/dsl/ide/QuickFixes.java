package org.railbench.dsl.ide;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.syntax.NameSyntax;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.Route;
import org.railbench.model.diagnostics.Check;
import org.railbench.model.diagnostics.CommonCheck;
import org.railbench.model.diagnostics.Diagnostic;
import org.railbench.model.diagnostics.Spelling;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.Kind;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.PinUse;
import org.railbench.model.rail.RailPackage.Literals;
import org.railbench.model.rail.Reference;
import org.railbench.model.rail.RegisterLine;
import org.railbench.model.rail.Row;
import org.railbench.station.StationAnalysis;
import org.railbench.station.StationCheck;
import org.railbench.station.names.Names;
import org.railbench.station.names.References;
import org.railbench.station.routes.TooManyRoutesException;
import org.railbench.station.wiring.Boards;

/** The fixes on offer for a diagnostic. */
public final class QuickFixes {
    private static final int MOST_PINS = 3;
    private static final Set<Check> ABOUT_PINS = Set.of(StationCheck.PIN_USED_TWICE, StationCheck.PIN_NOT_ON_BOARD);
    private static final Set<Check> OTHERS = Set.of(
            StationCheck.ROUTE_MISSING,
            CommonCheck.UNKNOWN_NAME,
            StationCheck.AMBIGUOUS_NAME,
            StationCheck.ONE_SIDED_CONFLICT);

    private final RailDocument document;
    private final StationAnalysis station;

    private QuickFixes(RailDocument document, StationAnalysis station) {
        this.document = document;
        this.station = station;
    }

    /** Whether a diagnostic with this code is worth asking about; it can still have no fix. */
    public static boolean mayFix(String code) {
        return Stream.of(ABOUT_PINS, OTHERS, RowCorrection.CHECKS)
                .flatMap(Set::stream)
                .anyMatch(check -> check.code().equals(code));
    }

    /** The fixes for the diagnostics in these lines, or in a row that reaches into them; each title once. */
    public static List<Fix> onLines(RailDocument document, int first, int last) {
        SourceText source = document.source();
        Span start = rowOrPlace(document, source.offsetOf(first, 1));
        Span end = rowOrPlace(document, source.offsetOf(last, Integer.MAX_VALUE));
        Span lines = Span.between(start.offset(), end.end());
        Map<String, Fix> fixes = new LinkedHashMap<>();
        Set<Check> answered = new HashSet<>();
        for (Diagnostic diagnostic : document.diagnostics()) {
            // All missing routes have the one fix, which is costly to work out.
            if (lines.touches(Span.of(diagnostic, source).offset())
                    && (diagnostic.check() != StationCheck.ROUTE_MISSING || answered.add(diagnostic.check()))) {
                of(document, diagnostic).forEach(fix -> fixes.putIfAbsent(fix.title(), fix));
            }
        }
        return List.copyOf(fixes.values());
    }

    public static List<Fix> of(RailDocument document, Diagnostic diagnostic) {
        EObject object = Occurrences.objectAt(
                        document, Span.of(diagnostic, document.source()).offset())
                .orElse(null);
        if (diagnostic.check() == CommonCheck.UNKNOWN_NAME && object instanceof Reference unknown) {
            return respell(document, unknown);
        }
        return Optional.ofNullable(object)
                .flatMap(document::stationOf)
                .map(station -> new QuickFixes(document, station).of(diagnostic.check(), object))
                .orElse(List.of());
    }

    private static Span rowOrPlace(RailDocument document, int offset) {
        return Occurrences.around(document, offset, Row.class).map(Span::of).orElse(new Span(offset, 0));
    }

    private List<Fix> of(Check check, EObject object) {
        Row row = EcoreUtil2.getContainerOfType(object, Row.class);
        try {
            if (check == StationCheck.ROUTE_MISSING) {
                return addRoutes();
            } else if (RowCorrection.CHECKS.contains(check) && row != null) {
                return new RowCorrection(document, station, row).fixes();
            }
        } catch (TooManyRoutesException tooMany) {
            // The layout cannot be derived from, and a diagnostic of its own says so.
            return List.of();
        }
        if (ABOUT_PINS.contains(check) && object instanceof PinUse pin) {
            return takeFreePin(pin);
        }
        return check instanceof StationCheck stationCheck && object instanceof Reference reference
                ? ofReference(stationCheck, reference)
                : List.of();
    }

    private List<Fix> ofReference(StationCheck check, Reference reference) {
        return switch (check) {
            case AMBIGUOUS_NAME -> qualify(reference);
            case ONE_SIDED_CONFLICT -> declareBack(reference);
            default -> List.of();
        };
    }

    private List<Fix> addRoutes() throws TooManyRoutesException {
        List<Route> missing = station.hasSoundTable() ? station.missingRoutes(true) : List.of();
        if (missing.isEmpty()) {
            return List.of();
        }
        String title = missing.size() == 1
                ? "Add the missing route " + missing.get(0).id()
                : "Add the " + missing.size() + " missing routes";
        String text = RailLanguage.standalone().withRoutes(document, station, missing);
        return List.of(new Fix(title, Difference.between(document.source().text(), text)));
    }

    private static List<Fix> takeFreePin(PinUse pin) {
        RegisterLine line = (RegisterLine) pin.eContainer();
        Span number = Span.of(
                NodeModelUtils.findNodesForFeature(pin, Literals.PIN_USE__PIN).get(0));
        return Boards.freePins((ModuleBlock) line.eContainer(), line.getAccess()).stream()
                .limit(MOST_PINS)
                .map(free -> new Fix(
                        "Take free pin %d for %s".formatted(free, pin.getRole()),
                        List.of(new Edit(number, free.toString()))))
                .toList();
    }

    /** An unknown name is reported once, so its fix changes every use. */
    private static List<Fix> respell(RailDocument document, Reference unknown) {
        NameSyntax syntax = RailLanguage.standalone().names();
        Block block = EcoreUtil2.getContainerOfType(unknown, Block.class);
        List<Reference> uses = References.in(block).stream()
                .filter(use -> use.getTarget() == null && use.getWrittenName().equals(unknown.getWrittenName()))
                .toList();
        List<Kind> kinds = References.expectedKinds(unknown);
        List<String> known = Declarations.in(document, block).stream()
                .filter(named -> References.isAny(named, kinds))
                .map(Names::nameOf)
                .toList();
        return Spelling.closest(unknown.getWrittenName(), known).stream()
                .map(name -> kinds.contains(Kind.ROUTE) ? syntax.writeRouteId(name) : syntax.write(name))
                .map(name -> new Fix(
                        "Change " + unknown.getWrittenName() + " to " + name,
                        uses.stream()
                                .map(use -> new Edit(Occurrences.nameIn(use), name))
                                .toList()))
                .toList();
    }

    private List<Fix> qualify(Reference ambiguous) {
        return References.meanings(ambiguous, station.index()).stream()
                .map(named -> new Fix(
                        "Write " + Names.describe(named),
                        List.of(Edit.insert(Span.of(ambiguous).offset(), Names.kindOf(named) + " "))))
                .toList();
    }

    private List<Fix> declareBack(Reference reference) {
        if (!(reference.getTarget() instanceof Row other) || other == reference.eContainer()) {
            return List.of();
        }
        String id = RailLanguage.standalone().names().writeRouteId(Names.nameOf((Row) reference.eContainer()));
        Edit edit = Edit.insert(Span.of(other).end(), (other.getConflicts().isEmpty() ? " conflicts " : ", ") + id);
        return List.of(new Fix("Declare the conflict in route " + Names.nameOf(other) + " too", List.of(edit)));
    }
}
