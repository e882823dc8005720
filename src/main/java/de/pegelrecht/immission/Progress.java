package de.pegelrecht.immission;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Reports how far a computation has come, as a share from 0 to 1. */
public final class Progress {
    private final DoubleConsumer listener;
    private double ofParts;
    private int done;

    public Progress(DoubleConsumer listener) {
        this.listener = listener;
    }

    /** For one of so many parts of a large case, which may run beside the others. */
    Progress forPart(int parts) {
        double[] reported = {0};
        return new Progress(share -> {
            if (share > reported[0]) {
                advance((share - reported[0]) / parts);
                reported[0] = share;
            }
        });
    }

    void finish() {
        listener.accept(1);
    }

    /** Does long work for each item on all cores. The results keep their order. */
    public <I, T> List<T> mapInParallel(List<I> items, Function<I, T> work) {
        done = 0;
        return items.parallelStream()
                .map(item -> {
                    T result = work.apply(item);
                    count(items.size());
                    return result;
                })
                .toList();
    }

    private synchronized void count(int total) {
        listener.accept((double) ++done / total);
    }

    private synchronized void advance(double share) {
        ofParts += share;
        listener.accept(Math.min(1, ofParts));
    }
}
