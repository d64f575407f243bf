package org.spanlife.numerics.random;

import java.util.Arrays;

/**
 * Marsaglia and Tsang's ziggurat with 1024 layers, applied to a block of random words. Over 99% of the words need one
 * multiplication and one comparison.
 */
enum Ziggurat implements Layers {
    NORMAL(4.038849846109505, 0.0012263246463530852),
    EXPONENTIAL(9.256164544265545, 0.00097967899066202);

    private static final double[] NORMAL_TABLE = NORMAL.table;

    /** The half width of each layer from the bottom, and the density there. The bottom layer stands for the tail too. */
    private final double[] widths = new double[LAYERS + 1];

    private final double[] heights = new double[LAYERS + 1];
    private final boolean normal = ordinal() == 0;

    /** For each layer, its width for a unit of the place, and the width of the layer above. */
    private final double[] table = new double[2 * LAYERS];

    /** From where the tail starts, and the area of a layer, which together make the layers end at the peak. */
    Ziggurat(double tail, double area) {
        widths[0] = area / density(tail);
        widths[1] = tail;
        heights[1] = density(tail);
        for (int layer = 2; layer < LAYERS; layer++) {
            heights[layer] = heights[layer - 1] + area / widths[layer - 1];
            double depth = -StrictMath.log(heights[layer]);
            widths[layer] = normal ? Math.sqrt(2 * depth) : depth;
        }
        heights[LAYERS] = 1;
        Arrays.setAll(table, at -> at % 2 == 0 ? widths[at / 2] * (normal ? 0x1p-63 : 0x1p-53) : widths[at / 2 + 1]);
    }

    private double density(double x) {
        return StrictMath.exp(normal ? -x * x / 2 : -x);
    }

    @Override
    public int place(long[] words, double[] values, int count, int[] atEdges) {
        return normal ? placeNormal(words, values, count, atEdges) : placeExponential(words, values, count, atEdges);
    }

    /** With a constant for its table, the compiler drops the checks of the indices. */
    private static int placeNormal(long[] words, double[] values, int count, int[] atEdges) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            int at = 2 * ((int) words[i] & (LAYERS - 1));
            double x = (words[i] ^ Long.MIN_VALUE) * NORMAL_TABLE[at];
            values[i] = x;
            if (Math.abs(x) >= NORMAL_TABLE[at + 1]) {
                atEdges[found++] = i;
            }
        }
        return found;
    }

    private int placeExponential(long[] words, double[] values, int count, int[] atEdges) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            int at = 2 * ((int) words[i] & (LAYERS - 1));
            values[i] = (words[i] >>> 11 | 1) * table[at];
            if (values[i] >= table[at + 1]) {
                atEdges[found++] = i;
            }
        }
        return found;
    }

    @Override
    public double atEdge(double x, int layer, RandomStream spare) {
        if (layer > 0) {
            double height = heights[layer] + spare.nextOpen() * (heights[layer + 1] - heights[layer]);
            // Only a close call needs the slow function, whose last digit is the same on every processor.
            double quick = Math.exp(normal ? -x * x / 2 : -x);
            boolean under = height < (Math.abs(height - quick) > 1e-12 * quick ? quick : density(x));
            return under ? x : normal ? spare.nextGaussian() : spare.nextExponential();
        }
        double beyond = spare.nextExponential() / (normal ? widths[1] : 1);
        while (normal && 2 * spare.nextExponential() < beyond * beyond) {
            beyond = spare.nextExponential() / widths[1];
        }
        return Math.copySign(widths[1] + beyond, x);
    }
}
