package org.railbench.radio.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railbench.radio.Streams;
import org.railbench.radio.table.BaseAddress;
import org.railbench.radio.table.BaseStation;
import org.railbench.radio.table.BusSettings;
import org.railbench.radio.table.Channel;
import org.railbench.radio.table.Message;
import org.railbench.radio.table.RadioBus;
import org.railbench.radio.table.RadioNetwork;
import org.railbench.radio.table.TerminalType;
import org.railbench.radio.table.TypeCode;

class PrintedTablesTest {
    @Test
    void theSheetShowsFramesAndKeepsTextAsText() {
        Message message = new Message("<script>", 0x94, 0x71, "${bus} & more", Streams.FIRST, Streams.SECOND);
        String sheet = RadioFiles.of(new RadioBus("<b>", BusSettings.DEFAULT, List.of(Streams.FIRST), List.of(message)))
                .get("messages.html");
        assertTrue(
                sheet.contains("<td>&lt;script&gt;</td><td>${bus} &amp; more</td><td>First</td><td>Second</td>"),
                sheet);
        assertTrue(sheet.contains("<b>5A</b> <b>94</b> 71 05</code>"), sheet);
        assertTrue(sheet.contains("<h1>Radio bus &lt;b&gt;</h1>"), sheet);
    }

    @Test
    void thePlansListCodesAndChannels() {
        Channel high = new Channel("S2", 157_462_500);
        Channel low = new Channel("S1", 150_050_000);
        Map<String, String> files = RadioFiles.of(new RadioNetwork(
                "Net",
                List.of(high, low, new Channel("Spare", 158_000_000)),
                List.of(new BaseStation("=Lhota", new BaseAddress("123"), List.of(high, low), true)),
                List.of(new TerminalType("Cab", new TypeCode("44")), new TerminalType("Other", new TypeCode("00")))));
        assertEquals("""
                base,address,caller,type,code,tones_hz,channels
                '=Lhota,ABC,Cab,44,14243,1060 1400 1160 1400 1270,"S2, S1"
                '=Lhota,ABC,Other,00,10203,1060 2400 1160 2400 1270,"S2, S1"
                """.replace("\n", "\r\n"), files.get("call-codes.csv"));
        assertEquals("""
                channel,frequency_mhz,base,address,scan_position,scan_control,required_ctcss_hz
                S1,150.050,'=Lhota,ABC,2,external,250.3
                S2,157.4625,'=Lhota,ABC,1,external,250.3
                Spare,158.000,,,,,
                """.replace("\n", "\r\n"), files.get("channels.csv"));
    }
}
