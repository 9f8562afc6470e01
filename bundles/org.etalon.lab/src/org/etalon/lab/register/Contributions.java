package org.etalon.lab.register;

import java.util.List;
import java.util.stream.Stream;
import org.etalon.base.Services;
import org.etalon.calibration.plausibility.Originals;
import org.etalon.model.procedure.Procedure;

/** What the installed bundles add to a laboratory's checks. */
interface Contributions {

    Contributions INSTALLED = new Contributions() {
        @Override
        public Stream<Procedure> editions(String specification) {
            return Originals.INSTALLED.specification(specification);
        }

        @Override
        public List<IssuingCheck> checks() {
            return Services.all(IssuingCheck.class);
        }
    };

    /** A specification's procedure, and then its earlier editions. */
    Stream<Procedure> editions(String specification);

    List<IssuingCheck> checks();
}
