package org.etalon.spec.qrpt.internal.uncertainty;

import java.util.Optional;
import java.util.OptionalDouble;
import org.etalon.spec.qrpt.internal.catalogue.Catalogue;
import org.etalon.spec.qrpt.internal.catalogue.Product;

/** How a controller keeps the pressure that it delivers. */
sealed interface Control {

    /** The standard uncertainty that it adds. */
    double uncertainty(double range);

    /** Within the hold limit the controller shows its target, so the pressure lies anywhere between the limits. */
    record Dynamic(OptionalDouble holdLimit, double defaultPercent) implements Control {
        @Override
        public double uncertainty(double range) {
            return holdLimit.orElse(defaultPercent / 100 * range) / Math.sqrt(3);
        }
    }

    /** The pressure drifts by so much between two updates of the reading. */
    record Static(double drift) implements Control {
        @Override
        public double uncertainty(double range) {
            return drift / Math.sqrt(12);
        }
    }

    /** The control that is named, or that a hold limit or a rate implies. With no instrument named, it is a PPC4's. */
    static Optional<Control> of(TypedSettings settings, Optional<Product> instrument) {
        String named = settings.choice(QrptSetting.CONTROL);
        boolean dynamic = named.equals("dynamic") || settings.has(QrptSetting.HOLD_LIMIT);
        boolean still =
                named.equals("static") || settings.has(QrptSetting.RATE) || settings.has(QrptSetting.UPDATE_TIME);
        if (!dynamic && !still) {
            return Optional.empty();
        }
        if (dynamic && still) {
            throw new SettingException(QrptSetting.CONTROL, "bothControls");
        }
        Product controller = instrument
                .or(() -> Catalogue.INSTANCE.products().stream()
                        .filter(product -> product.name().equals("PPC4"))
                        .findFirst())
                .orElseThrow();
        if (controller.holdLimit() == 0) {
            throw new SettingException(QrptSetting.CONTROL, "noController", controller.name());
        }
        if (still) {
            return Optional.of(
                    new Static(settings.amount(QrptSetting.RATE) * settings.amount(QrptSetting.UPDATE_TIME)));
        }
        return Optional.of(new Dynamic(settings.optional(QrptSetting.HOLD_LIMIT), controller.holdLimit()));
    }
}
