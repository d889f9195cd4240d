package org.railbench.dsl.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railbench.dsl.ide.Edit;
import org.railbench.dsl.ide.Span;

/** Collects changes to a parsed text. They keep every comment, and follow the indentation that they find. */
final class Splices {
    static final String INDENT = "    ";

    private final String text;
    private final List<Edit> edits = new ArrayList<>();
    private final Map<Integer, Edit> braces = new HashMap<>();
    private final Set<EObject> removed = new HashSet<>();

    Splices(String text) {
        this.text = text;
    }

    String result() {
        return Edit.apply(
                text, Stream.concat(edits.stream(), braces.values().stream()).toList());
    }

    /** The words and signs of an object, without white space and comments. */
    static List<ILeafNode> tokensOf(EObject object) {
        return leavesOf(object).filter(leaf -> !leaf.isHidden()).toList();
    }

    private static Stream<ILeafNode> leavesOf(EObject object) {
        return StreamSupport.stream(
                NodeModelUtils.findActualNodeFor(object).getLeafNodes().spliterator(), false);
    }

    void insert(int offset, String added) {
        edits.add(Edit.insert(offset, added));
    }

    /** Replaces a stretch of an object's text. Comments in it move to before the new text. */
    void replace(EObject owner, Span span, String replacement) {
        String comments = commentsIn(owner, span);
        edits.add(new Edit(span, comments.isEmpty() ? replacement : " " + comments + replacement));
    }

    private String commentsIn(EObject owner, Span span) {
        return leavesOf(owner)
                .filter(leaf -> leaf.isHidden() && leaf.getText().startsWith("/"))
                .filter(leaf -> span.offset() <= leaf.getTotalOffset() && leaf.getTotalEndOffset() <= span.end())
                .map(leaf -> leaf.getText() + (leaf.getText().startsWith("//") ? "\n" + indentOf(owner) : " "))
                .collect(Collectors.joining());
    }

    /** Removes a statement, and its line if nothing else is on it. */
    void remove(EObject statement) {
        if (!removed.add(statement)) {
            return;
        }
        Span span = Span.of(statement);
        String comments = commentsIn(statement, span);
        String rest = restOfLine(span.end());
        if (comments.isEmpty() && before(span.offset()).isBlank() && rest.isBlank()) {
            int end = Math.min(text.length(), span.end() + rest.length() + 1);
            edits.add(new Edit(Span.between(lineStart(span.offset()), end), ""));
        } else {
            int spaces = rest.strip().startsWith("}")
                    ? 0
                    : rest.length() - rest.stripLeading().length();
            edits.add(new Edit(
                    Span.between(span.offset(), span.end() + spaces),
                    rest.isBlank() ? comments.stripTrailing() : comments));
        }
    }

    /** Removes a statement, and the empty line before it. */
    void removeParagraph(EObject statement) {
        int start = Span.of(statement).offset();
        if (before(start).isBlank() && text.startsWith("\n\n", lineStart(start) - 2)) {
            edits.add(new Edit(new Span(lineStart(start) - 1, 1), ""));
        }
        remove(statement);
    }

    /** Adds statements to a block, after one of its members or, if there is none, at its start. */
    void add(EObject block, Optional<? extends EObject> after, List<String> lines) {
        String indent = after.filter(member -> before(Span.of(member).offset()).isBlank())
                .map(this::indentOf)
                .orElse(indentOf(block) + INDENT);
        int end = after.map(member -> Span.of(member).end()).orElseGet(() -> openingOf(block));
        String added = lines.stream()
                .map(line -> line.isEmpty() ? "\n" : "\n" + indent + line)
                .collect(Collectors.joining());
        String rest = restOfLine(end);
        if (rest.isBlank() || rest.strip().startsWith("//")) {
            insert(end + rest.length(), added);
        } else {
            insert(end, added);
            // The closing brace moves to a line of its own, once, after all that is added before it.
            if (rest.strip().startsWith("}")) {
                braces.put(end, new Edit(new Span(end, rest.indexOf('}')), "\n" + indentOf(block)));
            }
        }
    }

    private static int openingOf(EObject block) {
        return tokensOf(block).stream()
                .filter(token -> token.getText().equals("{"))
                .findFirst()
                .orElseThrow()
                .getEndOffset();
    }

    String indentOf(EObject object) {
        String start = before(Span.of(object).offset());
        return start.substring(0, start.length() - start.stripLeading().length());
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private String before(int offset) {
        return text.substring(lineStart(offset), offset);
    }

    private String restOfLine(int offset) {
        int end = text.indexOf('\n', offset);
        return text.substring(offset, end < 0 ? text.length() : end);
    }
}
