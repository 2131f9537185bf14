package driftwood.engine.clock.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import driftwood.engine.clock.Series;
import driftwood.engine.exact.Rational;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CounterTest {
    private static final Rational WRAP = Rational.of(1L << 32, 1000);

    private long nanos = 7_000_000_000L;

    @Test
    void millisecondsWrapAfter49Days() {
        Counter counter = Counter.MILLISECONDS_32;
        assertThat(counter.nextBreak(Rational.ZERO).doubleValue() / 86_400).isCloseTo(49.7103, within(1e-4));
        assertThat(counter.read(WRAP.subtract(Rational.of(1, 10_000))).hex()).isEqualTo("0xffffffff");
        assertThat(counter.read(WRAP).hex()).isEqualTo("0x00000000");
        assertThat(counter.nextBreak(WRAP)).isEqualTo(WRAP.scaleB(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 3600, 86_400, 604_800})
    void floatSecondsStepAsAFloatDoes(int seconds) {
        assertThat(Counter.FLOAT_SECONDS.step(Rational.of(seconds)).doubleValue())
                .isEqualTo(Math.ulp((float) seconds));
    }

    @Test
    void theGraphDropsAtTheWrap() {
        Series graph = CounterGraph.of(Counter.MILLISECONDS_32, WRAP.add(Rational.of(2)), Rational.of(10));
        assertThat(IntStream.range(0, graph.size()).mapToObj(i -> graph.x(i) + " " + (long) graph.y(i)))
                .containsExactly("-10.0 4294959296", "-2.0 4294967295", "-2.0 0", "0.0 2000");
    }

    @Test
    void theFloatGraphIsAStaircase() {
        Series graph = CounterGraph.of(Counter.FLOAT_SECONDS, Rational.of(5_000_001), Rational.ONE);
        assertThat(IntStream.range(0, graph.size()).mapToObj(i -> graph.x(i) + " " + (graph.y(i) - 5e6)))
                .containsExactly("-1.0 0.0", "-0.75 0.0", "-0.75 0.5", "-0.25 0.5", "-0.25 1.0", "0.0 1.0");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 1000, 1_000_000, 1_000_000_000})
    void afterAJumpTheWrapComesWithinFiveSeconds(long speed) {
        TimeWarp warp = new TimeWarp(() -> nanos);
        warp.setSpeed(speed);
        warp.jumpBeforeWrap(Counter.MILLISECONDS_32);
        assertThat(warp.now()).isLessThan(WRAP);
        nanos += 5_000_000_000L;
        assertThat(warp.now()).isGreaterThan(WRAP);
    }

    @Test
    void aChangeOfSpeedGoesOnFromThePresent() {
        TimeWarp warp = new TimeWarp(() -> nanos);
        assertThat(warp.isSimulated()).isFalse();
        warp.setSpeed(100);
        nanos += 2_000_000_000L;
        assertThat(warp.now()).isEqualTo(Rational.of(207));
        assertThat(warp.isSimulated()).isTrue();
        warp.goLive();
        assertThat(warp.now()).isEqualTo(Rational.of(9));
    }
}
