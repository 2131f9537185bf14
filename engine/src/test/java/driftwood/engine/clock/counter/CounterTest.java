package driftwood.engine.clock.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import driftwood.engine.exact.Rational;
import driftwood.engine.number.FloatValue;
import driftwood.engine.statistics.Series;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CounterTest {
    private static final Rational WRAP = Rational.of(1L << 32, 1000);

    private static final Counter MILLIS = TickCounter.of("uint32:ms");
    private static final Counter FLOAT_SECONDS = TickCounter.of("float:s");

    private long nanos = 7_000_000_000L;

    @Test
    void millisecondsWrapAfter49Days() {
        Counter counter = MILLIS;
        assertThat(counter.nextBreak(Rational.ZERO).orElseThrow().doubleValue() / 86_400)
                .isCloseTo(49.7103, within(1e-4));
        assertThat(counter.read(WRAP.subtract(Rational.of(1, 10_000))).hex()).isEqualTo("0xffffffff");
        assertThat(counter.read(WRAP).hex()).isEqualTo("0x00000000");
        assertThat(counter.nextBreak(WRAP)).contains(WRAP.scaleB(1));
    }

    @ParameterizedTest
    @CsvSource({
        "time_t, 2038-01-19T03:14:08Z",
        "ntp, 2036-02-07T06:28:16Z",
        "gps-week, 1999-08-22T00:00:00Z 2019-04-07T00:00:00Z 2038-11-21T00:00:00Z"
    })
    void calendarCountersWrapOnThePublishedDates(String id, String dates) {
        Preset preset = Preset.named(id);
        Rational time = Rational.ZERO;
        for (String date : dates.split(" ", -1)) {
            time = preset.counter().nextBreak(time).orElseThrow();
            assertThat(time.add(preset.epoch().orElseThrow()))
                    .isEqualTo(Rational.of(Instant.parse(date).getEpochSecond()));
        }
    }

    @ParameterizedTest
    @CsvSource({"uint32:us, 60, 71.6", "int32:us, 1, 2147.5", "int32:1/100, 86400, 248.6"})
    void countersLastAsLongAsIsPublished(String type, int unit, double published) {
        assertThat(TickCounter.of(type).lasts().doubleValue() / unit).isCloseTo(published, within(0.05));
    }

    /** GAO/IMTEC-92-26, appendix II. */
    @ParameterizedTest
    @CsvSource({"1, .0034", "8, .0275", "20, .0687", "48, .1648", "72, .2472", "100, .3433"})
    void thePatriotLosesWhatTheReportSays(int hours, double seconds) {
        assertThat(new ChoppedTenths().error(Rational.of(hours * 3600L)).doubleValue())
                .isCloseTo(-seconds, within(0.00005));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 64, 144, 1000})
    void aFrameSumEqualsThePlainLoopUntilAfterItStops(int rate) {
        FrameSum counter = new FrameSum(rate);
        Random random = new Random(rate);
        float dt = 1f / (float) rate;
        float sum = 0;
        long check = 0;
        for (long frame = 0; frame < 40_000_000; frame++, sum += dt) {
            if (frame == check) {
                assertThat(counter.read(Rational.of(frame, rate)))
                        .as("frame %d", frame)
                        .isEqualTo(FloatValue.of(sum));
                check += 1 + random.nextLong(1 + frame / 500);
            }
        }
        assertThat(counter.read(Rational.of(Long.MAX_VALUE))).isEqualTo(FloatValue.of(sum));
    }

    @Test
    void onlyTheDeadlineTestGoesWrongAtTheWrap() {
        List<Deadline> timers = IntStream.range(-100, 100)
                .mapToObj(tenth -> Deadline.of(MILLIS, WRAP.add(Rational.of(tenth, 10)), Rational.of(2))
                        .orElseThrow())
                .toList();
        assertThat(timers).allMatch(timer -> timer.byElapsed() == timer.isOver());
        assertThat(timers).anyMatch(timer -> timer.byDeadline() && !timer.isOver());
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 3600, 86_400, 604_800})
    void floatSecondsStepAsAFloatDoes(int seconds) {
        assertThat(FLOAT_SECONDS.step(Rational.of(seconds)).doubleValue()).isEqualTo(Math.ulp((float) seconds));
    }

    @Test
    void theGraphDropsAtTheWrap() {
        Series graph = CounterGraph.of(MILLIS, WRAP.add(Rational.of(2)), Rational.of(10));
        assertThat(IntStream.range(0, graph.size()).mapToObj(i -> graph.x(i) + " " + (long) graph.y(i)))
                .containsExactly("-10.0 4294959296", "-2.0 4294967295", "-2.0 0", "0.0 2000");
    }

    @Test
    void theFloatGraphIsAStaircase() {
        Series graph = CounterGraph.of(FLOAT_SECONDS, Rational.of(5_000_001), Rational.ONE);
        assertThat(IntStream.range(0, graph.size()).mapToObj(i -> graph.x(i) + " " + (graph.y(i) - 5e6)))
                .containsExactly("-1.0 0.0", "-0.75 0.0", "-0.75 0.5", "-0.25 0.5", "-0.25 1.0", "0.0 1.0");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 1000, 1_000_000, 1_000_000_000})
    void afterAJumpTheWrapComesWithinFiveSeconds(long speed) {
        TimeWarp warp = new TimeWarp(() -> nanos);
        warp.setSpeed(speed);
        warp.jumpBefore(MILLIS.landmark(warp.now()));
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
