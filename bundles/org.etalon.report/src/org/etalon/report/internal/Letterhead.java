package org.etalon.report.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.model.Labels;
import org.etalon.model.calibration.CalibrationFactory;
import org.etalon.model.calibration.Laboratory;

/** What a template sees of a laboratory. */
public final class Letterhead {

    private Letterhead() {}

    public static Fields of(@Nullable Laboratory laboratory) {
        Laboratory known = laboratory == null ? CalibrationFactory.eINSTANCE.createLaboratory() : laboratory;
        Text name = Labels.text(known.getName());
        Text runningName = language -> RunningName.of(name.in(language)).text();
        Text runningSize = language -> RunningName.of(name.in(language)).size() + "pt";
        Fields fields = new Fields()
                .with("name", name)
                .with("runningName", runningName)
                .with("runningSize", runningSize)
                .with("address", Labels.text(known.getAddress()))
                .with("authorization", Labels.text(known.getAuthorization()))
                .with("contact", known.getContact())
                .with("authorizationNumber", known.getAuthorizationNumber())
                .with("telephone", known.getTelephone())
                .with("fax", known.getFax())
                .with("postcode", known.getPostcode())
                .with("email", known.getEmail());
        byte[] logo = known.getLogo();
        return logo == null || logo.length == 0
                ? fields.with("logo", "").with("logoAspect", "1")
                : fields.with("logo", logo).with("logoAspect", Logo.aspect(logo));
    }
}
