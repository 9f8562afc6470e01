package org.etalon.spec.qrpt.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.model.Documents;
import org.etalon.model.budget.Budget;
import org.etalon.spec.qrpt.internal.uncertainty.Configuration;
import org.etalon.spec.qrpt.internal.uncertainty.ProductTerms;
import org.etalon.spec.qrpt.internal.uncertainty.QrptSetting;
import org.etalon.spec.qrpt.internal.uncertainty.SettingException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** An option for each {@link QrptSetting}, under its key. */
final class SetupOptions {

    @Spec
    private @Nullable CommandSpec options;

    @Option(names = "--sensor", paramLabel = "SENSOR", description = "Such as A700K; see etalon qrpt sensors.")
    String sensor = "";

    @Option(names = "--class", paramLabel = "CLASS", description = "premium, standard, full-scale or e-dwt.")
    String grade = "";

    @Option(names = "--mode", paramLabel = "MODE", description = "absolute, gauge, negative-gauge or differential.")
    String mode = "";

    @Option(names = "--autorange", paramLabel = "PRESSURE", description = "The AutoRange (default: the sensor's span).")
    String autorange = "";

    @Option(names = "--autozero", paramLabel = "on|off", description = "AutoZero (default: on).")
    String autozero = "";

    @Option(names = "--line-pressure", paramLabel = "PRESSURE", description = "In differential mode.")
    String linePressure = "";

    @Option(names = "--years", paramLabel = "1|2", description = "An E-DWT's calibration interval (default: 1).")
    String years = "";

    @Option(names = "--instrument", paramLabel = "MODEL", description = "PPC3, PPC4, PPCH, PPCH-G, RPM4 or E-DWT.")
    String instrument = "";

    @Option(
            names = "--relative",
            paramLabel = "PERCENT",
            description = "In percent of the reading, in place of the class's.")
    String relative = "";

    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "In percent of the AutoRange, in place of the class's.")
    String threshold = "";

    @Option(
            names = "--scale-factor",
            paramLabel = "PERCENT",
            description = "The least AutoRange that counts, in percent of the span.")
    String scaleFactor = "";

    @Option(
            names = "--components",
            paramLabel = "FILE",
            description = "An edited component table, which gives those three; see etalon qrpt budget.")
    String components = "";

    @Option(
            names = "--zero-stability",
            paramLabel = "PERCENT",
            description = "In percent of the span (default: 0 with AutoZero, else 0.005).")
    String zeroStability = "";

    @Option(
            names = "--head",
            paramLabel = "LENGTH",
            description = "The expanded uncertainty of the head height, such as 1mm.")
    String head = "";

    @Option(
            names = "--medium",
            paramLabel = "MEDIUM",
            description = "nitrogen (default), air, helium, sebacate, water or other.")
    String medium = "";

    @Option(
            names = "--density",
            paramLabel = "DENSITY",
            description = "The medium's density, in place of the listed one.")
    String density = "";

    @Option(names = "--control", paramLabel = "KIND", description = "dynamic or static, for the delivered uncertainty.")
    String control = "";

    @Option(
            names = "--hold-limit",
            paramLabel = "PRESSURE",
            description = "In dynamic control (default: the instrument's).")
    String holdLimit = "";

    @Option(names = "--rate", paramLabel = "RATE", description = "In static control, such as 2Pa/s.")
    String rate = "";

    @Option(names = "--update-time", paramLabel = "TIME", description = "In static control, such as 1.2s.")
    String updateTime = "";

    @Option(names = "--parallel", description = "Two sensors of an RPM4 read the same pressure.")
    boolean parallel;

    Configuration configuration() {
        Map<String, String> typed = new HashMap<>();
        for (QrptSetting setting : QrptSetting.values()) {
            Object value =
                    Objects.requireNonNull(options).findOption(setting.key()).getValue();
            typed.put(setting.key(), value instanceof Boolean flag ? (flag ? "on" : "off") : String.valueOf(value));
        }
        if (!components.isEmpty()) {
            addTable(typed);
        }
        try {
            return new Configuration(typed);
        } catch (SettingException e) {
            throw new BadInputException(e.reason(), e).at("--" + e.setting().key());
        }
    }

    private void addTable(Map<String, String> typed) {
        Path file = Path.of(components);
        typed.remove(QrptSetting.COMPONENTS.key());
        ProductTerms.settingsOf(Documents.load(file, Budget.class), String.valueOf(file.getFileName()))
                .forEach((key, figure) -> {
                    if (!figure.isEmpty() && !typed.getOrDefault(key, "").isEmpty()) {
                        throw QrptCommand.MESSAGES.badInput("alsoInTable", key, file);
                    }
                    typed.merge(key, figure, String::concat);
                });
    }
}
