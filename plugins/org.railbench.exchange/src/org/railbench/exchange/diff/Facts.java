package org.railbench.exchange.diff;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railbench.model.diagnostics.Wording;

/** All that one version of a block means, and nothing of how it was written. Equal facts are no change. */
final class Facts {
    /** The properties of one subject. */
    static final class Sheet {
        private final Map<String, List<String>> values = new LinkedHashMap<>();

        /** An empty value is one that is not stated. */
        Sheet one(String property, String value) {
            return ordered(property, value.isEmpty() ? List.of() : List.of(value));
        }

        Sheet ordered(String property, Collection<?> items) {
            items.forEach(item -> values.computeIfAbsent(property, unused -> new ArrayList<>())
                    .add(item.toString()));
            return this;
        }

        Sheet unordered(String property, Collection<?> items) {
            ordered(property, items);
            if (values.containsKey(property)) {
                values.get(property).sort(null);
            }
            return this;
        }

        private List<String> get(String property) {
            return values.getOrDefault(property, List.of());
        }

        private List<String> description() {
            return values.keySet().stream()
                    .map(property -> property + " " + Wording.commas(get(property)))
                    .toList();
        }
    }

    private final Map<Subject, Sheet> sheets = new LinkedHashMap<>();

    Sheet about(Subject subject) {
        return sheets.computeIfAbsent(subject, unused -> new Sheet());
    }

    /** What is gone comes first, and then the rest in the order of the new version. */
    List<Change> changesSince(Facts old) {
        List<Change> changes = new ArrayList<>();
        for (Subject gone : Sets.difference(old.sheets.keySet(), sheets.keySet())) {
            changes.add(new Change(
                    Change.Type.REMOVED, gone, "", old.sheets.get(gone).description(), List.of()));
        }
        sheets.forEach((subject, now) -> {
            Sheet before = old.sheets.get(subject);
            if (before == null) {
                changes.add(new Change(Change.Type.ADDED, subject, "", List.of(), now.description()));
                return;
            }
            for (String property : Sets.union(now.values.keySet(), before.values.keySet())) {
                if (!before.get(property).equals(now.get(property))) {
                    changes.add(new Change(
                            Change.Type.CHANGED, subject, property, before.get(property), now.get(property)));
                }
            }
        });
        return changes;
    }
}
