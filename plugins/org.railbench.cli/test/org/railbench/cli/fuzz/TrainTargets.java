package org.railbench.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.railbench.cegnet.capture.CaptureReader;
import org.railbench.cegnet.config.Message;
import org.railbench.cegnet.config.PortMap;
import org.railbench.cegnet.config.Role;
import org.railbench.cegnet.generate.TableReader;
import org.railbench.cegnet.status.CarStatus;
import org.railbench.cegnet.unit.Unit;
import org.railbench.cegnet.wire.Addresses;
import org.railbench.cegnet.wire.End;
import org.railbench.cegnet.wire.Member;
import org.railbench.cli.Run;

/** What is heard on a train's radio bus, radio and CegNet, and the table that its units load. */
final class TrainTargets {
    private static final Path BRNO = Run.ROOT.resolve("examples/lf2-brno/lf2-brno.rail");
    private static final String FRAME = "FFFFFF5A947105A2";
    private static final List<String> DUMPS = List.of(
            "# carrier\nFF FF FF 5A 94 71 05 A2\nFF FF FF 5A 94 71 05 A2\n",
            "0xFF, 0xFF, 0xFF, 0x5A, 0x94, 0x71, 0x05, 0xA2 // carrier\n",
            "00000000  ff ff ff 5a 94 71 05 a2  ff ff ff 5a 94 71 05 a2  |...Z.q.....Z.q..|\n00000010\n",
            "00000000: ffff ff5a 9471 05a2                      ...Z.q..\n");

    private final Path folder;

    TrainTargets(Path folder) {
        this.folder = folder;
    }

    List<Target> all() {
        return List.of(
                new Target(
                        "radio-frames",
                        200,
                        () -> List.of(new Target.Sample(
                                "bus.bin",
                                HexFormat.of().parseHex(FRAME.repeat(4)),
                                Mutation.BYTES,
                                TrainTargets::decodes))),
                new Target(
                        "hex-dump",
                        300,
                        () -> DUMPS.stream()
                                .map(dump -> new Target.Sample(
                                        "dump.txt", dump.getBytes(UTF_8), Mutation.TEXT, TrainTargets::decodes))
                                .toList()),
                new Target("wav", 100, this::sounds),
                new Target("capture", 300, this::captures),
                new Target(
                        "cegnet-frames",
                        300,
                        () -> List.of(new Target.Sample(
                                "run.pcap", capture(), Envelopes.DATAGRAMS, TrainTargets::unitJoins))),
                new Target(
                        "cetvce",
                        600,
                        () -> List.of(Target.Sample.of(
                                StoredTargets.STORED.resolve("cetvce-1.bin"), Envelopes.CETVCE, TrainTargets::loads))));
    }

    private static boolean decodes(Trial trial) throws IOException {
        trial.run("radio", "decode", trial.input(), "--format", "json");
        return trial.succeeds("radio", "decode", trial.input());
    }

    private List<Target.Sample> sounds() throws IOException, UnsupportedAudioFileException {
        Path call = folder.resolve("call.wav");
        Run.of("radio", "call", "--base", "ABC", "--type", "44", "--rate", 8000, "-o", call)
                .expect(0);
        List<Target.Sample> samples = new ArrayList<>();
        for (AudioFormat.Encoding encoding :
                List.of(AudioFormat.Encoding.PCM_SIGNED, AudioFormat.Encoding.PCM_FLOAT, AudioFormat.Encoding.ULAW)) {
            Path converted = folder.resolve(encoding + ".wav");
            try (AudioInputStream sound = AudioSystem.getAudioInputStream(call.toFile())) {
                AudioSystem.write(
                        AudioSystem.getAudioInputStream(encoding, sound),
                        AudioFileFormat.Type.WAVE,
                        converted.toFile());
            }
            samples.add(Target.Sample.of(
                    converted, Mutation.BYTES, trial -> trial.succeeds("radio", "decode", trial.input())));
        }
        return samples;
    }

    /** Two cars that find each other and begin to exchange data. */
    private byte[] capture() throws IOException {
        Path pcap = folder.resolve("run.pcap");
        Run.of("cegnet", "simulate", BRNO, "--seconds", "0.45", "--pcap", pcap).expect(0);
        return Files.readAllBytes(pcap);
    }

    private List<Target.Sample> captures() throws IOException {
        byte[] pcap = capture();
        Target.Reader text = trial -> trial.succeeds("cegnet", "monitor", BRNO, trial.input());
        Target.Reader json = trial -> trial.succeeds("cegnet", "monitor", trial.input(), "--format", "json");
        return List.of(
                new Target.Sample("run.pcap", pcap, Mutation.BYTES, json),
                new Target.Sample("run.pcapng", Containers.pcapng(pcap), Mutation.BYTES, json),
                new Target.Sample("run.pcapng", Containers.pcapng(pcap), Mutation.BYTES, text),
                new Target.Sample("run.pcap.gz", Containers.gzip(pcap), Mutation.BYTES, json),
                new Target.Sample("run.pcap", pcap, Envelopes.DATAGRAMS, text));
    }

    /** A unit takes the second car's place, and hears all that the first one sent. */
    private static boolean unitJoins(Trial trial) throws IOException {
        List<CaptureReader.Captured> frames = Containers.frames(trial.bytes());
        long mac = frames.stream()
                .map(any -> any.frame().source())
                .filter(any -> any.address() == Addresses.at(1))
                .findFirst()
                .orElseThrow()
                .mac();
        StringBuilder told = new StringBuilder();
        Unit unit = new Unit(
                PortMap.DEFAULT,
                mac,
                (end, frame) -> 0,
                (now, event) -> told.append(event).append('\n'),
                0);
        for (CaptureReader.Captured captured : frames) {
            unit.tick(captured.nanos());
            if (captured.frame().source().mac() != mac) {
                unit.receive(End.A, captured.frame(), captured.nanos());
            }
            unit.place()
                    .ifPresent(place -> assertTrue(place.table().isSound()
                            && place.table().members().contains(new Member(unit.address(), mac))));
        }
        trial.says(told + CarStatus.summary(unit.status()));
        return unit.place().isPresent();
    }

    /** Every field of a table that loads lies inside its message. */
    private static boolean loads(Trial trial) throws IOException {
        try {
            for (Message message : TableReader.read(trial.bytes()).map().messages()) {
                for (Role role : Role.values()) {
                    message.port(role)
                            .fields()
                            .forEach(field ->
                                    assertEquals(0, field.read(new int[message.words()], ByteOrder.BIG_ENDIAN)));
                }
            }
            return true;
        } catch (TableReader.DamagedTableException refused) {
            trial.says(refused.getMessage());
            return false;
        }
    }
}
