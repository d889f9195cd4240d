package org.railbench.ui.diagram.figures;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.railbench.model.diagnostics.Diagnostic;

/** A red disc for errors or an amber triangle for warnings, with the messages as its tool tip. */
final class Badge extends Figure {
    static final int SIZE = 12;

    private static final int MOST_MESSAGES = 5;
    private static final int COLUMNS = 70;

    private final boolean error;

    Badge(List<Diagnostic> problems, Point bottomLeft) {
        error = problems.stream().anyMatch(Diagnostic::isError);
        setBounds(new Rectangle(bottomLeft.x, bottomLeft.y - SIZE, SIZE, SIZE));
        Label tip = new Label(problems.stream()
                .limit(MOST_MESSAGES)
                .map(problem -> WordUtils.wrap(problem.message(), COLUMNS, "\n", true))
                .collect(Collectors.joining("\n")));
        tip.setBorder(new MarginBorder(4));
        setToolTip(tip);
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Rectangle box = getBounds();
        int middle = box.getCenter().x;
        graphics.setAntialias(SWT.ON);
        graphics.setBackgroundColor(Painter.colour(error ? 0xC62828 : 0xF2B01E));
        if (error) {
            graphics.fillOval(box);
        } else {
            graphics.fillPolygon(new int[] {middle, box.y, box.right(), box.bottom(), box.x, box.bottom()});
        }
        graphics.setBackgroundColor(Painter.colour(error ? 0xFFFFFF : 0));
        graphics.fillRectangle(middle - 1, box.y + 2, 2, SIZE - 7);
        graphics.fillRectangle(middle - 1, box.bottom() - 4, 2, 2);
    }
}
