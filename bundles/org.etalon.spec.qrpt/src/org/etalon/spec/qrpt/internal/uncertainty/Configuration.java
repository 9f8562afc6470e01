package org.etalon.spec.qrpt.internal.uncertainty;

import static org.etalon.spec.qrpt.internal.uncertainty.QrptSetting.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.etalon.base.Finding;
import org.etalon.base.Finding.Severity;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Rounding;
import org.etalon.quantity.Unit;
import org.etalon.spec.qrpt.internal.catalogue.Catalogue;
import org.etalon.spec.qrpt.internal.catalogue.Grade;
import org.etalon.spec.qrpt.internal.catalogue.Medium;
import org.etalon.spec.qrpt.internal.catalogue.Product;
import org.etalon.spec.qrpt.internal.catalogue.ProductLimit;
import org.etalon.spec.qrpt.internal.catalogue.Sensor;

/** A Q-RPT instrument as it is set up, which gives the uncertainty of any reading (technical note 8050TN11). */
public final class Configuration {

    private static final double GRAVITY = 9.80665;
    private static final double AIR_DENSITY = 1.2;
    private static final double BAROMETER = 1;
    private static final double YEARLY_ZERO_DRIFT_PERCENT = 0.005;
    private static final String E_DWT = "e-dwt";

    private final TypedSettings settings;
    private final Sensor sensor;
    private final Grade grade;
    private final MeasuringMode mode;
    private final MeasuringRange range;
    private final boolean autoZero;
    private final boolean parallel;
    private final ProductTerms terms;
    private final double zeroStability;
    private final double head;
    private final Medium medium;
    private final Optional<Control> control;

    /**
     * @param typed values by {@link QrptSetting#key()}; one that is absent or blank has its default
     * @throws org.etalon.base.BadInputException if no such instrument exists
     */
    public Configuration(Map<String, String> typed) {
        settings = new TypedSettings(typed);
        sensor = settings.entry(QrptSetting.SENSOR, Catalogue.INSTANCE.sensors(), Sensor::name)
                .orElseThrow();
        grade = grade(settings, sensor);
        mode = settings.entry(QrptSetting.MODE, List.of(MeasuringMode.values()), MeasuringMode::key)
                .orElseThrow();
        range = new MeasuringRange(sensor, mode, settings);
        autoZero = settings.choice(QrptSetting.AUTOZERO).equals("on") || mode != MeasuringMode.ABSOLUTE;
        parallel = settings.choice(QrptSetting.PARALLEL).equals("on");
        Optional<Product> instrument =
                settings.entry(QrptSetting.INSTRUMENT, Catalogue.INSTANCE.products(), Product::name);
        requirePossible(instrument);
        terms = ProductTerms.of(settings, grade, autoZero, parallel);
        zeroStability = settings.optional(QrptSetting.ZERO_STABILITY).orElse(autoZero ? 0 : YEARLY_ZERO_DRIFT_PERCENT);
        head = settings.optional(QrptSetting.HEAD).orElse(0);
        medium = medium(settings);
        control = Control.of(settings, instrument);
    }

    public MeasuringMode mode() {
        return mode;
    }

    public MeasuringRange range() {
        return range;
    }

    public ProductTerms terms() {
        return terms;
    }

    /** A setting as it was typed, or its default. */
    public String text(QrptSetting setting) {
        if (setting == QrptSetting.AUTOZERO) {
            return autoZero ? "on" : "off";
        }
        return setting.choices().isEmpty() ? settings.text(setting) : settings.choice(setting);
    }

    /**
     * The uncertainties at a reading, in whose mode it is given.
     *
     * @throws org.etalon.base.BadInputException if the reading is past the range
     */
    public PressureUncertainty at(double reading) {
        range.require(reading);
        double density = medium.density(range.absolute(reading)) - (mode.isFromAtmosphere() ? AIR_DENSITY : 0);
        // The stability of zero is a term of its own, so the product's term is the one with AutoZero on.
        double measured = Math.hypot(
                Math.hypot(product(terms.zeroed(), reading), head * density * GRAVITY),
                2 * zeroStability / 100 * sensor.span() / Math.sqrt(3));
        OptionalDouble delivered = control.stream()
                .mapToDouble(kept -> Math.hypot(measured, 2 * kept.uncertainty(range.autoRangeAt(reading))))
                .findFirst();
        return new PressureUncertainty(reading, product(terms.inUse(), reading), measured, delivered);
    }

    /** As {@link #at(double)}, for a reading as it was typed. A bare number is in Pa. */
    public PressureUncertainty at(String reading) {
        return at(Quantity.parse(reading, Unit.PASCAL).in(mode.pascal()));
    }

    /** At so many even steps over the usual range, and at zero and wherever the threshold takes over. */
    public List<PressureUncertainty> curve(int steps) {
        double lower = range.usualLower();
        double upper = range.upper();
        double knee =
                terms.inUse().threshold() * countedRange(0) / terms.inUse().ofReading();
        DoubleStream corners = (mode == MeasuringMode.DIFFERENTIAL && terms.scales()
                        ? DoubleStream.of(0)
                        : DoubleStream.of(-knee, 0, knee))
                .filter(pressure -> lower < pressure && pressure < upper);
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, steps).mapToDouble(i -> lower + (upper - lower) * i / steps), corners)
                .map(pressure -> Rounding.halfEven(pressure, 6).doubleValue())
                .sorted()
                .distinct()
                .mapToObj(this::at)
                .toList();
    }

    /** What the user should know about the set-up and its {@link #curve}. */
    public List<Finding> findingsOverRange() {
        // A whole range nearly always starts below the calibrated one, which is no cause for a warning.
        return findings(range.usualLower(), Severity.INFO);
    }

    /** What the user should know about the set-up and one reading. */
    public List<Finding> findings(double reading) {
        return findings(reading, Severity.WARNING);
    }

    private List<Finding> findings(double reading, Severity ifUncalibrated) {
        List<Finding> findings = new ArrayList<>();
        if (autoZero && settings.choice(QrptSetting.AUTOZERO).equals("off")) {
            findings.add(Finding.warning(MESSAGES.text("alwaysAutoZero", mode.label()), QrptSetting.AUTOZERO));
        }
        uncalibrated(reading).ifPresent(cause -> findings.add(new Finding(ifUncalibrated, cause, null)));
        return findings;
    }

    /** Says so if a reading lies below the sensor's calibrated range. */
    public Optional<Text> uncalibrated(double reading) {
        return range.isCalibratedAt(reading)
                ? Optional.empty()
                : Optional.of(
                        MESSAGES.text("uncalibrated", sensor.name(), MeasuringRange.text(sensor.calibratedFrom())));
    }

    /** The sensor, its class and its mode. */
    public Text name() {
        return MESSAGES.text(
                "name",
                (text(QrptSetting.INSTRUMENT) + " " + sensor.name()).strip(),
                QrptSetting.CLASS.label(grade.name()),
                mode.label());
    }

    /** The product uncertainty in words, with its terms in pascals. */
    public Text specification() {
        ProductLimit limit = terms.inUse();
        Text threshold = mode == MeasuringMode.DIFFERENTIAL && terms.scales() && !settings.has(QrptSetting.AUTORANGE)
                ? MESSAGES.text(
                        "ofLine",
                        Numbers.text(limit.threshold()),
                        MeasuringRange.text(limit.threshold() * terms.scaleFactor() * sensor.span() / 1e4))
                : Text.of(MeasuringRange.text(limit.threshold() / 100 * countedRange(0)));
        Text greater = limit.ofReading() == 0
                ? threshold
                : MESSAGES.text("greater", Numbers.text(limit.ofReading()), threshold);
        double added = limit.plusOfSpan() / 100 * sensor.span() + barometer();
        Text sum = added == 0 ? greater : MESSAGES.text("plus", greater, MeasuringRange.text(added));
        if (!terms.own()) {
            return sum;
        }
        return settings.has(QrptSetting.COMPONENTS)
                ? MESSAGES.text("ofTable", sum, settings.text(QrptSetting.COMPONENTS))
                : MESSAGES.text("ownTerms", sum);
    }

    private double product(ProductLimit used, double reading) {
        return used.at(reading, countedRange(reading), sensor.span()) + barometer();
    }

    private double countedRange(double reading) {
        return Math.max(range.autoRangeAt(reading), terms.scaleFactor() * sensor.span() / 100);
    }

    private double barometer() {
        return sensor.absolute() && mode.isFromAtmosphere() ? BAROMETER : 0;
    }

    private void requirePossible(Optional<Product> instrument) {
        if (grade.name().equals(E_DWT) && mode != MeasuringMode.GAUGE) {
            throw new SettingException(QrptSetting.MODE, "gaugeOnly");
        }
        if (parallel && grade.limit(true, true).isEmpty()) {
            throw new SettingException(QrptSetting.PARALLEL, "noParallel", QrptSetting.CLASS.label(grade.name()));
        }
        if (parallel && mode == MeasuringMode.DIFFERENTIAL) {
            throw new SettingException(QrptSetting.PARALLEL, "parallelDifferential");
        }
        instrument.ifPresent(product -> {
            if (product.name().equalsIgnoreCase(E_DWT) != grade.name().equals(E_DWT)) {
                throw new SettingException(
                        QrptSetting.CLASS, "notInInstrument", product.name(), QrptSetting.CLASS.label(grade.name()));
            }
            if ((parallel || mode == MeasuringMode.DIFFERENTIAL) && !product.twoSensors()) {
                throw new SettingException(
                        parallel ? QrptSetting.PARALLEL : QrptSetting.MODE, "needsTwoSensors", product.name());
            }
        });
    }

    private static Grade grade(TypedSettings settings, Sensor sensor) {
        List<Grade> offered = Catalogue.INSTANCE.gradesOf(sensor);
        return settings.entry(QrptSetting.CLASS, offered, Grade::name)
                .orElseThrow(() -> new SettingException(
                        QrptSetting.CLASS,
                        "noSuchClass",
                        sensor.name(),
                        settings.choice(QrptSetting.CLASS),
                        String.join(", ", offered.stream().map(Grade::name).toList())));
    }

    /** A density that is given stands in for the medium's own. */
    private static Medium medium(TypedSettings settings) {
        return settings.entry(QrptSetting.MEDIUM, Catalogue.INSTANCE.media(), Medium::name)
                .filter(listed -> !settings.has(QrptSetting.DENSITY))
                .orElseGet(() -> Medium.of(settings.choice(QrptSetting.MEDIUM), settings.amount(QrptSetting.DENSITY)));
    }
}
