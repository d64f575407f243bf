package org.spanlife.numerics.random;

/**
 * A {@link Ziggurat} for the standard Gumbel density exp(−x − e⁻ˣ), which spares a logarithm for each sample. The density is lopsided, so each
 * layer has a centre of its own.
 */
enum GumbelZiggurat implements Layers {
    STANDARD;

    /** The height of the bottom layer, and the area of a layer, which together make the layers end at the peak. */
    private static final double BOTTOM = 7.489843147457361e-05;

    private static final double AREA = 0.0009786430952477855;
    private static final double[] HEIGHTS = new double[LAYERS + 1];
    /** For each layer, its half width for a unit of the place, its centre, and how far from that it is under the density on both sides. */
    private static final double[] TABLE = new double[3 * LAYERS];

    private static final double LEFT_TAIL = crossing(BOTTOM, -3);
    private static final double RIGHT_TAIL = crossing(BOTTOM, 10);

    static {
        double left = LEFT_TAIL;
        double right = RIGHT_TAIL;
        for (int layer = 0; layer < LAYERS; layer++) {
            double width = layer == 0 ? AREA / BOTTOM : right - left;
            double centre = (left + right) / 2;
            HEIGHTS[layer + 1] = HEIGHTS[layer] + AREA / width;
            TABLE[3 * layer] = width * 0x1p-64;
            TABLE[3 * layer + 1] = centre;
            if (layer < LAYERS - 1) {
                left = crossing(HEIGHTS[layer + 1], left);
                right = crossing(HEIGHTS[layer + 1], right);
                TABLE[3 * layer + 2] = Math.min(centre - left, right - centre);
            }
        }
    }

    /** Where the density has a height, by Newton's method from farther out on the same side. */
    private static double crossing(double height, double from) {
        double depth = -StrictMath.log(height);
        double x = from;
        double step;
        do {
            double decay = StrictMath.exp(-x);
            step = (x + decay - depth) / (1 - decay);
            x -= step;
        } while (Math.abs(step) > 1e-8);
        return x;
    }

    @Override
    public int place(long[] words, double[] values, int count, int[] atEdges) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            int at = 3 * ((int) words[i] & (LAYERS - 1));
            double offset = words[i] * TABLE[at];
            values[i] = offset + TABLE[at + 1];
            if (Math.abs(offset) >= TABLE[at + 2]) {
                atEdges[found++] = i;
            }
        }
        return found;
    }

    /** The variable is −ln of an exponential one, which gives a new sample and the tails. */
    @Override
    public double atEdge(double x, int layer, RandomStream spare) {
        if (layer > 0) {
            double height = HEIGHTS[layer] + spare.nextOpen() * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
            return height < StrictMath.exp(-x - StrictMath.exp(-x)) ? x : -StrictMath.log(spare.nextExponential());
        }
        double below = StrictMath.exp(-StrictMath.exp(-LEFT_TAIL));
        double above = -StrictMath.expm1(-StrictMath.exp(-RIGHT_TAIL));
        return -StrictMath.log(
                spare.nextOpen() * (below + above) < below
                        ? StrictMath.exp(-LEFT_TAIL) + spare.nextExponential()
                        : -StrictMath.log1p(-above * spare.nextOpen()));
    }
}
