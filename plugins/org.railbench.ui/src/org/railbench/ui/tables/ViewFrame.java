package org.railbench.ui.tables;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** What surrounds a view's content: the choice of station, the filter, a caution above and a remark below. */
final class ViewFrame {
    private final Composite frame;
    private final Combo stations;
    private final Text filter;
    private final Label summary;
    private final CLabel caution;
    private final Label remark;

    ViewFrame(Composite parent, String filterHint, Function<Composite, Control> content, Runnable onChange) {
        frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        Composite bar = new Composite(frame, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 3)
                .spacing(10, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(bar);
        stations = new Combo(bar, SWT.READ_ONLY);
        stations.setToolTipText("The station to show");
        GridDataFactory.swtDefaults().applyTo(stations);
        stations.addListener(SWT.Selection, event -> onChange.run());
        filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(filterHint);
        GridDataFactory.swtDefaults().hint(300, SWT.DEFAULT).applyTo(filter);
        filter.addListener(SWT.Modify, event -> onChange.run());
        summary = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(summary);
        caution = new CLabel(frame, SWT.NONE);
        caution.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
        GridDataFactory.fillDefaults().applyTo(caution);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content.apply(frame));
        remark = new Label(frame, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).indent(6, 3).applyTo(remark);
    }

    boolean isDisposed() {
        return frame.isDisposed();
    }

    String filter() {
        return filter.getText();
    }

    String station() {
        return stations.getText();
    }

    /** Keeps the choice if it is still there. */
    void offerStations(List<String> names) {
        if (!names.equals(List.of(stations.getItems()))) {
            int chosen = Math.max(0, names.indexOf(station()));
            stations.setItems(names.toArray(String[]::new));
            stations.select(chosen);
        }
        reveal(stations, names.size() > 1);
    }

    void choose(String station) {
        stations.select(stations.indexOf(station));
    }

    void summarize(String words) {
        summary.setText(LegacyActionTools.escapeMnemonics(words));
    }

    void caution(String words) {
        caution.setText(words);
        reveal(caution, !words.isEmpty());
    }

    void remark(String words) {
        remark.setText(LegacyActionTools.escapeMnemonics(words));
        remark.requestLayout();
    }

    private static void reveal(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.requestLayout();
    }
}
