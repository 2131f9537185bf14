package driftwood.engine.platform;

import static driftwood.engine.number.FloatFormat.BINARY128;
import static driftwood.engine.number.FloatFormat.BINARY32;
import static driftwood.engine.number.FloatFormat.BINARY64;

import driftwood.engine.number.FloatFormat;
import driftwood.engine.number.FloatValue;
import driftwood.engine.number.IntFormat;
import driftwood.engine.number.IntValue;

/** A processor with its compiler. All but Windows are compared with the real toolchain. */
public enum Platform {
    X86_64("x86-64", "x86-64", BINARY64, FloatFormat.X87, CastRules.SSE, CastRules.X87),
    X87("x87", "x87", BINARY64, FloatFormat.X87, CastRules.X87, CastRules.X87),
    ARM64("arm64", "ARM64", BINARY64, BINARY128, CastRules.ARM, CastRules.ARM_SOFTWARE),
    WINDOWS("windows", "Windows", BINARY64, BINARY64, CastRules.MSVC, CastRules.MSVC),
    AVR("avr", "Arduino", BINARY32, BINARY32, CastRules.AVR, CastRules.AVR);

    private final String id;
    private final String title;
    private final FloatFormat doubleFormat;
    private final FloatFormat longDoubleFormat;
    private final CastRules casts;
    private final CastRules wideCasts;

    Platform(
            String id,
            String title,
            FloatFormat doubleFormat,
            FloatFormat longDoubleFormat,
            CastRules casts,
            CastRules wideCasts) {
        this.id = id;
        this.title = title;
        this.doubleFormat = doubleFormat;
        this.longDoubleFormat = longDoubleFormat;
        this.casts = casts;
        this.wideCasts = wideCasts;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public FloatFormat doubleFormat() {
        return doubleFormat;
    }

    public FloatFormat longDoubleFormat() {
        return longDoubleFormat;
    }

    /** What a C cast gives at run time, whether the value is in range or not. */
    public IntValue cast(FloatValue value, IntFormat target) {
        boolean wide = value.format().width() > BINARY64.width();
        return (wide ? wideCasts : casts).cast(value, target);
    }
}
