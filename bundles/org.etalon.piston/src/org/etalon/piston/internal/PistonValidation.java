package org.etalon.piston.internal;

import static org.etalon.piston.internal.gauge.Entry.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Text;
import org.etalon.piston.internal.gauge.MassSet;
import org.etalon.piston.internal.gauge.PistonGauge;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.validation.Basis;
import org.etalon.validation.Comparison;
import org.etalon.validation.ValidationCase;
import org.etalon.validation.ValidationSuite;

/** Made-up loads, whose pressures releng/validation/piston.py calculates apart from Etalon. */
public final class PistonValidation implements ValidationSuite {

    @Override
    public Text title() {
        return MESSAGES.text("model.gauge");
    }

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                of(
                        "piston-oil",
                        "mode=gauge|area=9.805|area-uncertainty=30|distortion=8e-7|distortion-uncertainty=8e-8|expansion=9e-6"
                                + "|expansion-uncertainty=1e-6|piston-mass=1|piston-mass-uncertainty=10|piston-density=7920"
                                + "|piston-mass-kind=true|medium=liquid|medium-density=912|surface-tension=0.031"
                                + "|gravity=9.80150|gravity-uncertainty=2",
                        "weights=A 24 240, B 25 250|kind=true|density=7920",
                        "masses=A B|piston-temperature=22.4|air-temperature=23|air-pressure=1000|humidity=45|height=0.120",
                        49972790.4543,
                        810.0321),
                of(
                        "piston-absolute",
                        "mode=absolute|area=980.5|area-uncertainty=12|distortion=4e-6|expansion=9e-6|piston-mass=0.5"
                                + "|piston-mass-uncertainty=3|piston-density=4500|piston-mass-kind=conventional|medium=gas"
                                + "|medium-density=1.165|latitude=39.9|altitude=50|residual-uncertainty=0.2",
                        "weights=A 10 50, B 9.5 50|kind=conventional|density=7800",
                        "masses=A B|trim=12.5|piston-temperature=21|residual=2.4|height=-0.3",
                        200047.6895,
                        10.0997),
                of(
                        "piston-bell-jar",
                        "mode=gauge|below-atmosphere=bell-jar|area=980.5|area-uncertainty=12|distortion=4e-6|expansion=9e-6"
                                + "|piston-mass=0.5|piston-mass-uncertainty=3|piston-density=4500|piston-mass-kind=true"
                                + "|medium=gas|medium-density=1.204|gravity=9.80150|gravity-uncertainty=2",
                        "weights=A 5 25, B 2.5 15|kind=true|density=7800",
                        "masses=A B|sign=negative|piston-temperature=21|air-temperature=23|air-pressure=1000|humidity=45|height=0.3",
                        -79970.9003,
                        0.5649));
    }

    private static ValidationCase of(
            String id, String gauge, String set, String load, double pressure, double uncertainty) {
        return new ValidationCase(id, MESSAGES.text(id), MESSAGES.text("validationSource"), () -> {
            Estimate actual = new PistonGauge(settings(gauge), List.of(MassSet.of("", settings(set))))
                    .pressure(settings(load))
                    .orElseThrow();
            return List.of(
                    Comparison.of(
                            Text.of("p, Pa"), pressure, actual.value(), Math.abs(pressure) * 2e-9, Basis.INDEPENDENT),
                    Comparison.of(
                            Text.of("u, Pa"),
                            uncertainty,
                            actual.standardUncertainty(),
                            uncertainty * 1e-4,
                            Basis.INDEPENDENT));
        });
    }

    private static Map<String, String> settings(String line) {
        return Stream.of(line.split("\\|"))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
