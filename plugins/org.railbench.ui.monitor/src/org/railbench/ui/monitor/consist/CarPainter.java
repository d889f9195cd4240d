package org.railbench.ui.monitor.consist;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.simulation.Joint;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.LinkState;
import org.railbench.cegnet.wire.End;

/** How a car looks. Whatever a colour says is also said by a word or a shape. */
final class CarPainter {

    static final Color FAULT = new Color(198, 40, 40);

    private static final Color PAPER = new Color(255, 255, 255);
    private static final Color INK = new Color(33, 37, 41);
    private static final Color FAINT = new Color(120, 126, 132);
    private static final Color ALIVE = new Color(27, 135, 63);
    private static final Color SELECTED = new Color(21, 101, 192);
    private static final Color MASTER = new Color(207, 228, 252);
    private static final Color SLAVE = new Color(226, 243, 228);
    private static final Color UNFORMED = new Color(255, 243, 205);
    private static final Color FAULTY = new Color(251, 226, 226);
    private static final int NOSE = 20;
    private static final int SOCKET = 18;
    /** From the bottom of the body to the bus. */
    private static final int BUS = 16;

    private final GC gc;

    CarPainter(GC gc) {
        this.gc = gc;
    }

    void hint(String words, Rectangle area) {
        centred(words, FAINT, area, area.y + area.height / 2 - 10);
    }

    void car(CarStatus car, Rectangle body, boolean selected, boolean cabActive) {
        gc.setBackground(FAINT);
        for (int x : new int[] {body.x + body.width / 4, body.x + body.width * 3 / 4}) {
            gc.fillOval(x - 15, body.y + body.height - 5, 13, 13);
            gc.fillOval(x + 2, body.y + body.height - 5, 13, 13);
        }
        int[] outline = outline(body, car.front());
        gc.setBackground(fill(car));
        gc.fillPolygon(outline);
        pen(selected ? SELECTED : FAINT, selected ? 3 : 1, SWT.LINE_SOLID);
        gc.drawPolygon(outline);

        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        centred(car.name() + (cabActive ? " (cab)" : ""), INK, body, body.y + 4);
        gc.setFont(JFaceResources.getDefaultFont());
        centred(car.stateText(), car.silent() ? FAULT : INK, body, body.y + 23);
        if (car.state().isPresent()) {
            centred(car.addressText(), INK, body, body.y + 41);
            centred(facing(car), INK, body, body.y + 59);
        }
        bus(car, body);
    }

    private static String facing(CarStatus car) {
        return switch (car.orientation()) {
            case SAME -> car.isMaster() ? "" : "same way";
            case OPPOSITE -> "opposite way";
            case UNKNOWN -> "way unknown";
        };
    }

    private static Color fill(CarStatus car) {
        if (car.silent() || car.state().isEmpty()) {
            return FAULTY;
        }
        return car.role().map(role -> role == Role.MASTER ? MASTER : SLAVE).orElse(UNFORMED);
    }

    /** End A has the sloping nose. */
    private static int[] outline(Rectangle body, Optional<End> left) {
        int right = body.x + body.width;
        int bottom = body.y + body.height;
        int leftCut = left.equals(Optional.of(End.A)) ? NOSE : 2;
        int rightCut = left.equals(Optional.of(End.B)) ? NOSE : 2;
        return new int[] {
            body.x,
            bottom,
            body.x,
            body.y + 2 * leftCut,
            body.x + leftCut,
            body.y,
            right - rightCut,
            body.y,
            right,
            body.y + 2 * rightCut,
            right,
            bottom
        };
    }

    private void bus(CarStatus car, Rectangle body) {
        int y = body.y + body.height - BUS;
        pen(FAINT, car.state().isEmpty() ? 3 : 1, SWT.LINE_SOLID);
        gc.drawLine(body.x, y, body.x + body.width, y);
        if (car.state().isPresent()) {
            socket(car, car.front(), body.x, y);
            socket(car, car.front().map(End::other), body.x + body.width, y);
        }
    }

    /** An interface with its number: filled while its link is up. */
    private void socket(CarStatus car, Optional<End> end, int x, int y) {
        boolean up = link(car, end) == LinkState.UP;
        Rectangle box = new Rectangle(x - SOCKET / 2, y - SOCKET / 2, SOCKET, SOCKET);
        gc.setBackground(up ? ALIVE : PAPER);
        gc.fillRectangle(box);
        pen(up ? ALIVE : FAINT, 1, SWT.LINE_SOLID);
        gc.drawRectangle(box);
        centred(
                end.map(known -> String.valueOf(known.number())).orElse("?"),
                up ? PAPER : INK,
                box,
                y - gc.getFontMetrics().getHeight() / 2);
    }

    void joint(Joint joint, CarStatus ahead, CarStatus behind, Rectangle left, Rectangle right) {
        if (joint == Joint.OPEN) {
            return;
        }
        int from = left.x + left.width;
        int y = left.y + left.height - BUS;
        if (joint == Joint.CUT) {
            int middle = (from + right.x) / 2;
            pen(FAULT, 3, SWT.LINE_SOLID);
            gc.drawLine(middle - 5, y - 6, middle + 5, y + 6);
            gc.drawLine(middle - 5, y + 6, middle + 5, y - 6);
            return;
        }
        boolean up = link(ahead, ahead.front().map(End::other)) == LinkState.UP
                || link(behind, behind.front()) == LinkState.UP;
        pen(up ? ALIVE : FAINT, up ? 4 : 1, up ? SWT.LINE_SOLID : SWT.LINE_DOT);
        gc.drawLine(from, y, right.x, y);
    }

    private static LinkState link(CarStatus car, Optional<End> end) {
        return end.map(car.links()::get).orElse(LinkState.UNKNOWN);
    }

    private void pen(Color colour, int width, int style) {
        gc.setForeground(colour);
        gc.setLineWidth(width);
        gc.setLineStyle(style);
    }

    /** Shortened in the middle if need be, since addresses differ at their ends. */
    private void centred(String words, Color colour, Rectangle within, int y) {
        String shown = words;
        for (int kept = Math.min(words.length() / 2, 100);
                kept > 0 && gc.stringExtent(shown).x > within.width - 4;
                kept--) {
            shown = words.substring(0, kept - 1) + "\u2026" + words.substring(words.length() - kept);
        }
        gc.setForeground(colour);
        gc.drawString(shown, within.x + (within.width - gc.stringExtent(shown).x + 1) / 2, y, true);
    }
}
