package driftwood.engine.clock.counter;

import static java.util.Objects.requireNonNull;

import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import java.math.BigInteger;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A float to which a game adds {@code dt} every frame. */
public final class FrameSum implements Counter {
    /** From this frame until the next stretch, the sum starts here and grows by the same amount each time. */
    private record Stretch(long firstFrame, double start, double increment) {}

    private final int framesASecond;
    private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();

    /**
     * Between two powers of two every addition rounds the same way, once the first has settled a tie. So the whole
     * history is a few stretches for each power of two, and ends where dt no longer changes the sum.
     */
    public FrameSum(int framesASecond) {
        this.framesASecond = framesASecond;
        float dt = 1f / (float) framesASecond;
        long frame = 0;
        for (float sum = 0; ; ) {
            double increment = (double) (sum + dt) - sum;
            stretches.put(frame, new Stretch(frame, sum, increment));
            if (increment == 0) {
                return;
            }
            boolean steady = (double) (sum + dt + dt) - (sum + dt) == increment;
            long frames = steady
                    ? Math.max(1, (long) ((Math.scalb(1.0, Math.getExponent(sum) + 1) - sum) / increment) - 2)
                    : 1;
            sum = (float) (sum + (double) frames * increment);
            frame += frames;
        }
    }

    @Override
    public FloatValue read(Rational time) {
        long frame = time.multiply(Rational.of(framesASecond))
                .round(Rounding.DOWN)
                .min(BigInteger.valueOf(stretches.lastKey()))
                .longValue();
        Stretch stretch = requireNonNull(stretches.floorEntry(frame)).getValue();
        return FloatValue.of((float) (stretch.start() + (double) (frame - stretch.firstFrame()) * stretch.increment()));
    }

    @Override
    public Rational says(Rational time) {
        return read(time).exact();
    }

    @Override
    public Rational step(Rational time) {
        return Rational.powerOfTwo(read(time).exponent() - FloatFormat.BINARY32.fractionBits());
    }

    @Override
    public Optional<Rational> nextBreak(Rational time) {
        return Optional.of(landmark(time)).filter(stop -> stop.compareTo(time) > 0);
    }

    /** Where it stops for good. */
    @Override
    public Rational landmark(Rational time) {
        return Rational.of(stretches.lastKey(), framesASecond);
    }
}
