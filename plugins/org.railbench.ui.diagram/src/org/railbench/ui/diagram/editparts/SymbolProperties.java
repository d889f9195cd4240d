package org.railbench.ui.diagram.editparts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.railbench.dsl.edit.Property;
import org.railbench.model.rail.Named;
import org.railbench.plan.Key;
import org.railbench.station.names.Names;
import org.railbench.ui.diagram.commands.LayoutCommand;
import org.railbench.ui.diagram.commands.RenameCommand;
import org.railbench.ui.diagram.model.Diagram;

/** What the Properties view shows of one thing. Each change is an edit of the text. */
final class SymbolProperties implements IPropertySource {
    private static final String NAME = "Name";
    private static final String KIND = "Kind";

    private final Diagram diagram;
    private final Key key;
    private final Optional<Named> declaration;

    SymbolProperties(Diagram diagram, Key key) {
        this.diagram = diagram;
        this.key = key;
        declaration = diagram.picture().flatMap(picture -> picture.declarationOf(key));
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        List<IPropertyDescriptor> descriptors = new ArrayList<>();
        declaration.ifPresent(named -> {
            descriptors.add(new PropertyDescriptor(KIND, KIND));
            descriptors.add(new TextPropertyDescriptor(NAME, NAME));
            Arrays.stream(Property.values())
                    .filter(property -> property.appliesTo(named))
                    .forEach(property -> descriptors.add(describe(property, named)));
        });
        return descriptors.toArray(IPropertyDescriptor[]::new);
    }

    private static IPropertyDescriptor describe(Property property, Named named) {
        List<String> choices = property.choices(named);
        return choices.isEmpty()
                ? new TextPropertyDescriptor(property, property.label())
                : new ComboBoxPropertyDescriptor(property, property.label(), choices.toArray(String[]::new));
    }

    @Override
    public Object getPropertyValue(Object id) {
        Named named = declaration.orElseThrow();
        if (id instanceof Property property) {
            List<String> choices = property.choices(named);
            return choices.isEmpty() ? property.valueOf(named) : (Object) choices.indexOf(property.valueOf(named));
        }
        return NAME.equals(id) ? key.name() : Names.kindOf(named).toString();
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        if (!(id instanceof Property property)) {
            new RenameCommand(diagram, key, (String) value).execute();
        } else if (!(value instanceof Integer chosen)) {
            LayoutCommand.set(diagram, key, property, (String) value).execute();
        } else if (chosen >= 0) {
            LayoutCommand.set(
                            diagram,
                            key,
                            property,
                            property.choices(declaration.orElseThrow()).get(chosen))
                    .execute();
        }
    }

    @Override
    public Object getEditableValue() {
        return key.name();
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
        // No property claims to differ from a default, so the view never offers this.
    }
}
