package org.spanlife.planning.internal;

import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A function of decisions that remembers its first answers, since a search comes back to most. Further answers are found
 * whenever they come up, which bounds the memory. It is safe for several threads, and an argument must not be changed afterwards.
 */
public final class Memo<T> implements Function<double[], T> {
    private final Map<DoubleBuffer, T> known = new ConcurrentHashMap<>();
    private final Function<double[], T> function;
    private final int most;

    public Memo(int most, Function<double[], T> function) {
        this.most = most;
        this.function = function;
    }

    @Override
    public T apply(double[] decisions) {
        T answer = known.get(DoubleBuffer.wrap(decisions));
        if (answer == null) {
            answer = function.apply(decisions);
            remember(decisions, answer);
        }
        return answer;
    }

    /** Takes an answer that is known from elsewhere. */
    public void remember(double[] decisions, T answer) {
        if (known.size() < most) {
            known.put(DoubleBuffer.wrap(decisions), answer);
        }
    }
}
