package org.spanlife.numerics.random;

/** A density cut into layers of equal area. The low 10 bits of a word choose the layer, and the high ones the place in it. */
interface Layers extends Lanes.Shape {
    int LAYERS = 1024;

    /** Writes each word's place in its layer. Notes those that may be off the density, and returns how many they are. */
    int place(long[] words, double[] values, int count, int[] atEdges);

    /** This place if it is under the density, and otherwise another sample. The bottom layer stands for the tails too. */
    double atEdge(double x, int layer, RandomStream spare);

    /** The rare words at an edge are only noted in the main loop, since a call there would slow every turn of it. */
    @Override
    default void convert(long[] words, double[] out, int count, int[] atEdges, RandomStream spare) {
        for (int k = place(words, out, count, atEdges) - 1; k >= 0; k--) {
            int i = atEdges[k];
            out[i] = atEdge(out[i], (int) words[i] & (LAYERS - 1), spare);
        }
    }
}
