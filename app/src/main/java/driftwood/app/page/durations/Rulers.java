package driftwood.app.page.durations;

import driftwood.app.theme.Drawing;
import driftwood.app.theme.Face;
import driftwood.app.theme.Ink;
import driftwood.app.theme.Pen;
import driftwood.engine.chrono.Period;
import driftwood.engine.exact.Rational;
import driftwood.engine.exact.Rounding;
import driftwood.engine.explain.Figures;
import driftwood.engine.explain.time.DurationReport;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** The source's ticks over the target's, around the duration, with what the cast drops shaded between them. */
final class Rulers extends Drawing {
    private static final double HEIGHT = 7.2;
    private static final Rational HALF_WIDTH = Rational.of(7, 4);
    private static final double LEAST_TICK_PIXELS = 5;
    private static final double LABEL_SIZE = 0.85;

    private @Nullable DurationReport report;
    private Rational left = Rational.ZERO;
    private Rational width = Rational.ONE;

    Rulers() {
        setId("rulers");
        setMinHeight(USE_PREF_SIZE);
    }

    /** The view spans a few of the longer ticks. Places are in seconds. */
    void show(DurationReport report) {
        this.report = report;
        Rational coarse = Collections.max(List.of(
                report.from().type().period().seconds(), report.to().period().seconds()));
        Rational ticks = time(report).divide(coarse);
        Rational centre = Rational.of(ticks.round(Rounding.DOWN).add(ticks.round(Rounding.UP)))
                .scaleB(-1);
        left = centre.subtract(HALF_WIDTH).multiply(coarse);
        width = HALF_WIDTH.scaleB(1).multiply(coarse);
        setAccessibleText("Two rulers. " + report.headline());
        repaint();
    }

    @Override
    protected double computePrefHeight(double ignored) {
        return Math.ceil(HEIGHT * em());
    }

    @Override
    protected void paint(Pen pen) {
        if (report == null) {
            return;
        }
        double upper = Math.rint(2.2 * em());
        double lower = Math.rint(4.9 * em());
        double at = x(time(report));
        double cast = report.cast().isFinite()
                ? x(report.cast().exact().multiply(report.to().period().seconds()))
                : -1;
        boolean inView = cast >= 0 && cast <= getWidth();
        if (inView && Math.abs(cast - at) >= 1) {
            pen.ink(Ink.WARNING, 0.18).box(Math.min(at, cast), upper, Math.abs(cast - at), lower - upper);
            boolean fits = Math.abs(cast - at) > Face.TEXT.width("dropped", em()) + em();
            pen.ink(Ink.WARNING)
                    .font(Face.TEXT, em() * LABEL_SIZE)
                    .text(
                            "dropped",
                            fits ? (at + cast) / 2 : Math.max(at, cast) + em() / 2,
                            (upper + lower) / 2,
                            fits ? TextAlignment.CENTER : TextAlignment.LEFT);
        }
        ruler(pen, report.from().type().period(), upper, -1);
        ruler(pen, report.to().period(), lower, 1);
        pen.ink(Ink.WARNING).box(at, upper, pen.hair(), lower - upper);
        pen.dot(at + 0.5, upper + 0.5, 0.3 * em());
        if (inView) {
            pen.ink(Ink.ACCENT).dot(cast + 0.5, lower + 0.5, 0.36 * em());
        }
    }

    /** Ticks that are too fine to see are drawn every 10, 100, …, and named every so many of those. */
    private void ruler(Pen pen, Period period, double y, int side) {
        pen.ink(Ink.MUTED).box(0, y, getWidth(), pen.hair());
        Rational stride = Rational.ONE;
        while (pixels(stride.multiply(period.seconds())) < LEAST_TICK_PIXELS) {
            stride = stride.multiply(Rational.of(10));
        }
        Rational step = stride.multiply(period.seconds());
        BigInteger first = left.divide(step).round(Rounding.UP);
        double size = em() * LABEL_SIZE;
        double labelWidth = Face.MONO.width(name(first, stride, period), size) + 2 * size;
        long every = LongStream.of(1, 2, 5, 10, 20, 50, 100, 200, 500)
                .filter(each -> (double) each * pixels(step) >= labelWidth)
                .findFirst()
                .orElse(1000);
        pen.font(Face.MONO, size);
        for (BigInteger index = first;
                x(Rational.of(index).multiply(step)) <= getWidth();
                index = index.add(BigInteger.ONE)) {
            double x = x(Rational.of(index).multiply(step));
            boolean named = index.mod(BigInteger.valueOf(every)).signum() == 0;
            double length = (named ? 0.7 : 0.35) * em();
            pen.box(x, side < 0 ? y - length : y, pen.hair(), length);
            String label = name(index, stride, period);
            if (named && Math.min(x, getWidth() - x) > Face.MONO.width(label, size) / 2) {
                pen.text(label, x, y + side * 1.45 * em(), TextAlignment.CENTER);
            }
        }
    }

    private static String name(BigInteger index, Rational stride, Period period) {
        return Figures.rounded(Rational.of(index).multiply(stride), 21) + period.suffix();
    }

    private static Rational time(DurationReport report) {
        return report.from()
                .count()
                .exact()
                .multiply(report.from().type().period().seconds());
    }

    private double pixels(Rational seconds) {
        return seconds.divide(width).doubleValue() * getWidth();
    }

    private double x(Rational seconds) {
        return Math.rint(pixels(seconds.subtract(left)));
    }
}
