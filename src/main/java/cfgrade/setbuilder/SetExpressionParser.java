package cfgrade.setbuilder;

import cfgrade.base.BadInput;
import cfgrade.setbuilder.WordSet.Combined;
import cfgrade.setbuilder.WordSet.Operator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses unions, differences, complements and stars of sets, down to the single sets that {@link SetParser} reads. */
final class SetExpressionParser {
    private static final Pattern OPERATOR =
            Pattern.compile("[∪∩∖]|(?<=[}*+)] )(?:U|union|minus)(?= ?[{(])|(?<=[}*+)] ?)(?:U|-)(?= ?\\{)");
    private static final Pattern COMPLEMENT = Pattern.compile("(?i)(?:the )?complement of (.*)|(\\{.*})\\^\\{?[cC]}?");
    private static final Pattern STARRED = Pattern.compile("([{(].*[})]) ?\\^?(?:([*+])|\\{([*+])})");
    private static final Pattern NEXT_SET = Pattern.compile("(?<=[}*+])[ ·]*(?=\\{)");

    private static final Pattern BESIDE_A_SET = Pattern.compile("(?<=})[ ·]*|(?<=[\\w*+)])[ ·]*(?=\\{)");
    private static final String PLAIN = "(?:[\\w()*+ ]|\\^[*+]){1,40}";

    /** What braces around a set have in them, and those around a choice of letters do not. */
    private static final Pattern BINDS = Pattern.compile("[:|=<>∈]|\\^[({\\d]*[a-z]");

    private final SetParser sets;

    SetExpressionParser(SetParser sets) {
        this.sets = sets;
    }

    WordSet parse(String written) {
        String text = written.strip();
        Brackets brackets = new Brackets(text);
        boolean isOneSet = brackets.find(SetParser.SEPARATOR).isPresent();
        if (isOneSet && !text.matches("(?i)(?:the )?complement of [^{].*")) {
            return new WordSet.Described(sets.parse(text));
        }
        List<MatchResult> operators = isOneSet ? List.of() : brackets.findAll(OPERATOR);
        if (!operators.isEmpty()) {
            return combined(text, operators);
        }
        Matcher complement = COMPLEMENT.matcher(text);
        if (complement.matches()
                && (complement.group(1) != null
                        || (new Brackets(complement.group(2)).isOneGroup()
                                && BINDS.matcher(complement.group(2)).find()))) {
            return new Combined(
                    new WordSet.Described(sets.everyWord()),
                    Operator.DIFFERENCE,
                    parse(Objects.requireNonNullElse(complement.group(1), complement.group(2))));
        }
        if (!text.contains("{") || !BINDS.matcher(text).find()) {
            return new WordSet.Described(sets.parse(text));
        }
        Matcher starred = STARRED.matcher(text);
        if (starred.matches()
                && new Brackets(starred.group(1)).isOneGroup()
                && starred.group(1).matches("\\(*\\{.*")) {
            WordSet base = parse(starred.group(1));
            return text.matches(".*\\*}?")
                    ? new WordSet.Starred(base)
                    : new Combined(base, Operator.CONCATENATION, new WordSet.Starred(base));
        }
        if (brackets.isOneGroup() && text.startsWith("({")) {
            return parse(text.substring(1, text.length() - 1));
        }
        Optional<MatchResult> next = brackets.find(NEXT_SET)
                .filter(gap -> text.startsWith("{") && text.matches(".*[:|].*"))
                .or(() -> besideAPattern(text));
        return next.<WordSet>map(gap -> new Combined(
                        parse(text.substring(0, gap.start())),
                        Operator.CONCATENATION,
                        parse(text.substring(gap.end()))))
                .orElseGet(() -> new WordSet.Described(sets.parse(text)));
    }

    /** The gap in {@code {a^n b^n | n > 0} b*}. A pattern with exponents might share them with the set. */
    private static Optional<MatchResult> besideAPattern(String text) {
        return new Brackets(text)
                .findAll(BESIDE_A_SET).stream()
                        .filter(gap -> {
                            String left = text.substring(0, gap.start());
                            String right = text.substring(gap.end());
                            return (isDescribed(left) && right.matches(PLAIN))
                                    || (left.matches(PLAIN) && isDescribed(right));
                        })
                        .findFirst();
    }

    private static boolean isDescribed(String set) {
        return set.matches("\\{.*[:|].*}") && new Brackets(set).isOneGroup();
    }

    private WordSet combined(String text, List<MatchResult> operators) {
        if (operators.stream().map(SetExpressionParser::operator).distinct().count() > 1
                || text.matches("(?i)(?:the )?complement of .*")) {
            throw new BadInput("Put brackets around the sets that are combined first.");
        }
        MatchResult last = operators.get(operators.size() - 1);
        return new Combined(parse(text.substring(0, last.start())), operator(last), parse(text.substring(last.end())));
    }

    private static Operator operator(MatchResult sign) {
        return switch (sign.group()) {
            case "∩" -> Operator.INTERSECTION;
            case "∖", "-", "minus" -> Operator.DIFFERENCE;
            default -> Operator.UNION;
        };
    }
}
