package org.railbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer tries first either works, or is answered with the way on. */
class GuidanceTest {
    @TempDir
    Path folder;

    private Path station;

    @BeforeEach
    void copyLhota() throws IOException {
        station = Files.copy(Run.LHOTA, folder.resolve("lhota.rail"));
    }

    @Test
    void anOmittedRouteIsNeitherMissedNorAdded() throws IOException {
        String text = Files.readString(station).replaceFirst("route S2 -> LT .*", "omit route S2 -> LT");
        Files.writeString(station, text.replaceFirst(" *route S1 -> LT .*\n", ""));
        Run.of("check", station).expect(0, "route S1-LT", "0 errors, 3 warnings");
        Run.of("routes", station, "--write").expect(0, "Adding 1 route");
        Run.of("check", station).expect(0, "0 errors, 2 warnings");
        assertFalse(Run.of("routes", station).expect(0).out().contains("S2-LT"));
        Run.of("format", "--check", station).expect(0);
    }

    @Test
    void omitIsStillAName() throws IOException {
        Files.writeString(station, Files.readString(station).replace("2K", "omit"));
        Run.of("check", station).expect(0, "0 errors, 2 warnings");
    }

    @Test
    void aFolderStandsForItsOneStationFile() throws IOException {
        scenario("wait 1 s");
        assertEquals(
                Run.of("routes", station).out(),
                Run.of("routes", folder).expect(0).out());
        Run.of("export", folder, "--to", "svg", "-o", folder.resolve("plan.svg"))
                .expect(0);
        Files.copy(Run.JUNCTION, folder.resolve("junction.rail"));
        Run.of("prove", folder).expect(2, "name one of", "junction.rail", "lhota.rail");
    }

    @Test
    void aSignalThatDoesNotClearTellsWhyItsRouteWaits() throws IOException {
        scenario("request L1-ST\nwait until signal L1 is clear");
        Run.of("test", folder).expect(1, "Route L1-ST waits:", "consent for line ST");
    }

    @Test
    void statesAreOfferedAsTheyMustBeWritten() throws IOException {
        scenario("expect signal L is yellow");
        Run.of("test", folder).expect(1, "\"40 and caution\"", "Correct these errors first");
        scenario("expect signal L is shunting allowed");
        Run.of("test", folder).expect(1, "needs quotes");
    }

    @Test
    void aDerailerCanBeCalledOne() throws IOException {
        Files.copy(Run.JUNCTION, folder.resolve("junction.rail"));
        Files.writeString(folder.resolve("s.rail"), "scenario s for Rozcestí { expect derailer Vk1 is unlocked }");
        Run.of("test", folder).expect(0, "1 passed");
    }

    private void scenario(String steps) throws IOException {
        Files.writeString(folder.resolve("s.rail"), "scenario s for Lhota {\n" + steps + "\n}\n");
    }
}
