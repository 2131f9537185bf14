package driftwood.engine.clock;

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

    /** The least-squares slope of offsets against time, both in seconds; empty for fewer than three points. */
    public static Optional<Drift> fit(Series offsets) {
        int count = offsets.size();
        double meanX = 0;
        double meanY = 0;
        for (int i = 0; i < count; i++) {
            meanX += offsets.x(i) / count;
            meanY += offsets.y(i) / count;
        }
        double spread = 0;
        double covariance = 0;
        for (int i = 0; i < count; i++) {
            spread += (offsets.x(i) - meanX) * (offsets.x(i) - meanX);
            covariance += (offsets.x(i) - meanX) * (offsets.y(i) - meanY);
        }
        if (count < 3 || spread == 0) {
            return Optional.empty();
        }
        double slope = covariance / spread;
        double variance = residualVariance(offsets, meanY - slope * meanX, slope);
        return Optional.of(new Drift(slope * MILLION, Math.sqrt(variance / spread) * MILLION));
    }

    /**
     * A wandering clock's residuals follow one another, so they count for fewer than they are. With lag-one
     * correlation r the variance of the slope is (1 + r) / (1 − r) times what independent ones would give.
     */
    private static double residualVariance(Series offsets, double intercept, double slope) {
        double squares = 0;
        double lagged = 0;
        double previous = 0;
        for (int i = 0; i < offsets.size(); i++) {
            double residual = offsets.y(i) - intercept - slope * offsets.x(i);
            squares += residual * residual;
            lagged += residual * previous;
            previous = residual;
        }
        double correlation = squares == 0 ? 0 : Math.max(lagged / squares, 0);
        return squares / (offsets.size() - 2) * Math.min((1 + correlation) / (1 - correlation), offsets.size());
    }

    public double secondsPerDay() {
        return ppm / MILLION * SECONDS_A_DAY;
    }

    /** Whether the rate stands clear of the noise, and of what two decimals can show. */
    public boolean isSignificant() {
        return Math.abs(ppm) > Math.max(3 * errorPpm, 0.005);
    }
}
