package org.railbench.radio.sel5;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railbench.radio.table.CallCode;

class CallDecoderTest {
    private final Random random = new Random(6);

    @Test
    void all1323CodesRoundTrip() {
        assertEquals(1323, Set.copyOf(CallCode.all()).size());
        for (CallCode code : CallCode.all()) {
            List<Call> calls = Sound.decode(CallSynthesis.samples(code, true, 8000), 8000);
            assertEquals(List.of(code), calls.stream().map(Call::code).toList());
            assertTrue(calls.get(0).hasSubTone());
        }
    }

    @Test
    void readsCallsInNoiseAsStrongAsTheToneAndOffFrequency() {
        List<CallCode> codes = CallCode.all();
        for (int round = 0; round < 200; round++) {
            String digits = codes.get(random.nextInt(codes.size())).digits();
            double factor = round % 2 == 0 ? 1.015 : 0.985;
            boolean subTone = round % 4 < 2;
            List<Call> calls = new Sound()
                    .pause(random.nextInt(300))
                    .call(digits, factor)
                    .pause(200)
                    .under(250.3 * factor, subTone ? 0.045 : 0)
                    .noise(0, random)
                    .calls();
            assertEquals(
                    List.of(digits + subTone),
                    calls.stream()
                            .map(call -> call.code().digits() + call.hasSubTone())
                            .toList(),
                    "round " + round);
            assertEquals(factor - 1, calls.get(0).frequencyError(), 0.002);
        }
    }

    @Test
    void inHeavyNoiseACallIsRightOrMissed() {
        Set<List<String>> outcomes = new HashSet<>();
        for (int round = 0; round < 200; round++) {
            outcomes.add(new Sound()
                    .call("15283", 1)
                    .pause(200)
                    .noise(-4 - round % 10, random)
                    .codes());
        }
        assertEquals(Set.of(List.of(), List.of("15283")), outcomes);
    }

    @Test
    void silenceNoiseAndSpeechAreNoCall() {
        assertEquals(List.of(), new Sound().pause(3000).codes());
        assertEquals(List.of(), new Sound().pause(30_000).noise(0, random).codes());
        for (int round = 0; round < 60; round++) {
            Sound speech = new Sound();
            IntStream.range(0, 30).forEach(syllable -> speech.syllable(random));
            assertEquals(List.of(), speech.noise(30, random).codes(), "round " + round);
        }
    }

    @Test
    void nearlyACallIsNoCall() {
        Map.of(
                        "four tones",
                        new Sound().call("1424", 1),
                        "six tones",
                        new Sound().call("142434", 1),
                        "a type among the address",
                        new Sound().call("14543", 1),
                        "an address among the type",
                        new Sound().call("13243", 1),
                        "between the tones",
                        new Sound().call("14243", 1.045),
                        "a short first tone",
                        new Sound()
                                .tone(1060, 70)
                                .tone(1400, 70)
                                .tone(1160, 70)
                                .tone(1400, 70)
                                .tone(1270, 70),
                        "a long last tone",
                        new Sound().call("1424", 1).tone(1270, 400),
                        "a late last tone",
                        new Sound().call("1424", 1).pause(200).tone(1270, 70),
                        "an unused tone",
                        new Sound().call("142", 1).tone(2600, 70).tone(1270, 70),
                        "two tones at once",
                        new Sound().call("14243", 1).under(1830, Sound.LEVEL))
                .forEach((what, sound) -> assertEquals(List.of(), sound.codes(), what));
    }

    @Test
    void onlyTheRightSubToneCounts() {
        for (double hertz : new double[] {233.6, 241.8, 254.1, 100}) {
            assertFalse(
                    new Sound()
                            .call("14243", 1)
                            .under(hertz, 0.05)
                            .calls()
                            .get(0)
                            .hasSubTone(),
                    hertz + " Hz");
        }
        assertFalse(
                new Sound().call("14243", 1).under(250, 0.001).calls().get(0).hasSubTone(), "hum");
        assertTrue(new Sound()
                .call("14243", 1.015)
                .under(250.3, 0.05)
                .calls()
                .get(0)
                .hasSubTone());
    }

    @Test
    void findsEachOfSeveralCalls() {
        List<Call> calls = new Sound()
                .pause(500)
                .call("14243", 1)
                .call("20103", 1)
                .pause(1000)
                .call("14243", 1)
                .calls();
        assertEquals(
                List.of("14243", "20103", "14243"),
                calls.stream().map(call -> call.code().digits()).toList());
        assertArrayEquals(
                new double[] {0.5, 2.28, 5.06},
                calls.stream().mapToDouble(Call::start).toArray(),
                0.03);
    }
}
