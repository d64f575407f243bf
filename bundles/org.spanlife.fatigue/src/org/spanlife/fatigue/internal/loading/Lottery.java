package org.spanlife.fatigue.internal.loading;

import java.util.stream.DoubleStream;
import org.spanlife.numerics.random.RandomStream;

/** Draws one of a few options, by its number, in proportion to its share. */
final class Lottery {
    private final double[] sharesUpTo;

    Lottery(DoubleStream shares) {
        sharesUpTo = shares.toArray();
        for (int option = 1; option < sharesUpTo.length; option++) {
            sharesUpTo[option] += sharesUpTo[option - 1];
        }
    }

    double total() {
        return sharesUpTo.length == 0 ? 0 : sharesUpTo[sharesUpTo.length - 1];
    }

    int draw(RandomStream random) {
        double drawn = random.nextDouble() * total();
        int option = 0;
        while (option < sharesUpTo.length - 1 && sharesUpTo[option] <= drawn) {
            option++;
        }
        return option;
    }
}
