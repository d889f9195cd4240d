package org.railbench.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railbench.cegnet.generate.CegnetFiles;
import org.railbench.firmware.FirmwareFiles;
import org.railbench.interlocking.Station;
import org.railbench.model.rail.Block;
import org.railbench.model.rail.CegnetBlock;
import org.railbench.model.rail.RadioBusBlock;
import org.railbench.model.rail.StationBlock;
import org.railbench.radio.generate.RadioFiles;
import org.railbench.station.StationAnalysis;
import org.railbench.station.library.FileNames;
import org.railbench.station.library.StagedFolder;
import org.railbench.station.library.StationBuild;
import org.railbench.station.library.TrainManifest;

/** What a build makes of one block. */
record Product(Block block, Generator generator) {
    /** Fills a staged folder, its JAR last. */
    interface Generator {
        void writeInto(StagedFolder folder) throws IOException;
    }

    /** Of a document without errors, in the order of its text. */
    static List<Product> allOf(RailDocument document) {
        return document.blocks().stream()
                .filter(Blocks::isBuilt)
                .map(block -> new Product(block, generatorOf(block, document)))
                .toList();
    }

    private static Generator generatorOf(Block block, RailDocument document) {
        String source = document.source().text();
        if (block instanceof StationBlock) {
            Station station =
                    document.stationOf(block).flatMap(StationAnalysis::station).orElseThrow();
            return folder -> {
                for (Map.Entry<String, String> file : FirmwareFiles.of(station).entrySet()) {
                    folder.writeText(file.getKey(), out -> out.write(file.getValue()));
                }
                StationBuild.write(station, source, folder);
            };
        }
        Trains trains = document.trains();
        return folder ->
                new TrainManifest(Blocks.kindOf(block), block.getName()).write(filesOf(block, trains), source, folder);
    }

    private static Map<String, byte[]> filesOf(Block block, Trains trains) {
        if (block instanceof CegnetBlock) {
            return CegnetFiles.of(trains.cegnet(block.getName()).orElseThrow(), FileNames::of);
        }
        Map<String, String> texts = block instanceof RadioBusBlock
                ? RadioFiles.of(trains.radioBus(block.getName()).orElseThrow())
                : RadioFiles.of(trains.radioNetwork(block.getName()).orElseThrow());
        return texts.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, text -> text.getValue().getBytes(UTF_8)));
    }
}
