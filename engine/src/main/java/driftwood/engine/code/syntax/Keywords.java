package driftwood.engine.code.syntax;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The words that cannot be names. */
public final class Keywords {
    static final Set<String> BASIC_TYPES =
            words("void bool _Bool char short int long signed unsigned float double _Float16 __float128 _Float128");
    static final Set<String> SPECIFIERS =
            words("const constexpr consteval constinit volatile static inline extern register typename");

    private static final Set<String> OTHERS =
            words("auto break case continue decltype default do else enum for if namespace operator return sizeof "
                    + "static_assert static_cast reinterpret_cast struct switch template typedef union using while");

    /** Keywords that start something outside the subset, and what that is. */
    private static final Map<String, String> UNSUPPORTED = Map.ofEntries(
            Map.entry("class", "Classes"),
            Map.entry("this", "Classes"),
            Map.entry("private", "Classes"),
            Map.entry("public", "Classes"),
            Map.entry("virtual", "Classes"),
            Map.entry("friend", "Classes"),
            Map.entry("dynamic_cast", "Classes"),
            Map.entry("try", "Exceptions"),
            Map.entry("catch", "Exceptions"),
            Map.entry("throw", "Exceptions"),
            Map.entry("new", "Pointers and “new”"),
            Map.entry("delete", "Pointers and “delete”"),
            Map.entry("const_cast", "Pointers and “const_cast”"),
            Map.entry("goto", "Labels and “goto”"),
            Map.entry("asm", "Assembly blocks"),
            Map.entry("__asm__", "Assembly blocks"),
            Map.entry("concept", "Concept definitions"),
            Map.entry("requires", "“requires” clauses"),
            Map.entry("typeid", "Run-time type queries"),
            Map.entry("__int128", "128-bit integers"),
            Map.entry("__int128_t", "128-bit integers"),
            Map.entry("__uint128_t", "128-bit integers"),
            Map.entry("wchar_t", "Wide characters"));

    private Keywords() {}

    public static boolean isKeyword(String word) {
        return isBasicType(word) || SPECIFIERS.contains(word) || OTHERS.contains(word) || UNSUPPORTED.containsKey(word);
    }

    public static boolean isBasicType(String word) {
        return BASIC_TYPES.contains(word);
    }

    static Optional<String> unsupported(String word) {
        return Optional.ofNullable(UNSUPPORTED.get(word));
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
