package org.railbench.ui.diagram.policies;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.CreateRequest;
import org.railbench.dsl.edit.StationEdit;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.ElementKind;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.commands.LayoutCommand;
import org.railbench.ui.diagram.model.Stencil;

/** Puts down what the palette offers: elements on the grid, signals at joints and roads on tracks. */
public final class PlacingPolicy extends GhostPolicy {
    private static final int TRACK_LENGTH = 14;
    private static final int SHORTEST_TRACK = 2;
    private static final double SIGNAL_REACH = 4;

    /** What a click here would add, and how that would look. */
    private record Offer(List<Shape> preview, Function<StationEdit, Key> addition) {}

    @Override
    public EditPart getTargetEditPart(Request request) {
        return List.of(REQ_CREATE, REQ_ADD, REQ_MOVE).contains(request.getType()) ? getHost() : null;
    }

    @Override
    public Command getCommand(Request request) {
        return offer(request)
                .map(offer -> LayoutCommand.add(diagram(), offer.addition()))
                .orElse(null);
    }

    @Override
    public void showTargetFeedback(Request request) {
        offer(request).ifPresentOrElse(offer -> showGhost(offer.preview(), Spot.ORIGIN), this::eraseGhost);
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        eraseGhost();
    }

    private Optional<Offer> offer(Request request) {
        if (!REQ_CREATE.equals(request.getType())) {
            return Optional.empty();
        }
        CreateRequest creation = (CreateRequest) request;
        Spot at = planPart().spotAt(creation.getLocation());
        if (creation.getNewObjectType() instanceof Stencil.Rail rail) {
            List<Spot> corners =
                    rail.kind() == ElementKind.TRACK ? track(at, creation.getSize()) : List.of(snapped(at));
            return Optional.of(new Offer(
                    rail.preview(corners),
                    edit -> edit.add(
                            rail.kind(), corners.stream().map(Spot::onGrid).toList())));
        }
        return creation.getNewObjectType() instanceof Stencil.Post post
                ? signal(post, at)
                : road((Stencil.Road) creation.getNewObjectType(), snapped(at));
    }

    private List<Spot> track(Spot at, Dimension dragged) {
        Spot size = dragged == null ? Spot.ORIGIN : diagram().scale().spotAt(new Point(dragged.width, dragged.height));
        Spot start = snapped(at.plus(0, size.y() / 2));
        return List.of(start, snapped(start.plus(size.x() < SHORTEST_TRACK ? TRACK_LENGTH : size.x(), 0)));
    }

    private Optional<Offer> signal(Stencil.Post post, Spot at) {
        return diagram().plan().joints().stream()
                .filter(joint -> joint.at().distanceTo(at) <= SIGNAL_REACH)
                .min(Comparator.comparingDouble(joint -> joint.at().distanceTo(at)))
                .map(joint -> {
                    boolean eastbound = at.y() >= joint.at().y();
                    ElementEnd end = eastbound == joint.firstLeadsEast()
                            ? joint.link().first()
                            : joint.link().second();
                    return new Offer(
                            post.preview(joint.at(), eastbound), edit -> edit.addSignal(post.type(), end, eastbound));
                });
    }

    private Optional<Offer> road(Stencil.Road road, Spot at) {
        Plan plan = diagram().plan();
        return plan.symbols().stream()
                .filter(symbol ->
                        symbol.legs().stream().anyMatch(leg -> leg.rail().isNear(at, 1)))
                .flatMap(symbol -> plan.sectionOf(symbol.key()).stream())
                .findFirst()
                .map(section -> new Offer(road.preview(at), edit -> edit.addLevelCrossing(section, at.onGrid())));
    }
}
