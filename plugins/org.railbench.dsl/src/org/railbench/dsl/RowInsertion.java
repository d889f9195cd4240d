package org.railbench.dsl;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.model.rail.BoardBlock;
import org.railbench.model.rail.DiagramBlock;
import org.railbench.model.rail.Member;
import org.railbench.model.rail.ModuleBlock;
import org.railbench.model.rail.Row;
import org.railbench.model.rail.SettingsBlock;
import org.railbench.model.rail.StationBlock;

/** Adds rows to a station's text and leaves every other character as it is. */
final class RowInsertion {
    private static final String INDENT = "    ";

    private RowInsertion() {}

    /** The rows go after the last row or, in a station without any, after the layout. */
    static String insert(String text, StationBlock station, List<String> rows) {
        Optional<Member> lastRow = last(station, Row.class::isInstance);
        Optional<Member> anchor = lastRow.or(() -> last(station, RowInsertion::isLayout));
        if (anchor.isEmpty() || rows.isEmpty()) {
            return text;
        }
        ICompositeNode node = NodeModelUtils.findActualNodeFor(anchor.get());
        String before = text.substring(text.lastIndexOf('\n', node.getOffset()) + 1, node.getOffset());
        String indent = before.isBlank() ? before : INDENT;
        int lineEnd = text.indexOf('\n', node.getEndOffset());
        String rest = text.substring(node.getEndOffset(), lineEnd < 0 ? text.length() : lineEnd)
                .strip();
        // A comment at the end of the line stays with its statement.
        boolean endsLine = rest.isEmpty() || rest.startsWith("//");
        int offset = endsLine ? lineEnd : node.getEndOffset();
        StringBuilder added = new StringBuilder(lastRow.isPresent() ? "" : "\n");
        rows.forEach(row -> added.append('\n').append(indent).append(row));
        return text.substring(0, offset) + added + (endsLine ? "" : "\n") + text.substring(offset);
    }

    private static boolean isLayout(Member member) {
        return !(member instanceof ModuleBlock
                || member instanceof BoardBlock
                || member instanceof SettingsBlock
                || member instanceof DiagramBlock);
    }

    private static Optional<Member> last(StationBlock station, Predicate<Member> wanted) {
        return station.getMembers().stream().filter(wanted).reduce((earlier, later) -> later);
    }
}
