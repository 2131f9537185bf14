package driftwood.engine.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

class SamplerTest {
    private final Random random = new Random(6);
    private long time = 5_000_000_000L;

    private final Clock base = clock("raw", () -> time += 20 + random.nextInt(200));

    @Test
    void recoversARateUnderJitterFromAHugeEpoch() throws InterruptedException {
        Clock fast = clock("system", () -> 1_800_000_000_000_000_000L + time + time / 50_000 + random.nextInt(5000));
        Sampler sampler = new Sampler(List.of(base, fast), base);
        sampler.sampleFor(Duration.ofSeconds(20), this::pass);

        Drift drift = sampler.drift(fast, base).orElseThrow();
        assertThat(drift.errorPpm()).isBetween(0.001, 0.05);
        assertThat(drift.ppm()).isCloseTo(20, within(3 * drift.errorPpm()));
        assertThat(drift.secondsPerDay()).isCloseTo(1.728, within(0.01));
        assertThat(sampler.drift(base, fast).orElseThrow().ppm()).isCloseTo(-20, within(0.05));
    }

    @Test
    void clocksOnOneOscillatorShowNoDrift() throws InterruptedException {
        Clock twin = clock("steady", () -> time + 123);
        Sampler sampler = new Sampler(List.of(base, twin), base);
        sampler.sampleFor(Duration.ofSeconds(5), this::pass);
        assertThat(sampler.drift(twin, base).orElseThrow().isSignificant()).isFalse();
    }

    @Test
    void onlyTheLatestWindowIsKept() {
        Sampler sampler = new Sampler(List.of(base), base);
        for (int i = 0; i < 5000; i++) {
            pass(Sampler.PERIOD);
            sampler.sample();
        }
        Series offsets = sampler.offsets(base, base);
        assertThat(offsets.x(0)).isCloseTo(70, within(0.1));
        assertThat(offsets.x(offsets.size() - 1)).isCloseTo(100, within(0.1));
    }

    @Test
    void homeMadeClocksLoseWhatTheyLeaveOut() {
        Clock exact = clock("steady", () -> time);
        HomeMadeClock sleeps = HomeMadeClock.countingSleeps(exact);
        HomeMadeClock frames = HomeMadeClock.summingWholeMilliseconds(exact);
        for (int i = 0; i < 100; i++) {
            time += 11_700_000;
            sleeps.tick();
            frames.tick();
        }
        assertThat(sleeps.clock().nanos()).isEqualTo(1_000_000_000);
        assertThat(frames.clock().nanos()).isEqualTo(1_100_000_000);
    }

    @Test
    void aProfileFindsTheTickAndTheCost() {
        Clock coarse = clock("coarse", () -> (time += 30) / 4_000_000 * 4_000_000);
        assertThat(ClockProfile.measure(coarse, clock("timer", () -> time))).isEqualTo(new ClockProfile(4_000_000, 30));
    }

    private void pass(Duration duration) {
        time += duration.toNanos();
    }

    private static Clock clock(String id, LongSupplier source) {
        return new Clock(new ClockFacts(id, id, ClockFacts.Kind.UPTIME, List.of(), ""), 1, source);
    }
}
