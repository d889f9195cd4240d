package org.railbench.ui.diagram.policies;

import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.GroupRequest;
import org.railbench.plan.Key;
import org.railbench.plan.Plan;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.commands.LayoutCommand;
import org.railbench.ui.diagram.editparts.SymbolPart;

/** Moves the selection by whole steps of the grid. */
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
        return LayoutCommand.move(diagram(), keysOf(request), stepOf(request));
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (understandsRequest(request) && isFirst(request)) {
            Plan plan = diagram().plan();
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
        List<?> parts = ((GroupRequest) request).getEditParts();
        return parts.stream().map(part -> ((SymbolPart) part).key()).toList();
    }

    private Spot stepOf(Request request) {
        return snapped(diagram().scale().spotAt(((ChangeBoundsRequest) request).getMoveDelta()));
    }
}
