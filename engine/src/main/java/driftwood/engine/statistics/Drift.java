package driftwood.engine.statistics;

import java.util.List;
import java.util.Optional;

/**
 * How fast one clock gains on another.
 *
 * @param ppm microseconds gained each second
 * @param errorPpm one standard error of that rate
 */
public record Drift(double ppm, double errorPpm) {
    private static final double MILLION = 1e6;
    private static final int SECONDS_A_DAY = 86_400;

    /** One least-squares slope for several stretches, each with an intercept of its own; empty if they have too few points. */
    public static Optional<Drift> fit(List<Series> stretches) {
        List<Series> centred = stretches.stream().map(Series::centred).toList();
        double spread = 0;
        double covariance = 0;
        for (Series stretch : centred) {
            for (int i = 0; i < stretch.size(); i++) {
                spread += stretch.x(i) * stretch.x(i);
                covariance += stretch.x(i) * stretch.y(i);
            }
        }
        int freedom = centred.stream().mapToInt(Series::size).sum() - centred.size() - 1;
        if (freedom < 1 || spread == 0) {
            return Optional.empty();
        }
        double slope = covariance / spread;
        return Optional.of(
                new Drift(slope * MILLION, Math.sqrt(residualVariance(centred, slope, freedom) / spread) * MILLION));
    }

    /**
     * A wandering clock's residuals follow one another, so they count for fewer than they are. With lag-one
     * correlation r the variance of the slope is (1 + r) / (1 − r) times what independent ones would give.
     */
    private static double residualVariance(List<Series> centred, double slope, int freedom) {
        double squares = 0;
        double lagged = 0;
        for (Series stretch : centred) {
            double previous = 0;
            for (int i = 0; i < stretch.size(); i++) {
                double residual = stretch.y(i) - slope * stretch.x(i);
                squares += residual * residual;
                lagged += residual * previous;
                previous = residual;
            }
        }
        double correlation = squares == 0 ? 0 : Math.max(lagged / squares, 0);
        return squares / freedom * Math.min((1 + correlation) / (1 - correlation), freedom);
    }

    public double secondsPerDay() {
        return ppm / MILLION * SECONDS_A_DAY;
    }

    /** Whether the rate stands clear of the noise, and of what two decimals can show. */
    public boolean isSignificant() {
        return Math.abs(ppm) > Math.max(3 * errorPpm, 0.005);
    }
}
