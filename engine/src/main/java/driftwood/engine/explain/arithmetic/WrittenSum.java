package driftwood.engine.explain.arithmetic;

import static java.util.stream.Collectors.joining;

import driftwood.engine.text.input.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An operation and the texts of its operands, as in {@code 0.1 + 0.2}, {@code sqrt(2)} or {@code add 0.1 0.2}. */
public record WrittenSum(Operation operation, List<String> operands) {
    private static final Pattern NAMED = Pattern.compile("(?i)(add|sub|mul|div|sqrt|fma|√)[ (]*(.*?)\\)?");
    private static final Pattern SPACED = Pattern.compile(" +([-+*/×÷−]) +");
    /** Not the sign of a number or of its exponent. */
    private static final Pattern TIGHT = Pattern.compile("(?<![\\d.][eEpP])(?<=[\\w.)∞]) *([-+*/×÷−]) *");

    private static final List<String> STAND_INS = List.of("0.1", "0.2", "1");

    /**
     * Where some operators have spaces around them, the others belong to the operands: {@code 1/3 + 1} is one addition.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static WrittenSum of(String written) {
        String text = written.strip();
        if (text.length() > Input.MAX_LENGTH) {
            throw new IllegalArgumentException("The text is over the limit of " + Input.MAX_LENGTH + " characters.");
        }
        Matcher named = NAMED.matcher(text);
        if (named.matches()) {
            return new WrittenSum(
                    named.group(1).equals("√") ? Operation.SQRT : Operation.named(named.group(1)),
                    List.of(named.group(2).split("[ ,]+")));
        }
        Pattern operator = SPACED.matcher(text).find() ? SPACED : TIGHT;
        String signs = operator.matcher(text)
                .results()
                .map(sign -> sign.group(1))
                .collect(joining())
                .replace('×', '*')
                .replace('÷', '/')
                .replace('−', '-');
        List<String> operands = new ArrayList<>(List.of(operator.split(text, -1)));
        if (signs.equals("*-")) {
            String last = operands.removeLast();
            operands.add(last.matches("[-−].*") ? last.substring(1) : "-" + last);
        }
        return new WrittenSum(
                switch (signs) {
                    case "+" -> Operation.ADD;
                    case "-" -> Operation.SUBTRACT;
                    case "*" -> Operation.MULTIPLY;
                    case "/" -> Operation.DIVIDE;
                    case "*+", "*-" -> Operation.FMA;
                    default ->
                        throw new IllegalArgumentException(
                                "Type one operation, such as 0.1 + 0.2, sqrt(2) or fma(0.1, 10, -1). Longer formulas run in Code.");
                },
                List.copyOf(operands));
    }

    /** The same operands under another operation, with stand-ins for any that it lacks. */
    public String textFor(Operation other) {
        List<String> all = Stream.concat(operands.stream(), STAND_INS.stream().skip(operands.size()))
                .toList();
        return switch (other) {
            case SQRT -> "sqrt(" + all.getFirst() + ")";
            case FMA -> "fma(" + String.join(", ", all.subList(0, 3)) + ")";
            default -> all.get(0) + " " + other.symbol() + " " + all.get(1);
        };
    }
}
