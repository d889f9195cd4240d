package org.railbench.dsl.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.model.diagnostics.Wording;
import org.railbench.model.rail.Row;

/** Changes single clauses of a row, and leaves the others with their line breaks and comments as they are. */
final class RowClauses {
    private static final List<String> ORDER =
            List.of("via", "points", "limit", "flank", "fouling", "overlap", "closes", "conflicts");

    private final Map<String, Span> clauses = new HashMap<>();
    private final List<Edit> edits = new ArrayList<>();
    private final String text;

    RowClauses(Row row, String text) {
        this.text = text;
        String clause = null;
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(row).getLeafNodes()) {
            if (leaf.getGrammarElement() instanceof Keyword keyword
                    && ORDER.contains(keyword.getValue())
                    && !GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(keyword))) {
                clause = keyword.getValue();
            }
            if (clause != null && !leaf.isHidden()) {
                clauses.merge(clause, Span.of(leaf), (start, end) -> Span.between(start.offset(), end.end()));
            }
        }
    }

    /** Call it in the order of the clauses. Without items, the clause is removed. */
    <T> void change(String keyword, List<T> written, List<T> wanted, Function<T, String> itemText) {
        if (written.equals(wanted)) {
            return;
        }
        String clause =
                keyword + " " + Wording.commas(wanted.stream().map(itemText).toList());
        Span present = clauses.get(keyword);
        if (present == null) {
            edits.add(Edit.insert(endBefore(keyword), " " + clause));
        } else if (wanted.isEmpty()) {
            int before = endBefore(keyword);
            boolean onlySpace = text.substring(before, present.offset()).isBlank();
            edits.add(new Edit(Span.between(onlySpace ? before : present.offset(), present.end()), ""));
        } else {
            edits.add(new Edit(present, clause));
        }
    }

    List<Edit> edits() {
        return edits;
    }

    private int endBefore(String keyword) {
        return ORDER.subList(0, ORDER.indexOf(keyword)).stream()
                .map(clauses::get)
                .filter(Objects::nonNull)
                .mapToInt(Span::end)
                .max()
                .orElseThrow();
    }
}
