package driftwood.app.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatestOnlyTest {
    @Test
    void ofTheQuestionsThatWaitOnlyTheLastIsAnswered() {
        Deque<Runnable> worker = new ArrayDeque<>();
        List<Integer> shown = new ArrayList<>();
        LatestOnly<Integer> work = new LatestOnly<>(new Background(worker::add, Runnable::run), shown::add);
        IntStream.rangeClosed(1, 4).forEach(question -> work.submit(() -> question));
        while (work.isBusy()) {
            worker.remove().run();
        }
        assertThat(shown).containsExactly(1, 4);
    }
}
