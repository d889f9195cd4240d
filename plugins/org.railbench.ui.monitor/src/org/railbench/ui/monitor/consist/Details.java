package org.railbench.ui.monitor.consist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.railbench.cegnet.config.Protocol;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.status.Happening;
import org.railbench.cegnet.status.Reading;

/** The two tables of the view: the selected car's messages and fields, and the events, newest first. */
final class Details {
    private final Sheet values;
    private final Sheet events;

    Details(Composite forValues, Composite forEvents) {
        values = new Sheet(
                forValues,
                new Sheet.Column("Messages", 185),
                new Sheet.Column("Value", 135),
                new Sheet.Column("Lost", 48),
                new Sheet.Column("Bad", 48),
                new Sheet.Column("Period", 90),
                new Sheet.Column("Jitter", 70));
        events = new Sheet(
                forEvents, new Sheet.Column("Time", 85), new Sheet.Column("From", 115), new Sheet.Column("Event", 300));
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(events.control());
    }

    void show(Scene scene, int selected) {
        Optional<CarStatus> car = scene.cars().stream().skip(selected).findFirst();
        values.title(car.map(one -> "Sent by " + one.name()).orElse("Messages"));
        values.show(car.map(Details::rows).orElse(List.of()));
        List<Sheet.Row> lines = new ArrayList<>();
        scene.log()
                .forEach(line -> lines.add(
                        0,
                        new Sheet.Row(
                                Sheet.Look.PLAIN,
                                Happening.seconds(line.nanos()) + " s",
                                line.subject(),
                                line.text())));
        events.show(lines);
    }

    private static List<Sheet.Row> rows(CarStatus car) {
        if (car.readings().isEmpty()) {
            return List.of(new Sheet.Row(Sheet.Look.PLAIN, "No car receives any."));
        }
        List<Sheet.Row> rows = new ArrayList<>();
        for (Reading reading : car.readings()) {
            rows.add(new Sheet.Row(
                    reading.valid() ? Sheet.Look.HEADING : Sheet.Look.FAULT,
                    reading.use().message().name() + ", "
                            + Protocol.portText(reading.use().port()),
                    reading.valid() ? reading.counts().received() + " received" : "not valid",
                    reading.counts().lost(),
                    reading.counts().damaged(),
                    Reading.millisText(reading.periodMillis()),
                    Reading.millisText(reading.jitterMillis())));
            reading.values()
                    .forEach(value -> rows.add(value(reading, value.field().name(), value.text())));
            for (int word = 0;
                    reading.values().isEmpty() && word < reading.words().size();
                    word++) {
                rows.add(value(
                        reading,
                        "word " + word,
                        "0x%04X".formatted(reading.words().get(word))));
            }
        }
        return rows;
    }

    private static Sheet.Row value(Reading reading, String name, String text) {
        return new Sheet.Row(
                reading.valid() ? Sheet.Look.PLAIN : Sheet.Look.FAULT,
                "    " + name,
                reading.valid() ? text : "was " + text);
    }
}
