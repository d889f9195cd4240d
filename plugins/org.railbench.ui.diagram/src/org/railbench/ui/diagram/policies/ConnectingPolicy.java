package org.railbench.ui.diagram.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.railbench.interlocking.ElementEnd;
import org.railbench.plan.Ink;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.plan.Symbol;
import org.railbench.ui.diagram.commands.LayoutCommand;

/** Connects two open ends by a drag from one to the other. */
public final class ConnectingPolicy extends GhostPolicy {
    private static final double SLACK = 3;

    /** Remembers where the drag began. */
    private static final class Start extends Command {
        private final Symbol.Leg leg;

        Start(Symbol.Leg leg) {
            this.leg = leg;
        }
    }

    @Override
    public EditPart getTargetEditPart(Request request) {
        return request instanceof CreateConnectionRequest ? getHost() : null;
    }

    @Override
    public Command getCommand(Request request) {
        if (!(request instanceof CreateConnectionRequest drag)
                || diagram().breakage().isPresent()) {
            return null;
        }
        if (REQ_CONNECTION_START.equals(drag.getType())) {
            drag.setStartCommand(endUnder(drag).map(Start::new).orElse(null));
            return drag.getStartCommand();
        }
        ElementEnd from = ((Start) drag.getStartCommand()).leg.end();
        return endUnder(drag)
                .map(Symbol.Leg::end)
                .filter(to -> !to.equals(from))
                .map(to -> LayoutCommand.connect(diagram(), from, to))
                .orElse(null);
    }

    private Optional<Symbol.Leg> endUnder(CreateConnectionRequest drag) {
        return planPart().openEndAt(drag.getLocation(), SLACK);
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (request instanceof CreateConnectionRequest drag && drag.getStartCommand() instanceof Start start) {
            Optional<Spot> end = endUnder(drag).map(Symbol.Leg::port);
            List<Shape> shapes = new ArrayList<>();
            shapes.add(new Shape.Stroke(
                    Ink.RAIL, List.of(start.leg.port(), end.orElse(planPart().spotAt(drag.getLocation())))));
            end.ifPresent(port -> shapes.add(new Shape.Disc(Ink.OPEN_END, port, 0.5)));
            showGhost(shapes, Spot.ORIGIN);
        }
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        eraseGhost();
    }
}
