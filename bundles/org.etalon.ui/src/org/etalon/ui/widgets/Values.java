package org.etalon.ui.widgets;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.model.Labels;
import org.etalon.model.common.Label;
import org.etalon.quantity.Numbers;
import org.etalon.ui.edit.Models;

/** Between the model's values and what is typed. Blank text is null; bad text is a {@link BadInputException}. */
public final class Values {

    private static final Messages MESSAGES = Messages.of(Values.class);

    private static final Pattern SEPARATOR = Pattern.compile("[\\s;，；、\u3000]+|,\\s+");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]");

    private Values() {}

    /** A value as it would be typed. */
    public static String text(@Nullable Object value) {
        return switch (value) {
            case null -> "";
            case BigDecimal number -> Numbers.text(number);
            case List<?> list -> list.stream().map(Values::text).collect(Collectors.joining(" "));
            case Label label -> Labels.text(label).get();
            case org.etalon.base.Text words -> words.get();
            default -> value.toString();
        };
    }

    /** The text without the control characters that a document cannot store. */
    public static @Nullable String string(String text) {
        return text.isBlank() ? null : CONTROL.matcher(text).replaceAll("");
    }

    public static @Nullable BigDecimal decimal(String text) {
        return text.isBlank() ? null : Numbers.parse(text);
    }

    /** Numbers with spaces, semicolons or a comma and a space between them. */
    public static @Nullable List<BigDecimal> decimals(String text) {
        return text.isBlank()
                ? null
                : SEPARATOR
                        .splitAsStream(text)
                        .filter(word -> !word.isEmpty())
                        .map(Numbers::parse)
                        .toList();
    }

    /** A whole number from 0 up, also in the wide digits of a Chinese input method; 0 for blank text. */
    public static int count(String text) {
        String digits = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        if (!digits.matches("\\d{0,9}")) {
            throw MESSAGES.badInput("notACount", text);
        }
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    public static @Nullable LocalDate date(String text) {
        return text.isBlank() ? null : Dates.parse(text);
    }

    /** The option whose name was typed. */
    public static <T> T choice(String text, List<? extends T> options, Function<? super T, String> name) {
        for (T option : options) {
            if (name.apply(option).equalsIgnoreCase(text.strip())) {
                return option;
            }
        }
        throw MESSAGES.badInput("notAChoice", text, options.stream().map(name).collect(Collectors.joining(", ")));
    }

    /** Sets an attribute of text, a count, a decimal, decimals or a date. */
    public static void set(EObject owner, EAttribute attribute, String text) {
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        Object value;
        if (type == BigDecimal.class) {
            value = decimal(text);
        } else if (type == List.class) {
            value = decimals(text);
        } else if (type == LocalDate.class) {
            value = date(text);
        } else if (type == int.class) {
            value = count(text);
        } else {
            value = string(text);
        }
        owner.eSet(attribute, value);
    }

    /** Sets one language of a label; a label left without words is removed. */
    public static void setLabel(EObject owner, EReference reference, Language language, String text) {
        Label label = (Label) Models.child(owner, reference);
        if (language == Language.ZH) {
            label.setZh(string(text));
        } else {
            label.setEn(string(text));
        }
        if (label.eClass().getEAllStructuralFeatures().stream().noneMatch(label::eIsSet)) {
            owner.eUnset(reference);
        }
    }
}
