package org.railbench.cegnet.generate;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.railbench.cegnet.check.BusReport;
import org.railbench.cegnet.check.Installation;
import org.railbench.cegnet.config.BusAnalysis;
import org.railbench.cegnet.config.Car;
import org.railbench.cegnet.config.Consist;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.VehicleType;

class InterfaceDocumentTest {
    @Test
    void listsPortsOffsetsAndLatenciesAndKeepsNamesAsText() {
        VehicleType published = new VehicleType("V", 3, 30, 10, PortMap.DEFAULT);
        Consist pair = new Consist(
                Vehicles.NASTY, List.of(new Car(Vehicles.NASTY, published, false), new Car("B", published, true)), 1);
        String page = InterfaceDocument.of(
                new Installation(Vehicles.NASTY, List.of(published, Vehicles.random(0)), List.of(pair)));
        assertFalse(page.contains("<b>"));
        String text = StringEscapeUtils.unescapeXml(page.replace("</td><td>", "|"));
        String latency = BusReport.millis(BusAnalysis.of(pair)
                .worstLatencyMicros(PortMap.DEFAULT.messages().get(0)));
        for (String row : List.of(
                "<h1>CegNet interface: " + Vehicles.NASTY + "</h1>",
                "QMsg|15|82 bytes|20 ms|high|0xC005|0xC006",
                "0x246|48|Msg of other car 4 (INT_OUT1)",
                "0x276|394|Free",
                "B|V|B|master",
                "QMsg|high|20 ms|0.41 %|" + latency)) {
            assertTrue(text.contains(row), row);
        }
    }
}
