package org.railbench.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/**
 * Lays a text out: one statement a line, four spaces a level, single spaces between words. It changes white space
 * alone. Comments, single blank lines, breaks inside a statement and one-line blocks of one statement are kept.
 */
public final class RailFormatter {
    private static final String INDENT = "    ";

    private final StringBuilder out = new StringBuilder();
    private final List<ILeafNode> leaves = new ArrayList<>();
    private final Set<ILeafNode> statementStarts = new HashSet<>();
    private final Deque<Boolean> blockIsOneLine = new ArrayDeque<>();
    private ILeafNode previous;
    private int breaks;

    private RailFormatter(ICompositeNode root) {
        boolean starts = true;
        for (INode node : root.getAsTreeIterable()) {
            if (node instanceof ILeafNode leaf) {
                leaves.add(leaf);
                if (starts && !leaf.isHidden()) {
                    statementStarts.add(leaf);
                    starts = false;
                }
            } else {
                starts |= isStatement(node.getGrammarElement());
            }
        }
    }

    /** The text must have no syntax errors. Lines end in LF. */
    public static String format(ICompositeNode root) {
        return new RailFormatter(root).write();
    }

    private static boolean isStatement(EObject grammarElement) {
        if (grammarElement instanceof Action action) {
            return Forms.isStatement(action.getType().getClassifier().getName());
        }
        return grammarElement instanceof RuleCall call
                && Forms.isStatement(call.getRule().getName());
    }

    private String write() {
        for (int position = 0; position < leaves.size(); position++) {
            ILeafNode leaf = leaves.get(position);
            if (isSpace(leaf)) {
                breaks += lineBreaks(leaf);
                continue;
            }
            separate(position);
            out.append(leaf.isHidden() ? leaf.getText().stripTrailing() : leaf.getText());
            if (is(leaf, "{")) {
                blockIsOneLine.push(fitsOneLine(position));
            }
            previous = leaf;
            breaks = 0;
        }
        return out.append('\n').toString();
    }

    private void separate(int position) {
        ILeafNode leaf = leaves.get(position);
        boolean closes = is(leaf, "}");
        boolean oneLine = closes ? blockIsOneLine.pop() : !blockIsOneLine.isEmpty() && blockIsOneLine.peek();
        if (previous == null) {
            return;
        }
        boolean ownLine = !oneLine && (closes || statementStarts.contains(leaf));
        if (ownLine || keepsLineBreak(leaf)) {
            startLine(position);
        } else if (needsSpace(leaf)) {
            out.append(' ');
        }
    }

    private boolean keepsLineBreak(ILeafNode leaf) {
        return breaks > 0 && (previous.isHidden() || !is(leaf, "{") && !is(leaf, ","));
    }

    private void startLine(int position) {
        boolean continuation = isContinuation(position);
        boolean blank = breaks > 1 && !continuation && !is(leaves.get(position), "}") && !is(previous, "{");
        out.append(blank ? "\n\n" : "\n").append(INDENT.repeat(blockIsOneLine.size() + (continuation ? 1 : 0)));
    }

    /** Whether the next word carries a statement on; a comment is indented like what follows it. */
    private boolean isContinuation(int position) {
        for (ILeafNode next : leaves.subList(position, leaves.size())) {
            if (!next.isHidden()) {
                return !statementStarts.contains(next) && !is(next, "}") && !is(next, "{");
            }
        }
        return false;
    }

    private boolean needsSpace(ILeafNode leaf) {
        if (leaf.isHidden() || previous.isHidden()) {
            return true;
        }
        boolean joinsRouteId = is(leaf, "-") && !is(previous, "at") && !is(previous, "to") && !is(previous, ",");
        return !(is(leaf, ",")
                || is(leaf, ".")
                || is(previous, ".")
                || is(previous, "-")
                || joinsRouteId
                || is(previous, "{") && is(leaf, "}"));
    }

    private boolean fitsOneLine(int brace) {
        int statements = 0;
        for (ILeafNode leaf : leaves.subList(brace + 1, leaves.size())) {
            statements += statementStarts.contains(leaf) ? 1 : 0;
            if (lineBreaks(leaf) > 0 || is(leaf, "{") || statements > 1) {
                return false;
            }
            if (is(leaf, "}")) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSpace(ILeafNode leaf) {
        return leaf.getGrammarElement() instanceof TerminalRule rule && "WS".equals(rule.getName());
    }

    private static int lineBreaks(ILeafNode leaf) {
        return leaf.isHidden()
                ? (int) leaf.getText()
                        .chars()
                        .filter(character -> character == '\n')
                        .count()
                : 0;
    }

    private static boolean is(ILeafNode leaf, String sign) {
        return leaf.getLength() == sign.length() && leaf.getText().equals(sign);
    }
}
