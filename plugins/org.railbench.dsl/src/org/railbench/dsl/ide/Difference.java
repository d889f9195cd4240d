package org.railbench.dsl.ide;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;

/** Finds small edits that turn one text into another, so that carets, folds and markers between them stay put. */
public final class Difference implements CommandVisitor<Character> {
    private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)");

    private final String[] oldLines;
    private final String[] newLines;
    private final List<Edit> edits = new ArrayList<>();
    private final List<String> removed = new ArrayList<>();
    private final List<String> added = new ArrayList<>();
    private int oldLine;
    private int newLine;
    private int offset;

    private Difference(String before, String after) {
        oldLines = AFTER_LINE_END.split(before);
        newLines = AFTER_LINE_END.split(after);
    }

    /** In the order of the text. */
    public static List<Edit> between(String before, String after) {
        Difference difference = new Difference(before, after);
        new StringsComparator(digest(difference.oldLines), digest(difference.newLines))
                .getScript()
                .visit(difference);
        difference.closeGap();
        return difference.edits;
    }

    /**
     * One character for each line. Spacing is left out, so that formatting pairs every line with itself. Lines that
     * share a character by chance are still compared in full.
     */
    private static String digest(String[] lines) {
        StringBuilder digest = new StringBuilder();
        for (String line : lines) {
            int hash = line.chars().filter(letter -> letter > ' ').reduce(0, (sum, letter) -> 31 * sum + letter);
            digest.append((char) (hash ^ hash >>> Character.SIZE));
        }
        return digest.toString();
    }

    @Override
    public void visitDeleteCommand(Character line) {
        removed.add(oldLines[oldLine++]);
    }

    @Override
    public void visitInsertCommand(Character line) {
        added.add(newLines[newLine++]);
    }

    @Override
    public void visitKeepCommand(Character line) {
        closeGap();
        replace(oldLines[oldLine++], newLines[newLine++]);
    }

    private void closeGap() {
        if (removed.size() == added.size()) {
            for (int line = 0; line < removed.size(); line++) {
                replace(removed.get(line), added.get(line));
            }
        } else {
            replace(String.join("", removed), String.join("", added));
        }
        removed.clear();
        added.clear();
    }

    private void replace(String before, String after) {
        if (!before.equals(after)) {
            String head = Strings.commonPrefix(before, after);
            String oldRest = before.substring(head.length());
            String newRest = after.substring(head.length());
            int tail = Strings.commonSuffix(oldRest, newRest).length();
            edits.add(new Edit(
                    new Span(offset + head.length(), oldRest.length() - tail),
                    newRest.substring(0, newRest.length() - tail)));
        }
        offset += before.length();
    }
}
