package org.etalon.model;

import org.etalon.base.Messages;
import org.etalon.base.Text;

/** What people call the model's features, for comparisons of two documents. */
public final class FeatureNames {

    private static final Messages MESSAGES = Messages.of(FeatureNames.class);

    private FeatureNames() {}

    /** A feature of a procedure or a budget in words. One that has none goes by its name in the file. */
    public static Text of(String name) {
        return language -> {
            try {
                return MESSAGES.text("feature." + name).in(language);
            } catch (IllegalArgumentException untranslated) {
                return name;
            }
        };
    }
}
