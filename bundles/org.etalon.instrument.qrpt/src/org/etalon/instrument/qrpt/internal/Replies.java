package org.etalon.instrument.qrpt.internal;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.instrument.Adjustable.Coefficients;
import org.etalon.instrument.Amount;
import org.etalon.instrument.Identity;
import org.etalon.instrument.Indication.Basis;
import org.etalon.instrument.Indication.Status;
import org.etalon.instrument.UnitNames;

/** The forms of replies. The count of spaces differs between models, but for the length of a padded reply to PR. */
final class Replies {

    /** A unit, with the mode letter attached or apart. */
    static final String UNIT = "[A-Za-z][\\w@]*(?: +[agnd])?";

    static final String VERSION = "(?i)(?=.*(?:ver ?\\d|PPC|RPM|DWT)).+";
    static final String READING = "([A-Z]{1,2})[ ,]*(" + Amount.NUMBER + ") *(" + UNIT + ")";

    /** A reply to PR that is Ready, and has the 20 characters of the RPM4's manual. Any other is no reading anyway. */
    static final String FIXED_READING = "(?=.{20}$|[A-Z]{2})" + READING;

    /** The same, or one without padding, which a PPC4 is reported to send. */
    static final String FIXED_OR_UNPADDED_READING = "(?=.{20}$|[A-Z]{2}|(?!.*  ))" + READING;

    /** Status, pressure and rate, then the barometer unless it is left out or NONE; a PPC4 adds two fields. */
    static final String FULL_READING = READING + ", *(" + Amount.NUMBER + ") *[^,]+/s(?:, *(?:NONE|(" + Amount.NUMBER
            + ") *(" + UNIT + "))(?:,.*)?)?";

    static final String COEFFICIENTS =
            "(" + Amount.NUMBER + ")(?: *Pa)?, *(" + Amount.NUMBER + "), *([^,]+?)(, *[01])?";

    static final UnitNames UNITS = new UnitNames("""
            Pa hPa kPa MPa mbar bar psi psf=lbf/ft2 mmHg inHg Torr mTorr mTor=mTorr kcm2=kgf/cm2 mmWa=mmH2O
            inWa4=inH2O(4°C) inWa20=inH2O(20°C) inWa60=inH2O(60°F) inH2O4=inH2O(4°C) inH2O20=inH2O(20°C) inH2O60=inH2O(60°F)
            mmH2O4=mmH2O mmH2O20=mmH2O(20°C)""");

    /** A unit as the instrument names it, and its mode. */
    record Unit(String name, Basis basis) {

        static Unit parse(String text) {
            String joined = text.replace(" ", "").replace("@", "");
            Basis basis = switch (joined.charAt(joined.length() - 1)) {
                case 'a' -> Basis.ABSOLUTE;
                case 'g', 'n' -> Basis.GAUGE;
                case 'd' -> Basis.DIFFERENTIAL;
                default -> Basis.UNSTATED;
            };
            // The last letter of "kPa" or "inHg" is no mode letter.
            return basis == Basis.UNSTATED || UNITS.find(joined).isPresent() || "inWa".equals(joined)
                    ? new Unit(joined, Basis.UNSTATED)
                    : new Unit(joined.substring(0, joined.length() - 1), basis);
        }

        /** Only the reply to UNIT tells the temperature of a water column. */
        boolean needsTemperature() {
            return name.matches("inWa|(in|mm)H2O");
        }
    }

    private Replies() {}

    static Identity identity(Matcher version, String serialNumber) {
        String text = version.group();
        Matcher model = Pattern.compile("PPC[34]|PPCH-G|PPCH|RPM4|E-DWT[\\w-]*").matcher(text);
        Matcher firmware = Pattern.compile("(?i)ver ?(\\d\\S*)").matcher(text);
        String release = firmware.find() ? firmware.group(1) : "";
        return model.find()
                ? new Identity(
                        text.substring(0, model.start()).replaceAll("[ ,]+$", ""), model.group(), serialNumber, release)
                : new Identity("", text, serialNumber, release);
    }

    /** A status word that the manuals do not list is taken as not ready. */
    static Status status(String word) {
        return switch (word) {
            case "R" -> Status.READY;
            case "OL", "UL", "OP" -> Status.OVER_RANGE;
            case "ER" -> Status.FAULT;
            default -> Status.NOT_READY;
        };
    }

    static Coefficients coefficients(Matcher reply) {
        return new Coefficients(new BigDecimal(reply.group(1)), new BigDecimal(reply.group(2)), reply.group(3));
    }
}
