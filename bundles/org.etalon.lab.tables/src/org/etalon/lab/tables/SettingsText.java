package org.etalon.lab.tables;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etalon.base.Messages;
import org.etalon.lab.data.Keys;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Setting;

/** Settings on one line, as {@code sensor=A700K; class=premium}. A semicolon in a value is doubled. */
public final class SettingsText {

    private static final Pattern ONE = Pattern.compile("(?:[^;]|;;)++");

    private SettingsText() {}

    public static String of(List<Setting> settings) {
        return settings.stream()
                .map(setting ->
                        setting.getName() + "=" + Keys.text(setting.getValue()).replace(";", ";;"))
                .collect(Collectors.joining("; "));
    }

    public static List<Setting> parse(String text) {
        return ONE.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(part -> !part.isBlank())
                .map(SettingsText::setting)
                .toList();
    }

    private static Setting setting(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank()) {
            throw Messages.of(SettingsText.class).badInput("setting", text.strip());
        }
        Setting setting = CommonFactory.eINSTANCE.createSetting();
        setting.setName(parts[0].strip());
        setting.setValue(parts[1].strip().replace(";;", ";"));
        return setting;
    }
}
