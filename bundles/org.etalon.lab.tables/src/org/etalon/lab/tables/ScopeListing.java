package org.etalon.lab.tables;

import org.etalon.base.Text;
import org.etalon.calibration.AccreditedScope;
import org.etalon.model.evidence.ScopeEntry;

/** How the accredited scope is listed. */
public final class ScopeListing {

    private ScopeListing() {}

    public static Listing<ScopeEntry> entries() {
        return new Listing<ScopeEntry>()
                .with("name", ScopeEntry::getName)
                .with("lower", ScopeEntry::getLower)
                .with("upper", ScopeEntry::getUpper)
                .with("unit", ScopeEntry::getUnit)
                .with(
                        "cmc",
                        Text.of("CMC"),
                        entry -> AccreditedScope.describe(entry).get())
                .with("procedures", ScopeEntry::getProcedures);
    }
}
