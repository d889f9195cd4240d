package org.railbench.ui.monitor.panel;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Fills a menu. */
record Choices(Menu menu) {

    /** A name may hold an ampersand, which a menu would take for a mnemonic. */
    static String label(String words) {
        return LegacyActionTools.escapeMnemonics(words);
    }

    static Choices emptied(Menu menu) {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        return new Choices(menu);
    }

    void add(String words, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(label(words));
        item.addListener(SWT.Selection, event -> action.run());
    }

    void say(String words) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(label(words));
        item.setEnabled(false);
    }

    Choices submenu(String words) {
        MenuItem item = new MenuItem(menu, SWT.CASCADE);
        item.setText(label(words));
        item.setMenu(new Menu(item));
        return new Choices(item.getMenu());
    }

    /** Sets what the filler adds apart from what is there, if it adds anything. */
    void group(Consumer<Choices> filler) {
        int before = menu.getItemCount();
        filler.accept(this);
        if (before > 0 && menu.getItemCount() > before) {
            new MenuItem(menu, SWT.SEPARATOR, before).setEnabled(true);
        }
    }
}
