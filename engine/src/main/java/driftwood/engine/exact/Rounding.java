package driftwood.engine.exact;

/** The five rounding directions of IEEE 754 (clause 4.3). */
public enum Rounding {
    NEAREST_EVEN("nearest-even"),
    NEAREST_AWAY("nearest-away"),
    TOWARD_ZERO("toward-zero"),
    UP("up"),
    DOWN("down");

    private final String id;

    Rounding(String id) {
        this.id = id;
    }

    /** The name on the command line, such as {@code nearest-even}. */
    public String id() {
        return id;
    }

    /** Whether a magnitude that was cut short must grow by one in its last kept place. */
    public boolean increments(boolean negative, boolean lastKeptBit, Discarded discarded) {
        return switch (this) {
            case NEAREST_EVEN -> discarded.guard() && (lastKeptBit || !discarded.isHalf());
            case NEAREST_AWAY -> discarded.guard();
            case TOWARD_ZERO -> false;
            case UP -> !negative && !discarded.isZero();
            case DOWN -> negative && !discarded.isZero();
        };
    }
}
