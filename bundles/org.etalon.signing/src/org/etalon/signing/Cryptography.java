package org.etalon.signing;

import java.security.Provider;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Holds the library's provider, which is slow to set up, so that only its first use pays for that. */
final class Cryptography {

    /** The JDK has no SM2. This is passed where it is needed, and never installed for the whole process. */
    static final Provider PROVIDER = new BouncyCastleProvider();

    private Cryptography() {}
}
