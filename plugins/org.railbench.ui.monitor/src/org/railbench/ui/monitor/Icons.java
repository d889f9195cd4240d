package org.railbench.ui.monitor;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The pictures under this bundle's icons/. */
public final class Icons {

    private Icons() {}

    /** It is disposed of with the control. */
    public static Image of(String name, Control owner) {
        return new LocalResourceManager(JFaceResources.getResources(), owner)
                .create(ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                        .orElseThrow());
    }
}
