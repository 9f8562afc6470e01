package org.etalon.instrument.connection;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The gases that flow instruments can be set to, under the names that instruments and laboratories give them. */
public final class Gases {

    private static final List<List<String>> NAMES = Stream.of(
                    "air|dry air|clean air|compressed air|空气|干空气|干燥空气|压缩空气|洁净空气",
                    "n2|nitrogen|氮|氮气",
                    "o2|oxygen|氧|氧气",
                    "ar|argon|氩|氩气",
                    "he|helium|氦|氦气",
                    "h2|hydrogen|氢|氢气",
                    "ne|neon|氖|氖气",
                    "co|carbon monoxide|一氧化碳",
                    "co2|carbon dioxide|二氧化碳",
                    "ch4|methane|甲烷",
                    "c2h6|ethane|乙烷",
                    "c3h8|propane|丙烷",
                    "n2o|nitrous oxide|一氧化二氮|笑气",
                    "sf6|sulfur hexafluoride|sulphur hexafluoride|六氟化硫")
            .map(names -> List.of(names.split("\\|")))
            .toList();

    private Gases() {}

    /** Whether both names are known, and are of different gases. */
    public static boolean differ(String one, String other) {
        Optional<List<String>> first = find(one);
        Optional<List<String>> second = find(other);
        return first.isPresent() && second.isPresent() && !first.equals(second);
    }

    private static Optional<List<String>> find(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return NAMES.stream().filter(names -> names.contains(plain)).findFirst();
    }
}
