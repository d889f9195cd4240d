package org.railbench.ui.diagram.commands;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.RailLanguage;
import org.railbench.dsl.edit.EditException;
import org.railbench.dsl.edit.Property;
import org.railbench.dsl.edit.StationEdit;
import org.railbench.dsl.text.SourceText;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.Link;
import org.railbench.interlocking.Placement;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Spot;
import org.railbench.station.StationAnalysis;
import org.railbench.ui.diagram.model.Change;
import org.railbench.ui.diagram.model.Diagram;
import org.railbench.ui.diagram.model.Picture;

/** An edit of the layout. In a file without a station it starts one, named after the file. */
public final class LayoutCommand extends TextCommand {
    /** Makes the edit, and returns what to select. */
    private final BiFunction<StationEdit, Plan, List<Key>> change;

    private LayoutCommand(Diagram diagram, BiFunction<StationEdit, Plan, List<Key>> change) {
        super(diagram);
        this.change = change;
    }

    private static LayoutCommand of(Diagram diagram, BiConsumer<StationEdit, Plan> change) {
        return new LayoutCommand(diagram, (edit, plan) -> {
            change.accept(edit, plan);
            return List.of();
        });
    }

    /** Adds a thing, and selects it. */
    public static LayoutCommand add(Diagram diagram, Function<StationEdit, Key> addition) {
        return new LayoutCommand(diagram, (edit, plan) -> {
            Key added = addition.apply(edit);
            if (plan.fit() == Plan.Fit.SET_ASIDE && added.kind() != ElementKind.SIGNAL) {
                // Otherwise its position would be set aside with the others.
                edit.place(plan.pins());
            }
            return List.of(added);
        });
    }

    public static LayoutCommand connect(Diagram diagram, ElementEnd first, ElementEnd second) {
        return of(diagram, (edit, plan) -> {
            edit.connect(first, second);
            edit.place(plan.pins());
        });
    }

    public static LayoutCommand move(Diagram diagram, List<Key> keys, Spot step) {
        return place(diagram, plan -> plan.movedBy(keys, step));
    }

    public static LayoutCommand stretch(Diagram diagram, List<ElementEnd> ends, Spot step) {
        return place(diagram, plan -> plan.stretchedBy(ends, step));
    }

    private static LayoutCommand place(Diagram diagram, Function<Plan, List<Placement>> placements) {
        return of(diagram, (edit, plan) -> {
            List<Placement> moved = placements.apply(plan);
            edit.place(moved);
            edit.place(plan.pinsFor(moved));
        });
    }

    public static LayoutCommand delete(Diagram diagram, List<Key> keys, List<Link> links) {
        return of(diagram, (edit, plan) -> {
            keys.forEach(edit::delete);
            links.forEach(link -> edit.disconnect(link.first()));
            boolean reshapes = keys.stream()
                    .anyMatch(key -> key.kind() != ElementKind.SIGNAL && key.kind() != ElementKind.LEVEL_CROSSING);
            if (reshapes || !links.isEmpty()) {
                edit.place(plan.pins());
            }
        });
    }

    public static LayoutCommand set(Diagram diagram, Key key, Property property, String value) {
        return of(diagram, (edit, plan) -> edit.set(key, property, value));
    }

    public static LayoutCommand forgetPositions(Diagram diagram) {
        return of(diagram, (edit, plan) -> edit.forgetPositions());
    }

    @Override
    protected Change changeOf(Picture picture) {
        RailDocument document = picture.document();
        if (picture.station().isEmpty()) {
            String name =
                    diagram().live().file().getFullPath().removeFileExtension().lastSegment();
            document = RailLanguage.standalone()
                    .check(new SourceText(
                            name, StationEdit.withStation(document.source().text(), name)));
        }
        StationAnalysis station = picture.station()
                .or(document.stations().stream()::findFirst)
                .orElseThrow(() -> new EditException("Start a station in the text first."));
        StationEdit edit = new StationEdit(document, station.index());
        List<Key> selection = change.apply(edit, picture.plan());
        return Change.of(edit.text(), selection, "");
    }
}
