package org.spanlife.core.run;

import java.util.List;
import java.util.stream.IntStream;

/** Work that has been cut loose from the model: it holds no EObject, so the model may be edited while it runs. */
@FunctionalInterface
public interface Task<T> {
    T run(Execution execution);

    /** Runs tasks one after another, each with random streams of its own. */
    static <T> Task<List<T>> all(List<Task<T>> tasks) {
        return execution -> IntStream.range(0, tasks.size())
                .mapToObj(i -> {
                    execution.checkCancelled();
                    return tasks.get(i).run(execution.fork(i));
                })
                .toList();
    }
}
