package org.etalon.driver;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.etalon.base.Text;
import org.etalon.driver.model.Option;
import org.etalon.instrument.Setting;
import org.etalon.model.Labels;

/** A document's options with their values. A value is a listed word or a number, so it cannot hold a second command. */
final class Options {

    private static final int MOST_DIGITS = 9;

    private final Map<String, Option> declared = new HashMap<>();
    private final Map<String, String> values = new HashMap<>();
    private final Set<String> open = new HashSet<>();

    /**
     * @param given the value of each option. One without a value is sent as its default, and may have any value in a
     *     reply: a sample holds for whichever address it was taken at.
     */
    Options(List<Option> options, Function<String, Optional<String>> given) {
        for (Option option : options) {
            String key = Literals.given(option.getKey());
            declared.put(key, option);
            values.put(key, given.apply(key).orElse(initial(option)));
            if (given.apply(key).isEmpty()) {
                open.add(key);
            }
        }
    }

    static List<String> choices(Option option) {
        String choices = Literals.given(option.getChoices());
        return choices.isEmpty() ? List.of() : List.of(choices.split(" +"));
    }

    static Setting setting(Option option) {
        String key = Literals.given(option.getKey());
        Text label = Labels.text(option.getLabel(), key);
        List<String> choices = choices(option);
        Setting kind = choices.isEmpty()
                ? Setting.integer(key, label, option.getMinimum(), option.getMinimum(), option.getMaximum())
                : Setting.choice(key, label, choices.toArray(String[]::new));
        return new Setting(key, label, initial(option), choices, kind.allowed(), kind.check());
    }

    private static String initial(Option option) {
        String initial = Literals.given(option.getInitial());
        return initial.isEmpty()
                ? choices(option).stream().findFirst().orElse(Integer.toString(option.getMinimum()))
                : initial;
    }

    Set<String> keys() {
        return declared.keySet();
    }

    /** The value as a command carries it. */
    String text(String key) {
        return padded(key, values.get(key));
    }

    /** The same for a simulator, which has an address of its own even when it is asked at the common one. */
    String ownText(String key) {
        return isAny(key, values.get(key))
                ? padded(key, Integer.toString(declared.get(key).getMinimum()))
                : text(key);
    }

    /** Where the value ends that starts at an index, or −1. The common address stands for every other, on either side. */
    int end(String key, String line, int from) {
        String value = values.get(key);
        if (!isNumber(key)) {
            return (open.contains(key) ? choices(declared.get(key)) : List.of(value))
                    .stream()
                            .filter(choice -> line.regionMatches(true, from, choice, 0, choice.length()))
                            .mapToInt(choice -> from + choice.length())
                            .max()
                            .orElse(-1);
        }
        int digits = declared.get(key).getDigits();
        int limit = Math.min(line.length(), from + (digits > 0 ? Math.max(digits, value.length()) : MOST_DIGITS));
        int end = from;
        while (end < limit && Character.isDigit(line.charAt(end))) {
            end++;
        }
        String found = line.substring(from, end);
        return end > from
                        && (open.contains(key)
                                || Integer.parseInt(found) == Integer.parseInt(value)
                                || isAny(key, value)
                                || isAny(key, found))
                ? end
                : -1;
    }

    private boolean isNumber(String key) {
        return Literals.given(declared.get(key).getChoices()).isEmpty();
    }

    private boolean isAny(String key, String value) {
        return isNumber(key) && Integer.valueOf(value).equals(declared.get(key).getAny());
    }

    private String padded(String key, String value) {
        if (!isNumber(key)) {
            return value;
        }
        String number = Integer.valueOf(value).toString();
        return "0".repeat(Math.max(0, declared.get(key).getDigits() - number.length())) + number;
    }
}
