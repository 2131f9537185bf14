package driftwood.engine.code;

import static java.util.stream.Collectors.joining;

import driftwood.engine.platform.Platform;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes seeded statements that each work out one expression and print one line. */
public final class RandomPrograms {
    private static final List<String> FLOATING = List.of("float", "double", "long double");
    private static final List<String> INTEGER = List.of(
            "signed char",
            "unsigned char",
            "char",
            "short",
            "unsigned short",
            "int",
            "unsigned",
            "long",
            "unsigned long",
            "long long",
            "unsigned long long");
    private static final List<String> REPS = List.of(
            "int8_t",
            "int16_t",
            "int32_t",
            "int64_t",
            "int64_t",
            "uint32_t",
            "uint64_t",
            "float",
            "double",
            "long double");
    private static final List<String> PERIODS = List.of(
            "std::nano",
            "std::micro",
            "std::milli",
            "std::centi",
            "std::ratio<1>",
            "std::ratio<2>",
            "std::ratio<60>",
            "std::ratio<3600>",
            "std::ratio<1, 3>",
            "std::ratio<1, 50>",
            "std::ratio<1001, 30000>",
            "std::ratio<7, 5>");
    private static final List<String> MANIPULATORS = List.of(
            "fixed",
            "scientific",
            "hexfloat",
            "defaultfloat",
            "defaultfloat",
            "showpoint",
            "noshowpoint",
            "showpos",
            "noshowpos",
            "uppercase",
            "nouppercase",
            "left",
            "right",
            "internal",
            "hex",
            "oct",
            "dec",
            "dec",
            "showbase",
            "noshowbase",
            "boolalpha",
            "setfill('*')",
            "setfill(' ')");
    private static final int VARIABLES = 8;

    private final Random random;
    /** avr-libc has no streams, and its printf has neither floating values nor 64 bits. */
    private final boolean bare;

    public RandomPrograms(long seed, Platform platform) {
        random = new Random(seed);
        bare = platform.sizes().intBits() == Short.SIZE;
    }

    public String headers() {
        return "#include <stdio.h>\n#include <stdint.h>\n#include <string.h>\n"
                + (bare
                        ? ""
                        : "#include <chrono>\n#include <iomanip>\n#include <iostream>\nusing namespace std::chrono;\n");
    }

    /** In a function of its own, since Clang picks other instructions in one that also has a long double. */
    public String functions() {
        return "template <typename I, typename F> I converted(F value) { return value; }\n";
    }

    public String variables() {
        return IntStream.range(0, VARIABLES)
                .mapToObj(i -> pick(FLOATING) + " f" + i + " = " + signed(floatingLiteral()) + "; " + pick(INTEGER)
                        + " i" + i + " = " + signed(integerLiteral()) + ";\n")
                .collect(joining());
    }

    public String statement() {
        String type = random.nextInt(3) == 0 ? pick(INTEGER) : pick(FLOATING);
        return "{ "
                + switch (random.nextInt(bare ? 7 : 10)) {
                    case 0 ->
                        type + " v = " + expression(1) + "; for (int n = 0; n < " + random.nextInt(2, 30) + "; n++) v "
                                + pick(List.of("+", "-", "*")) + "= " + expression(1) + "; " + printed(type);
                    case 1 -> cast();
                    case 7, 8 -> formatted();
                    case 9 -> streamed();
                    default -> type + " v = " + expression(3) + "; " + printed(type);
                }
                + " }";
    }

    /** A cast of a variable, which is the one place where a value may be out of range. */
    public boolean mayBeOutOfRange(String statement) {
        return statement.contains("source");
    }

    public String durations() {
        String a = duration();
        String b = duration();
        String operation = switch (random.nextInt(8)) {
            case 0, 1, 2, 3 -> pick(List.of("duration_cast", "floor", "ceil", "round")) + "<decltype(b)>(a)";
            case 4 -> "a " + pick(List.of("+", "-", "%")) + " b";
            case 5 -> "duration<double>(+(a " + pick(List.of("/", "<", "==", ">=")) + " b))";
            case 6 -> "a " + pick(List.of("*", "/")) + " " + pick(List.of("3", "2.5", "7u", "0.1f"));
            default -> "decltype(b)(a)";
        };
        return "{ auto a = " + a + "; auto b = " + b + "; auto v = " + operation
                + "; std::cout << std::setprecision(25) << +v.count() << ' ' << sizeof v << ' ' << decltype(v)::period::num << '/' << decltype(v)::period::den << '\\n'; }";
    }

    private String duration() {
        String rep = pick(REPS);
        String count = random.nextBoolean()
                ? Integer.toString(random.nextInt(-9, 10) * pick(List.of(1, 5, 30, 50, 500, 1800)))
                : signed(Long.toString(random.nextLong(1L << random.nextInt(1, 40))));
        return "duration<" + rep + ", " + pick(PERIODS) + ">((" + rep + ")" + count
                + (FLOATING.contains(rep) && random.nextBoolean() ? ".3" : "") + ")";
    }

    private String cast() {
        String type = pick(INTEGER);
        return pick(FLOATING) + " source = " + signed(random.nextInt(1, 999) + ".5e" + random.nextInt(0, 21)) + "; "
                + type + " v = converted<" + type + ">(source); " + printed(type);
    }

    private String expression(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return switch (random.nextInt(8)) {
                case 0 -> floatingLiteral();
                case 1 -> integerLiteral();
                case 2, 3 -> "i" + random.nextInt(VARIABLES);
                default -> "f" + random.nextInt(VARIABLES);
            };
        }
        return "("
                + switch (random.nextInt(14)) {
                    case 0, 1 ->
                        "(" + (random.nextBoolean() ? pick(FLOATING) : pick(INTEGER)) + ")" + expression(depth - 1);
                    case 2 -> "-" + expression(depth - 1);
                    case 3 ->
                        expression(depth - 1)
                                + pick(List.of(" < ", " <= ", " == ", " != ", " > "))
                                + expression(depth - 1);
                    case 4 ->
                        expression(depth - 1) + " < " + expression(0) + " ? " + expression(depth - 1) + " : "
                                + expression(depth - 1);
                    case 5 ->
                        "i" + random.nextInt(VARIABLES) + pick(List.of(" % ", " & ", " | ", " ^ ", " / ", " * ", " - "))
                                + "i" + random.nextInt(VARIABLES);
                    case 6 -> "i" + random.nextInt(VARIABLES) + pick(List.of(" << ", " >> ")) + random.nextInt(15);
                    default ->
                        expression(depth - 1) + pick(List.of(" + ", " - ", " * ", " / ")) + expression(depth - 1);
                }
                + ")";
    }

    /** Every bit of v, except a NaN's sign, which depends on the order of registers. */
    private String printed(String type) {
        if (!FLOATING.contains(type)) {
            return "printf(\"%lx %lx\\n\", (unsigned long)((unsigned long long)v >> 32), (unsigned long)(v & 0xffffffffULL));";
        }
        return "if (v != v) puts(\"nan\"); else "
                + (bare
                        ? "{ uint32_t bits; memcpy(&bits, &v, 4); printf(\"%lx\\n\", bits); }"
                        : "printf(\"%La\\n\", (long double)v);");
    }

    private String formatted() {
        String flags = Stream.of("-", "+", " ", "#", "0")
                .filter(_ -> random.nextInt(4) == 0)
                .collect(joining());
        String shape = flags
                + (random.nextBoolean() ? random.nextInt(1, 25) : "")
                + (random.nextInt(3) > 0 ? "." + random.nextInt(random.nextBoolean() ? 8 : 45) : "");
        boolean floating = random.nextInt(4) > 0;
        String type =
                floating ? pick(List.of("double", "double", "long double")) : pick(List.of("int", "long", "long long"));
        String length =
                type.equals("long double") ? "L" : type.equals("long") ? "l" : type.equals("long long") ? "ll" : "";
        return type + " v = " + (floating ? "f" : "i") + random.nextInt(VARIABLES) + "; printf(\"[%" + shape + length
                + pick(List.of((floating ? "f,e,g,a,E,G,A" : "d,u,x,X,o").split(",", -1))) + "]\\n\", v);";
    }

    private String streamed() {
        String manipulators = Stream.generate(() -> " << std::" + pick(MANIPULATORS))
                .limit(random.nextInt(4))
                .collect(joining());
        String value = pick(List.of("f", "f", "+i", "!i")) + random.nextInt(VARIABLES);
        return "std::cout" + manipulators + " << std::setprecision(" + random.nextInt(25) + ") << std::setw("
                + random.nextInt(20) + ") << " + value + " << '\\n';";
    }

    private String floatingLiteral() {
        String digits = switch (random.nextInt(4)) {
            case 0 -> random.nextInt(1, 100) + "." + pick(List.of("0", "5", "25", "125"));
            case 1 -> "0." + random.nextInt(1, 1000);
            case 2 -> random.nextInt(1, 100_000) + "." + random.nextInt(100_000);
            default -> random.nextInt(1, 10) + "." + random.nextLong(1L << 50) + "e" + random.nextInt(-20, 20);
        };
        return digits + pick(List.of("", "", "f", "f", "L"));
    }

    private String integerLiteral() {
        return (1 + random.nextLong(1L << pick(List.of(3, 3, 7, 10, 16, 24, 32, 62))))
                + pick(List.of("", "", "", "u", "L", "UL", "LL"));
    }

    private String signed(String number) {
        return random.nextInt(3) == 0 ? "-" + number : number;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
