package org.railbench.ui.diagram.policies;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.GroupRequest;
import org.railbench.interlocking.ElementEnd;
import org.railbench.interlocking.Link;
import org.railbench.plan.Ink;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.commands.LayoutCommand;
import org.railbench.ui.diagram.editparts.ShapesPart;

/** Moves the selection by whole steps of the grid. A joint that is dragged alone takes the ends of its tracks along. */
public final class MovingPolicy extends GhostPolicy {
    @Override
    public boolean understandsRequest(Request request) {
        return REQ_MOVE.equals(request.getType());
    }

    /** The first part answers for all, so that the move is one step of undo. */
    @Override
    public Command getCommand(Request request) {
        if (!understandsRequest(request) || !isFirst(request) || stepOf(request).equals(Spot.ORIGIN)) {
            return null;
        }
        return keysOf(request).isEmpty()
                ? LayoutCommand.stretch(diagram(), endsOf(request), stepOf(request))
                : LayoutCommand.move(diagram(), keysOf(request), stepOf(request));
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (!understandsRequest(request) || !isFirst(request)) {
            return;
        }
        Plan plan = diagram().plan();
        if (keysOf(request).isEmpty()) {
            showGhost(
                    plan.stretchedBy(endsOf(request), stepOf(request)).stream()
                            .<Shape>map(track -> new Shape.Stroke(
                                    Ink.RAIL,
                                    track.corners().stream().map(Spot::of).toList()))
                            .toList(),
                    Spot.ORIGIN);
        } else {
            showGhost(
                    plan.withMembers(keysOf(request)).stream()
                            .flatMap(symbol -> symbol.shapes().stream())
                            .toList(),
                    stepOf(request));
        }
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        eraseGhost();
    }

    private boolean isFirst(Request request) {
        return ((GroupRequest) request).getEditParts().get(0) == getHost();
    }

    private static List<Key> keysOf(Request request) {
        return ShapesPart.modelsOf(((GroupRequest) request).getEditParts(), Key.class);
    }

    private static List<ElementEnd> endsOf(Request request) {
        return ShapesPart.modelsOf(((GroupRequest) request).getEditParts(), Link.class).stream()
                .flatMap(link -> Stream.of(link.first(), link.second()))
                .toList();
    }

    private Spot stepOf(Request request) {
        return snapped(diagram().scale().spotAt(((ChangeBoundsRequest) request).getMoveDelta()));
    }
}
