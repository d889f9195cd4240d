package org.railbench.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railbench.radio.sel5.CallSynthesis;

class RadioCommandsTest {
    static final Path EXAMPLE = Run.ROOT.resolve("examples/radio/radio.rail");

    private static final String DUMP = "# nosná\r\nFF FF FF 5A 94 71 05 A2\r\n";

    @TempDir
    Path folder;

    @Test
    void aNameThatNoFileCanHaveIsWrongUsage() {
        Run.of("radio", "send", "a\0.rail", "Reset").expect(2, "no such file name");
    }

    @Test
    void theExampleHoldsThePublishedTable() {
        assertEquals(
                Run.of("radio", "simulate").out(),
                Run.of("radio", "simulate", EXAMPLE)
                        .expect(0, "collision", "5 delivered, 0 given up")
                        .out());
    }

    @Test
    void simulatesWhatIsAskedFor() {
        JsonObject slot = Run.of(
                        "radio", "simulate", EXAMPLE, "--send", "simplex carrier present@3", "--format", "json")
                .expect(0)
                .json()
                .getAsJsonArray("slots")
                .get(6)
                .getAsJsonObject();
        assertEquals("{\"slot\":7,\"sent\":{\"Simplex\":\"194\"},\"line\":\"194\",\"events\":[]}", slot.toString());
        Run.of("radio", "simulate", "--send", "Reset", "--absent", "Simplex").expect(1, "try 3 of 3", "gives up Reset");
        Run.of("radio", "simulate", "--send", "Reset", "--noise", "6").expect(0, "noise", "sends Reset again");
    }

    @Test
    void wrongNamesAndFilesAreExplained() throws IOException {
        Run.of("radio").expect(2, "simulate", "decode");
        Run.of("radio", "simulate", "--send", "Rest").expect(2, "no message Rest", "Unkeyed or Reset");
        Run.of("radio", "simulate", "--send", "Reset", "--absent", "VS67").expect(2, "cannot send Reset");
        Run.of("radio", "simulate", "--send", "Reset@0").expect(2, "1 to 100000");
        Run.of("radio", "simulate", Run.LHOTA).expect(2, "holds no radio bus");
        Run.of("radio", "send", "Reset").expect(2, "--port");
        Run.of("radio", "monitor", "--port", folder.resolve("none")).expect(2, "There is no serial port");
        String example = Files.readString(EXAMPLE);
        Path wrong = Files.writeString(folder.resolve("wrong.rail"), example.replace("backoff 1", "backoff 0"));
        Run.of("radio", "monitor", "--capture", wrong).expect(2, "cannot be a .rail file");
        Run.of("radio", "call", "--base", "ABC", "--type", "44", "-o", wrong).expect(2, "cannot be a .rail file");
        Run.of("radio", "simulate", wrong).expect(1, "equal-backoff");
        Path two = Files.writeString(
                folder.resolve("two.rail"),
                example + example.replace("bus Cab", "bus Spare").replace("Regional", "Other"));
        Run.of("radio", "simulate", two).expect(2, "Cab and Spare");
        Run.of("radio", "simulate", two, "--bus", "Spare").expect(0);
    }

    @Test
    void decodesDumpsHoweverTheyWereSaved() throws IOException {
        String expected = Run.typing(DUMP, "radio", "decode", EXAMPLE, "-")
                .expect(0, "CarrierPresent (Simplex carrier present), Simplex -> VS67, acknowledged")
                .out();
        for (byte[] content : List.of(
                ("\uFEFF" + DUMP).getBytes(UTF_8),
                ("\uFEFF" + DUMP).getBytes(UTF_16LE),
                DUMP.getBytes(UTF_16LE),
                DUMP.getBytes(Charset.forName("windows-1250")),
                HexFormat.of().parseHex("FFFFFF5A947105A2"))) {
            assertEquals(
                    expected,
                    Run.of("radio", "decode", Files.write(folder.resolve("dump"), content))
                            .expect(0)
                            .out());
        }
    }

    @Test
    void aDumpThatIsNotInOrderFails() {
        Run.typing("FF FF FF 5A 94 71 06", "radio", "decode", "-")
                .expect(1, "wrong checksum, expected 05", "no message");
        Run.typing("FF FF FF 5A 94 5A EE A2", "radio", "decode", "-", "--format", "json")
                .expect(1, "\"unknown-message\"", "\"data\": 90");
        Run.typing("FF FF\nFF 5G", "radio", "decode", "-").expect(1, "standard input:2:4: \"5G\" is not a byte");
        Run.typing("FF FF \0 5A", "radio", "decode", "-").expect(1, ":1:7: \"?\" is not a byte");
        Run.typing("", "radio", "decode", "-").expect(1, "no message");
    }

    @Test
    void aCallIsWrittenAndReadWithoutAFile() throws IOException, UnsupportedAudioFileException {
        Path wav = folder.resolve("call.wav");
        Run.of("radio", "call", "--base", "ABC", "--type", "44", "-o", wav).expect(0, "14243");
        AudioFileFormat file = AudioSystem.getAudioFileFormat(wav.toFile());
        assertTrue(file.getFormat().matches(new AudioFormat(22_050, 16, 1, true, false)));
        assertEquals(22_050 * 1780 / 1000, file.getFrameLength());
        Run.of("radio", "decode", wav).expect(0, "base ABC, type 44 (cab radio), sub-tone present");

        Files.write(wav, CallSynthesis.wav(new float[8000], 8000));
        assertEquals("no call", Run.of("radio", "decode", wav).expect(1).out().strip());
        Run.of("radio", "decode", Files.writeString(wav, "RIFF")).expect(1, "header is damaged");
    }

    @Test
    void aFileNamesBasesAndTypes() {
        Path wav = folder.resolve("call.wav");
        Run.of(
                        "radio",
                        "call",
                        EXAMPLE,
                        "--base",
                        "Lhota",
                        "--type",
                        "Unidentified",
                        "--no-sub-tone",
                        "--rate",
                        48_000,
                        "-o",
                        wav)
                .expect(0, "10203");
        Run.of("radio", "decode", wav, EXAMPLE)
                .expect(0, "base ABC (Lhota or Depot), type 00 (Unidentified), no sub-tone");
        Run.of("radio", "decode", wav, "--format", "json")
                .expect(0, "\"base\": \"ABC\"", "\"type\": \"00\"", "\"subTone\": false");
    }

    @Test
    void aDigitInTheWrongRoleWritesNothing() {
        Path wav = folder.resolve("call.wav");
        Run.of("radio", "call", "--base", "ABD", "--type", "44", "-o", wav).expect(2, "three of A, B and C");
        Run.of("radio", "call", "--base", "ABC", "--type", "41", "-o", wav).expect(2, "4 to 9 and 0");
        assertFalse(Files.exists(wav));
    }

    @Test
    void takesAFolderAsBuildDoes() throws IOException {
        Run.of("radio", "simulate", EXAMPLE.getParent()).expect(0, "5 delivered");
        Run.typing(DUMP, "radio", "decode", EXAMPLE.getParent(), "-").expect(0, "CarrierPresent");
        Files.copy(EXAMPLE, folder.resolve("old.rail"));
        Files.copy(EXAMPLE, folder.resolve("new.rail"));
        Run.of("radio", "simulate", folder, "--bus", "Cab").expect(2, "Several files hold a radio bus Cab");
    }
}
