package org.etalon.quantity;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The other ways in which people write the symbols of the {@link UnitTable}. */
final class Spellings {
    private static final Pattern WATER =
            Pattern.compile("\\b(mm|cm|m|in|ft)\\.? ?(?:H2[O0]|(?i:w\\.?[csg]\\b\\.?)|Aq)");
    private static final Pattern MERCURY = Pattern.compile("\\b(mm|cm|in)\\.? Hg");
    private static final Pattern DIRECT_CURRENT = Pattern.compile("^([mμu]?[AV]) ?(?:DC|dc)$");

    private static final Map<String, String> CHINESE = Map.ofEntries(
            Map.entry("帕", "Pa"),
            Map.entry("百帕", "hPa"),
            Map.entry("千帕", "kPa"),
            Map.entry("兆帕", "MPa"),
            Map.entry("巴", "bar"),
            Map.entry("毫巴", "mbar"),
            Map.entry("毫米汞柱", "mmHg"),
            Map.entry("毫米水柱", "mmH2O"),
            Map.entry("升", "L"),
            Map.entry("毫升", "mL"),
            Map.entry("立方米", "m3"),
            Map.entry("千克", "kg"),
            Map.entry("分钟", "min"),
            Map.entry("小时", "h"),
            Map.entry("秒", "s"),
            Map.entry("毫安", "mA"),
            Map.entry("伏", "V"),
            Map.entry("毫伏", "mV"),
            Map.entry("赫兹", "Hz"),
            Map.entry("摄氏度", "°C"),
            Map.entry("脉冲", "pulse"));
    private static final Pattern CHINESE_WORD = Pattern.compile("\\p{IsHan}+");

    /** The units that instruments display. Nobody calibrates in megabars, so MBAR can only be mbar. */
    private static final String CUSTOMARY = """
            mPa Pa hPa kPa MPa mbar bar psi ksi atm Torr mTorr mmHg cmHg inHg mmH2O cmH2O mH2O inH2O ftH2O \
            mmWC mmWS inWC kgf/cm2 L mL m3 L/s L/min L/h mL/s mL/min mL/h m3/s m3/min m3/h lpm ccm gpm cfm \
            Nm3/h NL/min NL/h NmL/min Sm3/h slpm slm sccm scfm scfh g kg g/s g/min kg/s kg/min kg/h t/h \
            uA mA A mV V mV/V Hz kHz ohm kohm pulse pulses K °C °F degC degF %RH ppm s min h mm""";

    private Spellings() {}

    /** Rewrites "in. w.c.", "mm Hg", "mA DC" and 千帕 as the table spells them. */
    static String usual(String text) {
        String usual = WATER.matcher(text).replaceAll("$1H2O");
        usual = MERCURY.matcher(usual).replaceAll("$1Hg");
        usual = DIRECT_CURRENT.matcher(usual).replaceAll("$1");
        return CHINESE_WORD.matcher(usual).replaceAll(word -> CHINESE.getOrDefault(word.group(), word.group()));
    }

    /** The customary symbols that differ from a text in letter case only, or as a dial's kg/cm2 does from kgf/cm2. */
    static List<String> resembling(String text) {
        String key = key(text).replace("kg/cm2", "kgf/cm2");
        return Stream.of(CUSTOMARY.split(" "))
                .filter(symbol -> key(symbol).equals(key))
                .toList();
    }

    /** Whether a well-formed symbol is rather a logger's capitals: megaamperes and megalitres are not measured here. */
    static boolean isShouted(String text) {
        return text.matches("M[AVL](/.+)?|Mbar.*");
    }

    private static String key(String symbol) {
        return symbol.toLowerCase(Locale.ROOT).replace(" ", "").replace("^", "");
    }
}
