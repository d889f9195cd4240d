package org.railbench.ui.monitor.modules;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.railbench.commissioning.state.ModuleStatus;
import org.railbench.commissioning.state.RegisterValue;
import org.railbench.fieldbus.ModuleStatistics;
import org.railbench.interlocking.Pin;
import org.railbench.interlocking.Register;
import org.railbench.model.diagnostics.Wording;
import org.railbench.ui.monitor.Controls;

/** One module's identity and registers, raw and decoded. */
final class RegisterTable {
    private final Label identity;
    private final Table table;
    private List<RegisterValue> rows = List.of();

    RegisterTable(Composite parent) {
        Composite frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        identity = BusViews.words(Controls.row(frame, 1));
        table = Controls.table(
                frame, SWT.NONE, List.of("Register", "Element", "Pins", "Raw", "Meaning"), 90, 150, 100, 80);
    }

    void show(Optional<ModuleStatus> module) {
        BusViews.say(identity, module.map(RegisterTable::describe).orElse(""));
        List<RegisterValue> fresh = module.map(ModuleStatus::registers).orElse(List.of());
        if (fresh.equals(rows)) {
            return;
        }
        rows = fresh;
        table.setItemCount(rows.size());
        for (int index = 0; index < rows.size(); index++) {
            RegisterValue value = rows.get(index);
            Register register = value.register();
            BusViews.fill(
                    table.getItem(index),
                    value.raw().isEmpty(),
                    Wording.word(register.direction()) + " " + register.number(),
                    value.name(),
                    Wording.commas(register.pins().stream().map(Pin::header).toList()),
                    value.hex(),
                    value.meaning());
        }
    }

    private static String describe(ModuleStatus module) {
        String name = "Module " + module.address();
        String holds = module.identity()
                .map(told -> name + " holds " + describe(told))
                .orElse(name + " has not told its image");
        return switch (module.image()) {
            case EXPECTED -> holds + ", as the project expects.";
            case NOT_IN_PROJECT -> holds + ", and is not in the project.";
            default ->
                holds + "; the project expects " + describe(module.expected().orElseThrow()) + ".";
        };
    }

    private static String describe(ModuleStatistics.Identity image) {
        return "firmware %d with configuration 0x%04X".formatted(image.version(), image.checksum());
    }
}
