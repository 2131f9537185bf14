package driftwood.app.benchmark;

import driftwood.engine.clock.Clock;
import driftwood.engine.clock.system.MachineClocks;
import driftwood.engine.exact.Rounding;
import driftwood.engine.number.Arithmetic;
import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.Format;
import driftwood.engine.text.NumberText;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Untraced arithmetic and a native read. benchmarks/native.c does the same with MPFR and in C. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class EngineBenchmark {
    /** Random values of both signs that use all their bits. */
    @State(Scope.Thread)
    public static class Operands {
        private static final int COUNT = 1024;

        @Param({"binary16", "x87", "binary128"})
        public String format;

        private final FloatValue[] values = new FloatValue[COUNT];
        private int index;

        @Setup
        public void draw() {
            Random random = new Random(1);
            Arrays.setAll(
                    values,
                    _ -> NumberText.read(
                                    (random.nextBoolean() ? "" : "-") + random.nextInt(1, 1001) + "/77",
                                    (FloatFormat) Format.named(format),
                                    Rounding.NEAREST_EVEN)
                            .value());
        }

        FloatValue present() {
            return values[index];
        }

        FloatValue next() {
            index = (index + 1) % COUNT;
            return values[index];
        }
    }

    /** CLOCK_MONOTONIC. */
    @State(Scope.Thread)
    public static class Steady {
        private final Clock clock = MachineClocks.open().find("steady").orElseThrow();
    }

    @Benchmark
    public FloatValue add(Operands operands) {
        return Arithmetic.add(operands.present(), operands.next(), Rounding.NEAREST_EVEN)
                .value();
    }

    @Benchmark
    public FloatValue multiply(Operands operands) {
        return Arithmetic.multiply(operands.present(), operands.next(), Rounding.NEAREST_EVEN)
                .value();
    }

    @Benchmark
    public FloatValue divide(Operands operands) {
        return Arithmetic.divide(operands.present(), operands.next(), Rounding.NEAREST_EVEN)
                .value();
    }

    @Benchmark
    public long readClock(Steady steady) {
        return steady.clock.nanos();
    }
}
