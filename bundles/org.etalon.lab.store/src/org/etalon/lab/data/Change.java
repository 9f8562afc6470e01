package org.etalon.lab.data;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.model.FeatureNames;

/**
 * One value, before and after; empty where there was none.
 *
 * @param field its path in the model, such as {@code measurements[pressure]/readings[250 up #1]/indication}
 */
public record Change(String field, String before, String after) {

    private static final Messages MESSAGES = Messages.of(Change.class);
    private static final Pattern STEP = Pattern.compile("([a-zA-Z]+)(\\[.*?](?=/|$))?(/)?");
    private static final Set<String> TRANSLATED = Set.of(MESSAGES.get("fields").split(" "));

    /** The field in words. */
    public Text label() {
        if (field.isEmpty()) {
            return MESSAGES.text("whole");
        }
        return language -> STEP.matcher(field).replaceAll(step -> {
            String name = step.group(1);
            String key = step.group(2);
            return Matcher.quoteReplacement((TRANSLATED.contains(name)
                            ? MESSAGES.text("field." + name).in(language)
                            : FeatureNames.of(name).in(language))
                    + (key == null ? "" : " " + key.substring(1, key.length() - 1))
                    + (step.group(3) == null ? "" : " › "));
        });
    }
}
