package driftwood.engine.code.check;

import driftwood.engine.code.syntax.Vocabulary;
import driftwood.engine.code.types.Kind;
import driftwood.engine.code.types.Target;
import driftwood.engine.code.types.Type;
import driftwood.engine.number.IntFormat;
import driftwood.engine.platform.Platform;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The library's names, as the parser and the preprocessor see them. */
public final class StandardNames implements Vocabulary {
    static final Set<String> TRAITS = words(
            "is_same is_integral is_floating_point is_signed is_unsigned is_arithmetic treat_as_floating_point is_convertible "
                    + "ratio_equal ratio_not_equal ratio_less ratio_less_equal ratio_greater ratio_greater_equal");
    static final Set<String> TRANSFORMS = words(
            "common_type make_signed make_unsigned conditional remove_cv remove_const remove_reference remove_cvref decay type_identity");

    private static final Set<String> NAMESPACES =
            words("std chrono literals chrono_literals numbers this_thread ranges");
    private static final Set<String> TYPE_TEMPLATES =
            words("array vector initializer_list pair bitset numeric_limits duration time_point sys_time ratio "
                    + "ratio_add ratio_subtract ratio_multiply ratio_divide");
    private static final Set<String> VALUE_TEMPLATES =
            words("bit_cast duration_cast time_point_cast floor ceil round min max clamp make_pair");

    private static final Pattern FLOATING_LIMIT = Pattern.compile("(FLT|DBL|LDBL|FLT16|FLT128)_([A-Z_0-9]+)");
    private static final Pattern INTEGER_LIMIT = Pattern.compile(
            "(U?)(CHAR|SCHAR|SHRT|INT|LONG|LLONG|SIZE|INT8|INT16|INT32|INT64|INTMAX|INTPTR|PTRDIFF)_(MIN|MAX|C)");
    private static final Pattern PRINTF_LETTER = Pattern.compile("PRI([diouxX])(8|16|32|64|MAX)");
    private static final Map<String, String> FLOATING_TYPES =
            Map.of("FLT", "float", "DBL", "double", "LDBL", "long double", "FLT16", "_Float16", "FLT128", "__float128");
    private static final Map<String, String> FIXED = Prelude.table("macros.txt");

    private final Target target;

    public StandardNames(Target target) {
        this.target = target;
    }

    @Override
    public Role roleOf(String name) {
        String stem = name.length() > 2 ? name.substring(0, name.length() - 2) : "";
        if (NAMESPACES.contains(name)) {
            return Role.NAMESPACE;
        }
        if (TYPE_TEMPLATES.contains(name)
                || TRAITS.contains(name)
                || TRANSFORMS.contains(name)
                || (name.endsWith("_t") && TRANSFORMS.contains(stem))) {
            return Role.TYPE_TEMPLATE;
        }
        if (VALUE_TEMPLATES.contains(name) || name.endsWith("_v")) {
            return Role.VALUE_TEMPLATE;
        }
        return StandardTypes.named(name, target).isPresent() ? Role.TYPE : Role.VALUE;
    }

    @Override
    public Optional<String> macro(String name) {
        if (FIXED.containsKey(name)) {
            return Optional.of(FIXED.get(name));
        }
        Matcher floating = FLOATING_LIMIT.matcher(name);
        if (floating.matches() && !name.endsWith("EVAL_METHOD")) {
            return Optional.ofNullable(FIXED.get("limits." + floating.group(2)))
                    .map(member -> " std::numeric_limits<" + FLOATING_TYPES.get(floating.group(1)) + ">::" + member);
        }
        Matcher integer = INTEGER_LIMIT.matcher(name);
        if (integer.matches()) {
            return integerLimit(integerType(integer.group(2), !integer.group(1).isEmpty()), integer.group(3));
        }
        Matcher letter = PRINTF_LETTER.matcher(name);
        if (letter.matches()) {
            return Optional.of(
                    " \"" + suffix(integerType("INT" + letter.group(2), false)).toLowerCase(Locale.ROOT)
                            + letter.group(1) + "\"");
        }
        return platformMacro(name).map(body -> " " + body);
    }

    private Optional<String> platformMacro(String name) {
        Platform platform = target.platform();
        boolean windows = platform.has(Platform.Trait.WINDOWS_LIBRARY);
        return Optional.ofNullable(
                switch (name) {
                    case "FLT_EVAL_METHOD", "__FLT_EVAL_METHOD__" ->
                        platform.has(Platform.Trait.EXCESS_PRECISION) ? "2" : "0";
                    case "CLOCKS_PER_SEC" -> windows ? "1000L" : "1000000L";
                    case "RAND_MAX" -> windows || platform.sizes().intBits() == Short.SIZE ? "32767" : "2147483647";
                    default ->
                        FIXED.getOrDefault("defined." + platform.id(), "").contains(" " + name + " ") ? "1" : null;
                });
    }

    private Type.Scalar integerType(String stem, boolean unsigned) {
        return switch (stem) {
            case "CHAR" -> target.scalar(unsigned ? Kind.UNSIGNED_CHAR : Kind.CHAR);
            case "SCHAR" -> target.scalar(Kind.SIGNED_CHAR);
            case "SHRT" -> target.scalar(Kind.SHORT.withSign(!unsigned));
            case "INT" -> target.scalar(Kind.INT.withSign(!unsigned));
            case "LONG" -> target.scalar(Kind.LONG.withSign(!unsigned));
            case "LLONG" -> target.scalar(Kind.LONG_LONG.withSign(!unsigned));
            case "SIZE", "INTPTR", "PTRDIFF" -> target.size(!unsigned && !stem.equals("SIZE"));
            default ->
                target.integer(stem.equals("INTMAX") ? Long.SIZE : Integer.parseInt(stem.substring(3)), !unsigned);
        };
    }

    private Optional<String> integerLimit(Type.Scalar type, String which) {
        IntFormat format = (IntFormat) type.format();
        String suffix = suffix(type);
        return Optional.of(
                switch (which) {
                    case "C" -> "(value) value" + (suffix.isEmpty() ? "" : " ## " + suffix);
                    case "MAX" -> " " + format.max() + suffix;
                    default -> format.signed() ? " (-" + format.max() + suffix + " - 1)" : " 0";
                });
    }

    private String suffix(Type.Scalar type) {
        Type.Scalar promoted = target.promoted(type);
        return (promoted.isSigned() ? "" : "U") + "L".repeat(promoted.kind().rank() - Kind.INT.rank());
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
