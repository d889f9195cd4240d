package org.railbench.ui.diagram.editparts;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.tools.DirectEditManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** The text field that stands over a name while it is changed in place. */
final class NameEditor extends DirectEditManager {
    private static final int WIDTH = 110;

    private final SymbolPart part;

    NameEditor(SymbolPart part) {
        super(part, TextCellEditor.class, editor -> {
            Rectangle name = part.shapesFigure().nameBounds();
            part.getFigure().translateToAbsolute(name);
            int height = editor.getControl().computeSize(WIDTH, SWT.DEFAULT).y;
            editor.getControl().setBounds(name.x, name.getCenter().y - height / 2, Math.max(WIDTH, name.width), height);
        });
        this.part = part;
    }

    @Override
    protected void initCellEditor() {
        getCellEditor().setValue(part.key().name());
        ((Text) getCellEditor().getControl()).selectAll();
    }
}
