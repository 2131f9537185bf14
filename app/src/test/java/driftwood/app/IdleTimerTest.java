package driftwood.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class IdleTimerTest {
    private final List<Integer> periods = new ArrayList<>();
    private final Deque<Runnable> checks = new ArrayDeque<>();
    private final IdleTimer timer = new IdleTimer(periods::add, checks::addLast);

    @Test
    void slowsOnlyAfterAWholeIntervalWithoutUseAndThenStopsChecking() {
        timer.wake();
        checks.removeFirst().run();
        timer.wake();
        checks.removeFirst().run();
        assertThat(periods).containsExactly(16);

        checks.removeFirst().run();
        assertThat(periods).containsExactly(16, 50);
        assertThat(checks).isEmpty();

        timer.wake();
        assertThat(periods).containsExactly(16, 50, 16);
    }
}
