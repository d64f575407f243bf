package org.spanlife.network.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What comes of one plan for one bridge. The three costs are present values over the whole appraisal.
 *
 * @param treatment its index in the study, or −1 for no work
 * @param year of the work, from 0
 * @param spend what the work takes from that year's budget
 * @param condition when the programme ends
 * @param nearRisk the part of the risk that falls within the programme
 */
record Outcome(
        int treatment,
        int year,
        double spend,
        double carbon,
        double condition,
        double owner,
        double users,
        double risk,
        double nearRisk) {
    private static final int WIDTH = 9;

    double cost() {
        return owner + users + risk;
    }

    boolean isWork() {
        return treatment >= 0;
    }

    /** The outcomes of some bridges as one row of numbers. */
    static double[] flatten(Stream<List<Outcome>> bridges) {
        return bridges.flatMap(List::stream)
                .flatMapToDouble(each -> DoubleStream.of(
                        each.treatment,
                        each.year,
                        each.spend,
                        each.carbon,
                        each.condition,
                        each.owner,
                        each.users,
                        each.risk,
                        each.nearRisk))
                .toArray();
    }

    /** The reverse. Each bridge starts with its plan of no work. */
    static List<List<Outcome>> unflatten(double[] row) {
        List<List<Outcome>> bridges = new ArrayList<>();
        for (int i = 0; i < row.length; i += WIDTH) {
            if (row[i] < 0) {
                bridges.add(new ArrayList<>());
            }
            bridges.getLast()
                    .add(new Outcome(
                            (int) row[i],
                            (int) row[i + 1],
                            row[i + 2],
                            row[i + 3],
                            row[i + 4],
                            row[i + 5],
                            row[i + 6],
                            row[i + 7],
                            row[i + 8]));
        }
        return bridges;
    }
}
