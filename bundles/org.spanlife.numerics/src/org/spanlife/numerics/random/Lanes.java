package org.spanlife.numerics.random;

/** Many xoroshiro128++ generators stepped side by side, in a loop that the compiler turns into vector instructions. */
final class Lanes {
    static final int COUNT = 512;

    private final long[] first = new long[COUNT];
    private final long[] second = new long[COUNT];
    private final long[] words = new long[COUNT];
    private final int[] atEdges = new int[COUNT];

    /** Turns random words into samples of a distribution. */
    @FunctionalInterface
    interface Shape {
        /** {@code atEdges} is room to work in, and {@code spare} gives further random numbers. */
        void convert(long[] words, double[] out, int count, int[] atEdges, RandomStream spare);
    }

    Lanes(long seed) {
        for (int i = 0; i < COUNT; i++) {
            first[i] = RandomStream.derive(seed, 2L * i);
            second[i] = RandomStream.derive(seed, 2L * i + 1);
        }
    }

    void fill(Shape shape, double[] out, int count, RandomStream spare) {
        double[] part = count <= COUNT ? out : new double[COUNT];
        for (int from = 0; from < count; from += COUNT) {
            int size = Math.min(COUNT, count - from);
            step(first, second, words, size);
            shape.convert(words, part, size, atEdges, spare);
            if (part != out) {
                System.arraycopy(part, 0, out, from, size);
            }
        }
    }

    private static void step(long[] first, long[] second, long[] words, int count) {
        for (int i = 0; i < count; i++) {
            long a = first[i];
            long b = second[i];
            words[i] = Long.rotateLeft(a + b, 17) + a;
            b ^= a;
            first[i] = Long.rotateLeft(a, 49) ^ b ^ (b << 21);
            second[i] = Long.rotateLeft(b, 28);
        }
    }
}
