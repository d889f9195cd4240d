package org.railbench.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Outline;
import org.railbench.dsl.ide.Span;

/** The outline. While the text cannot be parsed, it keeps the last one. */
public final class OutlinePage extends ContentOutlinePage {
    /** An entry that stays the same tree item when the text around it changes. */
    private record Item(Item parent, String key) {}

    private final Supplier<Optional<RailDocument>> lastParsed;
    private final BiConsumer<RailDocument, Span> revealer;
    private final Map<Item, Outline.Entry> entries = new HashMap<>();
    private final Map<Item, List<Item>> children = new HashMap<>();
    private final Item root = new Item(null, "");
    private RailDocument shown;

    /** @param revealer shows the name that the user has chosen */
    public OutlinePage(Supplier<Optional<RailDocument>> lastParsed, BiConsumer<RailDocument, Span> revealer) {
        this.lastParsed = lastParsed;
        this.revealer = revealer;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        tree.setInput(root);
        update();
    }

    public boolean isDisposed() {
        return getControl() != null && getControl().isDisposed();
    }

    /** Reads the newest analysis in the background, and shows it then. */
    public void update() {
        RailDocument parsed = lastParsed.get().orElse(shown);
        if (getControl() == null || isDisposed() || parsed == shown) {
            return;
        }
        Display display = getControl().getDisplay();
        Job.createSystem("Outlining", (ICoreRunnable) monitor -> {
                    List<Outline.Entry> outline = Outline.of(parsed);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> show(parsed, outline));
                    }
                })
                .schedule();
    }

    private void show(RailDocument parsed, List<Outline.Entry> outline) {
        if (isDisposed() || parsed != lastParsed.get().orElse(null)) {
            return;
        }
        boolean first = shown == null;
        shown = parsed;
        entries.clear();
        children.clear();
        index(root, outline);
        getTreeViewer().refresh();
        if (first) {
            getTreeViewer().expandToLevel(2);
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (event.getStructuredSelection().getFirstElement() instanceof Item item
                && entries.containsKey(item)
                && getControl().isFocusControl()) {
            revealer.accept(shown, entries.get(item).name());
        }
    }

    private void index(Item parent, List<Outline.Entry> list) {
        List<Item> items = new ArrayList<>();
        for (Outline.Entry entry : list) {
            Item item = new Item(parent, entry.kind() + " " + entry.label());
            if (entries.containsKey(item)) {
                item = new Item(parent, item.key() + " " + items.size());
            }
            entries.put(item, entry);
            items.add(item);
            index(item, entry.children());
        }
        children.put(parent, items);
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return getChildren(input);
        }

        @Override
        public Object[] getChildren(Object item) {
            return children.getOrDefault(item, List.of()).toArray();
        }

        @Override
        public Object getParent(Object item) {
            return ((Item) item).parent();
        }

        @Override
        public boolean hasChildren(Object item) {
            return getChildren(item).length > 0;
        }
    }

    private final class Labels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object item) {
            Outline.Entry entry = entries.get(item);
            return entry == null
                    ? new StyledString()
                    : new StyledString(entry.label()).append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
        }
    }
}
