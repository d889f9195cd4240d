package org.railbench.exchange.layouts.export;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.railbench.exchange.layouts.railml3.Designators;

/** An element of XML that is being built. One that is only a list, and stays empty, is not written. */
final class Xml {
    private final String name;
    private final List<String> keysAndValues;
    private final List<Xml> children = new ArrayList<>(0);
    private boolean isFlag;

    Xml(String name, String... keysAndValues) {
        this.name = name;
        this.keysAndValues = new ArrayList<>(List.of(keysAndValues));
    }

    /** Returns the new child. */
    Xml add(String child, String... attributes) {
        children.add(new Xml(child, attributes));
        return children.get(children.size() - 1);
    }

    /** Returns this, for the next child. */
    Xml with(String child, String... attributes) {
        add(child, attributes);
        return this;
    }

    /** Adds a child that says all by being there. */
    void flag(String child) {
        add(child).isFlag = true;
    }

    Xml ref(String child, String id) {
        return with(child, "ref", id);
    }

    /** The language "und" is the standard's word for an unknown one. */
    Xml named(String child, String text) {
        return with(child, "name", text, "language", "und");
    }

    Xml designator(String key, Object value) {
        return with(
                "designator",
                "register",
                Designators.REGISTER,
                "entry",
                key + "=" + value.toString().toLowerCase(Locale.ROOT));
    }

    Xml set(String key, OptionalInt value) {
        value.ifPresent(number -> keysAndValues.addAll(List.of(key, String.valueOf(number))));
        return this;
    }

    String document() {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            out.writeStartDocument("UTF-8", "1.0");
            write(out, "\n");
            out.writeEndDocument();
            out.close();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return text + "\n";
    }

    private boolean isVoid() {
        return !isFlag && keysAndValues.isEmpty() && children.stream().allMatch(Xml::isVoid);
    }

    private void write(XMLStreamWriter out, String indent) throws XMLStreamException {
        List<Xml> shown = children.stream().filter(child -> !child.isVoid()).toList();
        out.writeCharacters(indent);
        if (shown.isEmpty()) {
            out.writeEmptyElement(name);
        } else {
            out.writeStartElement(name);
        }
        for (int key = 0; key < keysAndValues.size(); key += 2) {
            // XML has no way to write the two non-characters.
            out.writeAttribute(
                    keysAndValues.get(key),
                    keysAndValues.get(key + 1).replace('\uFFFE', '\uFFFD').replace('\uFFFF', '\uFFFD'));
        }
        for (Xml child : shown) {
            child.write(out, indent + "  ");
        }
        if (!shown.isEmpty()) {
            out.writeCharacters(indent);
            out.writeEndElement();
        }
    }
}
