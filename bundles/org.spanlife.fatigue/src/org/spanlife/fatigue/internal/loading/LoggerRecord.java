package org.spanlife.fatigue.internal.loading;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanlife.core.result.Numbers;
import org.spanlife.core.run.Execution;
import org.spanlife.fatigue.model.SignalUnit;
import org.spanlife.io.Omissions;
import org.spanlife.io.TableReader;

/** Streams one column of a logger file, and notes what was wrong with it. Counting goes on across gaps. */
final class LoggerRecord {
    private static final int STEPS_SAMPLED = 101;
    private static final double GAP = 5;
    private static final double DAY = 86_400;

    final Omissions unreadable = new Omissions("had no number and were left out");
    final Omissions gaps = new Omissions("came after a gap or a step back in time");
    String heading;
    String unit;
    long samples;
    boolean clocked;
    /** The usual time between samples, or NaN. */
    double step = Double.NaN;

    /** Reads the whole file. */
    LoggerRecord(TableReader table, String wanted, double scale, DoubleConsumer sink, Execution execution) {
        int column = table.signal(wanted);
        int time = table.timeColumn(column).orElse(-1);
        heading = table.heading(column);
        unit = table.unit(column);
        double[] steps = new double[STEPS_SAMPLED];
        long[] lines = new long[STEPS_SAMPLED];
        int known = 0;
        double before = Double.NaN;
        while (table.next()) {
            double value = table.number(column);
            if (Double.isNaN(value)) {
                unreadable.add(table.line());
            } else {
                sink.accept(value * scale);
                if (++samples % (1 << 18) == 0) {
                    execution.report("Counting, at " + Numbers.format(samples) + " samples", 0);
                }
            }
            double now =
                    time < 0 ? Double.NaN : known < STEPS_SAMPLED || clocked ? table.seconds(time) : table.number(time);
            double passed = now - before + (now - before < -DAY / 2 ? DAY : 0);
            before = now;
            if (known < STEPS_SAMPLED && !Double.isNaN(passed)) {
                lines[known] = table.line();
                clocked = table.text(time).contains(":");
                steps[known++] = passed;
                if (known == STEPS_SAMPLED) {
                    settle(steps, lines, known);
                }
            } else if (isGap(passed)) {
                gaps.add(table.line());
            }
        }
        table.warning().ifPresent(execution::warn);
        if (known > 0 && known < STEPS_SAMPLED) {
            settle(steps, lines, known);
        }
    }

    private void settle(double[] steps, long[] lines, int known) {
        step = Arrays.stream(steps, 0, known).sorted().toArray()[known / 2];
        IntStream.range(0, known).filter(i -> isGap(steps[i])).forEach(i -> gaps.add(lines[i]));
    }

    private boolean isGap(double passed) {
        return step > 0 && (passed > GAP * step || passed < -step);
    }

    /** MPa per unit of the signal. */
    static double scale(SignalUnit unit, double modulus) {
        return unit == SignalUnit.MPA ? 1 : modulus * (unit == SignalUnit.MICROSTRAIN ? 1e-6 : 1);
    }

    Stream<String> warnings(Path file) {
        return Stream.of(unreadable, gaps).flatMap(each -> each.warning(file).stream());
    }
}
