package org.railbench.ui.monitor.connect;

import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What the user chose last time, kept in the workspace. */
final class Remembered {

    private Remembered() {}

    static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Remembered.class))
                .getDialogSettings();
    }
}
