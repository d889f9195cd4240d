package org.railbench.dsl.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.railbench.dsl.ide.Span;
import org.railbench.model.rail.Connection;
import org.railbench.model.rail.Named;
import org.railbench.model.rail.Port;
import org.railbench.model.rail.Reference;
import org.railbench.station.layout.Draft;
import org.railbench.station.layout.TrackEnd;

/** Takes single joints out of connect statements, and leaves every other end joined as it was. */
final class Cuts {
    private final Draft draft;
    private final Splices splices;
    private final BiPredicate<Reference, Reference> isCut;
    private final Set<Named> loosened = new HashSet<>();

    /** The predicate tells whether the joint between two neighbours in a statement goes. */
    Cuts(Draft draft, Splices splices, BiPredicate<Reference, Reference> isCut) {
        this.draft = draft;
        this.splices = splices;
        this.isCut = isCut;
    }

    void applyTo(List<Connection> connections) {
        Map<Connection, List<List<Reference>>> remains = new LinkedHashMap<>();
        connections.forEach(connection -> remains.put(connection, runsOf(connection.getEnds())));
        remains.forEach(this::rewrite);
    }

    /** The stretches of a chain that stay joined. */
    private List<List<Reference>> runsOf(List<Reference> chain) {
        List<List<Reference>> runs = new ArrayList<>();
        int start = 0;
        for (int next = 1; next <= chain.size(); next++) {
            if (next < chain.size()) {
                if (!isCut.test(chain.get(next - 1), chain.get(next))) {
                    continue;
                }
                loosened.add(chain.get(next - 1).getTarget());
                loosened.add(chain.get(next).getTarget());
            }
            if (next - start > 1) {
                runs.add(chain.subList(start, next));
            }
            start = next;
        }
        return runs;
    }

    private void rewrite(Connection connection, List<List<Reference>> runs) {
        if (runs.isEmpty()) {
            splices.remove(connection);
            return;
        }
        int kept = Span.of(connection.getEnds().get(0)).offset();
        String lead = "";
        for (List<Reference> run : runs) {
            Reference first = run.get(0);
            Reference last = run.get(run.size() - 1);
            splices.replace(connection, Span.between(kept, Span.of(first).offset()), lead);
            keepEnd(first, true);
            keepEnd(last, false);
            kept = Span.of(last).end();
            lead = "\n" + splices.indentOf(connection) + "connect ";
        }
        splices.replace(connection, Span.between(kept, Span.of(connection).end()), "");
    }

    /** Without a port, a track would now take the end that has come free; passed through, it named the other one. */
    private void keepEnd(Reference reference, boolean leaving) {
        List<TrackEnd> ends = draft.endsOf(reference);
        if (ends.isEmpty() || !loosened.contains(reference.getTarget())) {
            return;
        }
        Port port = ends.get(leaving ? ends.size() - 1 : 0).port();
        if (reference.getPort() == Port.UNSTATED && port == Port.B) {
            splices.insert(Span.of(reference).end(), ".b");
        } else if (reference.getPort() != Port.UNSTATED && reference.getPort() != port) {
            List<ILeafNode> tokens = Splices.tokensOf(reference);
            splices.replace(reference, Span.of(tokens.get(tokens.size() - 1)), port.toString());
        }
    }
}
