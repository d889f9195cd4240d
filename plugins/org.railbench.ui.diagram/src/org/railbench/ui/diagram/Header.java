package org.railbench.ui.diagram;

import java.util.Arrays;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.railbench.station.StationAnalysis;
import org.railbench.ui.diagram.model.Diagram;

/** The strip above the plan: the choice of station, a word on how things stand, and the tool bar. */
final class Header {
    private final Diagram diagram;
    private final Combo stations;
    private final CLabel message;
    private final ToolBarManager tools = new ToolBarManager(SWT.FLAT);

    Header(Composite parent, Diagram diagram) {
        this.diagram = diagram;
        Composite strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 0).applyTo(strip);
        stations = new Combo(strip, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().applyTo(stations);
        stations.addListener(SWT.Selection, event -> diagram.showStation(stations.getText()));
        message = new CLabel(strip, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(message);
        tools.createControl(strip);
    }

    void offer(DiagramActions actions) {
        actions.fillToolBar(tools);
        tools.update(true);
        tools.getControl().requestLayout();
    }

    String message() {
        return message.getText();
    }

    void refresh() {
        String[] names = diagram.picture().stream()
                .flatMap(picture -> picture.document().stations().stream())
                .map(StationAnalysis::name)
                .toArray(String[]::new);
        if (!Arrays.equals(names, stations.getItems()) || stations.getVisible() != names.length > 1) {
            stations.setItems(names);
            stations.setVisible(names.length > 1);
            ((GridData) stations.getLayoutData()).exclude = names.length <= 1;
            stations.getParent().layout();
        }
        diagram.picture().ifPresent(picture -> stations.setText(picture.stationName()));
        String text = diagram.breakage()
                .map(error -> (diagram.picture().isPresent() ? "Last good picture: " : "No picture: ")
                        + "syntax error on line " + error.location().line() + ".")
                .orElseGet(this::news);
        message.setText(text.replace("&", "&&"));
        message.setToolTipText(message.getText());
        message.setImage(diagram.breakage().isEmpty() ? null : JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
    }

    private String news() {
        if (!diagram.notice().isEmpty()) {
            return diagram.notice();
        }
        if (diagram.picture().isPresent() && diagram.plan().symbols().isEmpty()) {
            return "Choose a tool, and click on the plan.";
        }
        if (!diagram.lighting().caption().isEmpty()) {
            return diagram.lighting().caption();
        }
        return switch (diagram.plan().fit()) {
            case SOUND -> "";
            case TANGLED -> "Tangled: drag the new elements, or right-click and Lay Out Automatically.";
            case SET_ASIDE -> "Laid out automatically: the stored positions no longer fit. Editing here replaces them.";
        };
    }
}
