package org.railbench.ui.drawing;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;

/** The fonts of a drawing that can be zoomed. */
public final class Lettering {
    /** Smaller letters are a smudge, and are left out. */
    public static final int LEAST_PIXELS = 5;

    private static final int POINTS_PER_INCH = 72;

    private Lettering() {}

    /** The workbench keeps the font, and disposes of it. */
    public static Font font(double pixels) {
        int height = Math.max(1, (int)
                Math.round(pixels * POINTS_PER_INCH / Display.getCurrent().getDPI().y));
        String key = Lettering.class.getName() + height;
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            fonts.put(
                    key,
                    JFaceResources.getDefaultFontDescriptor().setHeight(height).getFontData());
        }
        return fonts.get(key);
    }
}
