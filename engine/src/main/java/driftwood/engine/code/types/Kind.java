package driftwood.engine.code.types;

import java.util.Arrays;

/** The arithmetic types of C++, in order of conversion rank within the integers and within the floating types. */
public enum Kind {
    BOOL("bool", 0),
    CHAR("char", 1),
    SIGNED_CHAR("signed char", 1),
    UNSIGNED_CHAR("unsigned char", 1),
    SHORT("short", 2),
    UNSIGNED_SHORT("unsigned short", 2),
    INT("int", 3),
    UNSIGNED("unsigned", 3),
    LONG("long", 4),
    UNSIGNED_LONG("unsigned long", 4),
    LONG_LONG("long long", 5),
    UNSIGNED_LONG_LONG("unsigned long long", 5),
    HALF("_Float16", 10),
    FLOAT("float", 11),
    DOUBLE("double", 12),
    LONG_DOUBLE("long double", 13),
    QUAD("__float128", 14);

    private final String title;
    private final int rank;

    Kind(String title, int rank) {
        this.title = title;
        this.rank = rank;
    }

    public String title() {
        return title;
    }

    public int rank() {
        return rank;
    }

    public boolean isFloating() {
        return rank >= HALF.rank;
    }

    public boolean isCharacter() {
        return rank == CHAR.rank;
    }

    /** The integer type of the same rank that is signed, or is not. */
    public Kind withSign(boolean signed) {
        return Arrays.stream(values())
                .filter(kind -> kind != CHAR && kind.rank == rank && kind.title.startsWith("unsigned") != signed)
                .findFirst()
                .orElse(this);
    }
}
