package org.railbench.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.gef.palette.ConnectionCreationToolEntry;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PanningSelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.tools.ConnectionDragCreationTool;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.railbench.interlocking.ElementKind;
import org.railbench.interlocking.SignalType;
import org.railbench.plan.Box;
import org.railbench.plan.Ink;
import org.railbench.plan.Shape;
import org.railbench.plan.Spot;
import org.railbench.ui.diagram.figures.Painter;
import org.railbench.ui.diagram.model.Scale;
import org.railbench.ui.diagram.model.Stencil;

/** The tools, with icons that are drawn as the plan draws. */
final class Palette {
    private static final int ICON = 16;
    private static final Shape JOINT = new Shape.Stroke(Ink.RAIL, List.of(new Spot(-1, 0), new Spot(1, 0)));

    private Palette() {}

    static PaletteRoot create() {
        PaletteRoot root = new PaletteRoot();
        ToolEntry select = new PanningSelectionToolEntry("Select", "Select and move. Hold the space bar to pan");
        ImageDescriptor link = icon(List.of(
                JOINT,
                new Shape.Disc(Ink.OPEN_END, new Spot(-1, 0), 0.4),
                new Shape.Disc(Ink.OPEN_END, new Spot(1, 0), 0.4)));
        ToolEntry connect =
                new ConnectionCreationToolEntry("Connect", "Drag from one open end to another", null, link, link);
        connect.setToolClass(ConnectionDragCreationTool.class);
        root.add(group("Tools", Stream.of(select, connect)));
        select.setToolClass(SelectTool.class);
        root.setDefaultEntry(select);
        root.add(group(
                "Track",
                Stream.of(
                        rail(ElementKind.TRACK, "Track"),
                        rail(ElementKind.POINT, "Point"),
                        rail(ElementKind.LINE, "Line"),
                        rail(ElementKind.BUFFER, "Buffer"),
                        rail(ElementKind.CROSSING, "Crossing"),
                        rail(ElementKind.SLIP, "Slip"),
                        rail(ElementKind.DERAILER, "Derailer"),
                        road())));
        root.add(group("Signals", Arrays.stream(SignalType.values()).map(Palette::signal)));
        return root;
    }

    private static PaletteGroup group(String label, Stream<ToolEntry> entries) {
        PaletteGroup group = new PaletteGroup(label);
        entries.forEach(group::add);
        return group;
    }

    private static ToolEntry rail(ElementKind kind, String label) {
        Stencil.Rail stencil = new Stencil.Rail(kind, label);
        return entry(stencil, stencil.preview(List.of(Spot.ORIGIN, new Spot(2, 0))));
    }

    private static ToolEntry road() {
        Stencil.Road stencil = new Stencil.Road("Level crossing");
        return entry(stencil, stencil.preview(Spot.ORIGIN));
    }

    private static ToolEntry signal(SignalType type) {
        Stencil.Post stencil = new Stencil.Post(
                type, type.name().charAt(0) + type.name().substring(1).toLowerCase(Locale.ROOT) + " signal");
        return entry(stencil, stencil.preview(Spot.ORIGIN, true));
    }

    private static ToolEntry entry(Stencil stencil, List<Shape> sample) {
        ImageDescriptor icon = icon(sample);
        return new CreationToolEntry(stencil.label(), stencil.hint(), stencil, icon, icon);
    }

    /** Painted on white, which then becomes transparent. */
    private static ImageDescriptor icon(List<Shape> shapes) {
        Box box = Box.union(shapes.stream().map(Shape::bounds));
        Scale scale = new Scale((ICON - 1) / Math.max(box.right() - box.left(), box.bottom() - box.top()));
        Image image = new Image(Display.getCurrent(), ICON, ICON);
        GC gc = new GC(image);
        SWTGraphics graphics = new SWTGraphics(gc);
        graphics.translate(scale.of(box.centre()).negate().translate(ICON / 2, ICON / 2));
        shapes.forEach(new Painter(graphics, scale)::paint);
        graphics.dispose();
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        data.transparentPixel = data.getPixel(0, 0);
        return ImageDescriptor.createFromImageDataProvider(zoom -> zoom == 100 ? data : null);
    }
}
