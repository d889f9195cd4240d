package org.railbench.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.railbench.dsl.RailDocument;
import org.railbench.dsl.ide.Outline;
import org.railbench.ui.document.Offsets;

/** The outline. While the text cannot be parsed, it keeps the last one. */
final class OutlinePage extends ContentOutlinePage {
    /** An entry that stays the same tree item when the text around it changes. */
    private record Item(Item parent, String key) {}

    private final RailEditor editor;
    private final Map<Item, Outline.Entry> entries = new HashMap<>();
    private final Map<Item, List<Item>> children = new HashMap<>();
    private final Item root = new Item(null, "");
    private RailDocument shown;

    OutlinePage(RailEditor editor) {
        this.editor = editor;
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

    boolean isDisposed() {
        return getControl() != null && getControl().isDisposed();
    }

    void update() {
        if (getControl() == null
                || editor.lastParsed().filter(parsed -> parsed != shown).isEmpty()) {
            return;
        }
        boolean first = shown == null;
        shown = editor.lastParsed().orElseThrow();
        entries.clear();
        children.clear();
        index(root, Outline.of(shown));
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
            editor.live()
                    .map(live -> new Offsets(live.document(), shown.source())
                            .inDocument(entries.get(item).name()))
                    .ifPresent(name -> editor.selectAndReveal(name.getOffset(), name.getLength()));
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
