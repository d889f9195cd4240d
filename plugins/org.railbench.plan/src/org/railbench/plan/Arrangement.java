package org.railbench.plan;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.railbench.interlocking.ElementKind;

/**
 * One way to sweep a layout. The first is nearly always free of crossings; otherwise small changes are tried.
 *
 * @param places by stop, which give the order of the sweep
 */
record Arrangement(Network network, Clusters clusters, double[] places, BitSet contrary, BitSet lenient) {
    /** With more lines than this, keeping each outside all the rest would make the plan needlessly high. */
    private static final int MOST_LINES_OUTSIDE = 10;
    /** The search ends after so many tries or so much work. It counts no time, so that a plan is the same everywhere. */
    private static final int MOST_TRIES = 600;

    private static final int MOST_WORK = 1_000_000;
    private static final int STOPS_NEARBY = 24;
    private static final double LONGEST_SHIFT = 80;

    static Arrangement best(Network network) {
        long lines =
                network.stops.stream().filter(stop -> stop.is(ElementKind.LINE)).count();
        Arrangement best = first(network, lines <= MOST_LINES_OUTSIDE).improved();
        int crossings = best.crossings();
        if (crossings == 0 || lines == 0 || lines > MOST_LINES_OUTSIDE) {
            return best;
        }
        Arrangement other = first(network, false).improved();
        return other.crossings() < crossings ? other : best;
    }

    List<Stop> order() {
        return clusters.order(stop -> places[stop.number]);
    }

    Sweep sweep(List<Stop> order, Consumer<List<Rail>> observer) {
        return new Sweep(order, new Sides(network, order, lenient), contrary, observer);
    }

    private static Arrangement first(Network network, boolean linesOutside) {
        Clusters clusters = new Clusters(network, linesOutside);
        Columns rough = new Columns(network.leftToRight(network.stops), clusters, Heights.FLAT);
        double[] places = network.stops.stream().mapToDouble(rough::left).toArray();
        return new Arrangement(network, clusters, places, new BitSet(), new BitSet());
    }

    int crossings() {
        return sweep(order(), beside -> {}).crossings();
    }

    private Arrangement improved() {
        Arrangement best = this;
        List<Stop> order = order();
        long[] work = {0};
        Consumer<List<Rail>> counter = beside -> work[0] += beside.size() + 1;
        Sweep sweep = sweep(order, counter);
        Random random = new Random(0);
        for (int tried = 0; tried < MOST_TRIES && work[0] < MOST_WORK && sweep.crossings() > 0; tried++) {
            int trouble = sweep.troubles().get(random.nextInt(sweep.troubles().size()));
            Arrangement changed = best.changedNear(order, trouble, random);
            List<Stop> changedOrder = changed.order();
            Sweep changedSweep = changed.sweep(changedOrder, counter);
            if (changedSweep.crossings() <= sweep.crossings()) {
                best = changed;
                order = changedOrder;
                sweep = changedSweep;
            }
        }
        return best;
    }

    private Arrangement changedNear(List<Stop> order, int trouble, Random random) {
        Arrangement changed =
                new Arrangement(network, clusters, places.clone(), (BitSet) contrary.clone(), (BitSet) lenient.clone());
        for (int change = random.nextInt(3); change >= 0; change--) {
            int step = trouble + (int) (STOPS_NEARBY * random.nextGaussian());
            int stop = order.get(Math.floorMod(step, order.size())).number;
            switch (random.nextInt(4)) {
                case 0 -> changed.contrary.flip(stop);
                case 1 -> changed.lenient.flip(stop);
                default -> changed.places[stop] += LONGEST_SHIFT * (2 * random.nextDouble() - 1);
            }
        }
        return changed;
    }
}
