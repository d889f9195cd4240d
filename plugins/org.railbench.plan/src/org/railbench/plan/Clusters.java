package org.railbench.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.railbench.interlocking.ElementKind;

/**
 * Tells which stops a sweep should take together. The points of a crossover form one cluster. Sidings that lead nowhere
 * else hang on their cluster and are swept with it, so that they end before anything can close over them.
 */
final class Clusters {
    private static final class Cluster {
        private final List<Stop> stops = new ArrayList<>(2);
        private final List<Rail> in = new ArrayList<>(2);
        private final List<Rail> out = new ArrayList<>(2);
        /** The rail towards the rest of the layout; null for a cluster that does not hang. */
        private Rail stem;

        private int number;
        private int looseRails;
    }

    private record Task(Cluster cluster, boolean ready) {}

    private final Network network;
    private final boolean linesOutside;
    private final Cluster[] clusterOf;
    private final List<Cluster> clusters = new ArrayList<>();

    /** @param linesOutside whether open lines are swept first and last, which keeps them out of loops */
    Clusters(Network network, boolean linesOutside) {
        this.network = network;
        this.linesOutside = linesOutside;
        clusterOf = new Cluster[network.stops.size()];
        network.stops.forEach(this::gather);
        for (Rail rail : network.rails) {
            if (left(rail) != right(rail)) {
                left(rail).out.add(rail);
                right(rail).in.add(rail);
            }
        }
        prune();
    }

    boolean hangs(Stop stop) {
        return clusterOf[stop.number].stem != null;
    }

    /** Whether all that lies beyond this rail hangs on the stop. */
    boolean leadsToSiding(Stop stop, Rail rail) {
        return clusterOf[rail.beyond(stop).number].stem == rail;
    }

    /** Every stop, each after those on its left, and otherwise by the place given for it. */
    List<Stop> order(ToDoubleFunction<Stop> place) {
        double[] places = clusters.stream()
                .mapToDouble(cluster -> placeOf(cluster, place))
                .toArray();
        Deque<Task> tasks = new ArrayDeque<>();
        clusters.stream()
                .filter(cluster -> cluster.stem == null)
                .sorted(Comparator.comparingDouble(cluster -> places[cluster.number]))
                .forEach(cluster -> tasks.add(new Task(cluster, false)));
        boolean[] begun = new boolean[clusters.size()];
        List<Stop> order = new ArrayList<>();
        while (!tasks.isEmpty()) {
            Task task = tasks.pop();
            if (task.ready()) {
                order.addAll(task.cluster().stops);
            } else if (!begun[task.cluster().number]) {
                begun[task.cluster().number] = true;
                plan(task.cluster(), tasks);
            }
        }
        return network.leftToRight(order);
    }

    /** Last to first: the sidings on the right, the cluster, the sidings on the left, and all else on the left. */
    private void plan(Cluster cluster, Deque<Task> tasks) {
        for (Rail rail : cluster.out) {
            if (right(rail).stem == rail) {
                tasks.push(new Task(right(rail), false));
            }
        }
        tasks.push(new Task(cluster, true));
        for (boolean sidings : new boolean[] {true, false}) {
            for (Rail rail : cluster.in) {
                if (sidings == (left(rail).stem == rail)) {
                    tasks.push(new Task(left(rail), false));
                }
            }
        }
    }

    private double placeOf(Cluster cluster, ToDoubleFunction<Stop> place) {
        if (isOutside(cluster)) {
            return cluster.in.isEmpty() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (Stop stop : cluster.stops) {
            sum += place.applyAsDouble(stop);
        }
        return sum / cluster.stops.size();
    }

    private boolean isOutside(Cluster cluster) {
        return linesOutside && cluster.stops.get(0).is(ElementKind.LINE);
    }

    private void gather(Stop start) {
        if (clusterOf[start.number] != null) {
            return;
        }
        Cluster cluster = new Cluster();
        cluster.number = clusters.size();
        clusters.add(cluster);
        clusterOf[start.number] = cluster;
        cluster.stops.add(start);
        for (int next = 0; next < cluster.stops.size(); next++) {
            Stop stop = cluster.stops.get(next);
            for (Rail rail : stop.rails()) {
                if (rail.isCrossover() && clusterOf[rail.beyond(stop).number] == null) {
                    clusterOf[rail.beyond(stop).number] = cluster;
                    cluster.stops.add(rail.beyond(stop));
                }
            }
        }
    }

    private void prune() {
        clusters.forEach(cluster -> cluster.looseRails = cluster.in.size() + cluster.out.size());
        Deque<Cluster> pending = new ArrayDeque<>(clusters);
        while (!pending.isEmpty()) {
            Cluster leaf = pending.pop();
            if (leaf.looseRails == 1 && !isOutside(leaf)) {
                leaf.stem = Stream.concat(leaf.in.stream(), leaf.out.stream())
                        .filter(rail -> left(rail).stem != rail && right(rail).stem != rail)
                        .findFirst()
                        .orElseThrow();
                left(leaf.stem).looseRails--;
                right(leaf.stem).looseRails--;
                pending.add(left(leaf.stem) == leaf ? right(leaf.stem) : left(leaf.stem));
            }
        }
    }

    private Cluster left(Rail rail) {
        return clusterOf[rail.left().number];
    }

    private Cluster right(Rail rail) {
        return clusterOf[rail.right().number];
    }
}
