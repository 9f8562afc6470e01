package org.etalon.readings;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etalon.model.calibration.Phase;
import org.etalon.model.calibration.Stroke;
import org.etalon.table.Cell;
import org.etalon.table.Label;

/** What the words of record forms mean, in Chinese and English. */
final class Words {
    private static final int LONGEST = 120;

    private static final Pattern UP =
            any("正行程|升压|上行|上升|进程|上切换|↑", "up|upscale|upstroke|upwards?|rising|increasing|ascending|forward");
    private static final Pattern DOWN =
            any("反行程|降压|下行|下降|下切换|↓", "down|downscale|downstroke|downwards?|falling|decreasing|descending|reverse");
    private static final Pattern AS_FOUND =
            any("调整前|调前|调修前|修理前", "as[ _-]?(?:found|received)|before adjust(?:ment|ing)");
    private static final Pattern AS_LEFT = any("调整后|调后|调修后|修理后", "as[ _-]?left|after adjust(?:ment|ing)");
    private static final Pattern CALCULATED = any(
            "误差|平均|均值|重复性|回程|回差|不确定度|漂移|修正|偏差|限|结论|位移|变动|差值|切换差|理论|极差",
            "errors?|mean|average|repeatability|hysteresis|uncertainty|drift|correction|deviation|limits?|tolerance"
                    + "|avg|diff|difference|shift|displacement|expected|ideal|theoretical");
    private static final Pattern DESCRIPTIVE = any(
            "名称|证书|编号|序号|有效期|型号|范围|等级|备注|项目|循环|依据",
            "name|certificate|serial|model|valid|range|class|remarks?|notes?|item|no");
    private static final Pattern SUMMARY = any("平均|均值|合计|总计|最大|最小", "mean|average|total|sum|max|maximum|minimum");
    private static final Pattern POINT =
            any("设定|校准点|测量点|检定点|流量点|压力点|名义", "(?:set ?)?points?|set value|setting|nominal|target|minute");
    private static final Pattern REFERENCE = any("标准|参考|切换值|动作值", "reference|ref|standard|applied|master|switching");
    private static final Pattern INDICATION = any(
            "示值|显示|被测|被校|被检|测试仪|检测仪|差压计|输出|轻敲后",
            "output|after[ _-]?tap(?:ping)?|indications?|indicated|device|dut|uut|tester|detector|gauge|instrument");
    private static final Pattern VALUE = any("测量值|读数", "readings?|measured|values?");
    private static final Pattern ORDINAL =
            Pattern.compile("(?:第|no|cycle|run|reading|repeat)?([1-9]\\d{0,2}|[一二三四五六七八九十])(?:次|个?循环)?(?:测量)?");
    private static final Pattern BEFORE_TAP = any("轻敲前|敲前", "(?:before|pre)[ _-]?(?:the )?tap(?:ping)?|untapped");
    private static final Pattern AMBIENT = any("温度|湿度|室温|大气压", "temp|temperature|humidity|ambient|barometric");
    private static final Pattern UNIT = Pattern.compile("(?i)(?:(.+?)[ _-]?)?(?:(?<![a-z])units?|单位)");
    /** With a small m, it is a cubic metre unless it stands first. */
    private static final Pattern SERIES =
            Pattern.compile("(?:(?<![\\p{Alnum}])M|^m|(?i:series) ?|系列 ?)([1-9]\\d?)(?![\\p{Alnum}.]|/(?i:h|s|min))");
    /** The number of a repeat or a cycle within a heading. After "gauge" it may be that of a device instead. */
    private static final Pattern COUNT = Pattern.compile("第? ?([1-9]\\d{0,2}|[一二三四五六七八九十]) ?(?:次(?:测量)?|个?循环)"
            + "|(?<![\\d.]|(?:dut|uut|gauge|device|instrument|表|仪)[ #_-]?)"
            + "(?:(?:cycle|run|repeat|reading|no\\.?|循环)[ #_-]?|#)?([1-9]\\d?)(?:st|nd|rd|th)?(?![\\d.a-z])");

    private static final Pattern NOTHING = Pattern.compile("[-/／\\\\—–]*");

    private Words() {}

    private static Pattern any(String chinese, String english) {
        return Pattern.compile(chinese + "|(?<![a-z])(?:" + english + ")(?![a-z])");
    }

    private static boolean has(Pattern words, String text) {
        return text.length() <= LONGEST && words.matcher(plain(text)).find();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i')
                .replaceAll("(?<=\\p{IsHan})\\s+|\u0307", "");
    }

    /** The number in M3 or "series 3"; 0 if the text names no series. */
    static int series(String text) {
        Matcher series = SERIES.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        return text.length() <= LONGEST && series.find() ? Integer.parseInt(series.group(1)) : 0;
    }

    /** The number of the repeat or the cycle that a heading names, without its unit; 0 if it names none. */
    static int count(String heading) {
        Matcher count = COUNT.matcher(plain(heading));
        if (heading.length() > LONGEST || !count.find()) {
            return 0;
        }
        String number = count.group(1) != null ? count.group(1) : count.group(2);
        return Character.isDigit(number.charAt(0)) ? Integer.parseInt(number) : "一二三四五六七八九十".indexOf(number) + 1;
    }

    /** What is left of a heading without what tells repeats and strokes apart: whose values it stands over. */
    static String subject(String heading) {
        String rest = plain(heading.substring(0, Math.min(heading.length(), LONGEST)));
        for (Pattern words : List.of(COUNT, UP, DOWN, VALUE)) {
            rest = words.matcher(rest).replaceAll("");
        }
        return rest.replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** A heading without its phase, series, stroke and number. */
    static String withoutVariant(String heading) {
        String rest = plain(SERIES.matcher(heading.substring(0, Math.min(heading.length(), LONGEST)))
                .replaceAll(""));
        for (Pattern words : List.of(AS_FOUND, AS_LEFT, COUNT, UP, DOWN)) {
            rest = words.matcher(rest).replaceAll("");
        }
        return rest.replace(",", "");
    }

    static boolean isBeforeTap(String heading) {
        return has(BEFORE_TAP, heading);
    }

    /** Whether a heading names a condition of the room or the medium. */
    static boolean isAmbient(String heading) {
        return has(AMBIENT, heading);
    }

    /** For the heading of a column of units, what it says before "unit", which may be empty. */
    static Optional<String> unitOwner(String heading) {
        Matcher unit = UNIT.matcher(heading);
        return heading.length() <= LONGEST
                        && unit.matches()
                        && (unit.group(1) == null || part(unit.group(1)).isPresent())
                ? Optional.of(Objects.toString(unit.group(1), ""))
                : Optional.empty();
    }

    /** The one stroke that a heading or a cell names, or none. */
    static Stroke stroke(String text) {
        boolean up = has(UP, text);
        if (up == has(DOWN, text)) {
            return Stroke.NONE;
        }
        return up ? Stroke.UP : Stroke.DOWN;
    }

    static Optional<Phase> phase(String text) {
        boolean left = has(AS_LEFT, text);
        return left == has(AS_FOUND, text) ? Optional.empty() : Optional.of(left ? Phase.AS_LEFT : Phase.AS_FOUND);
    }

    /** Whether a heading stands over results or remarks, which Etalon does not read. */
    static boolean isPassedOver(String heading) {
        return has(CALCULATED, heading) || has(DESCRIPTIVE, heading);
    }

    /** Whether a caption begins a row that was calculated from the readings above it. */
    static boolean isSummary(String caption) {
        return has(SUMMARY, caption);
    }

    /** The point, the reference or the indication; 标准器示值 is the reference. */
    static Optional<Part> part(String heading) {
        if (isPassedOver(heading)) {
            return Optional.empty();
        }
        if (has(POINT, heading)) {
            return Optional.of(Part.POINT);
        }
        if (has(REFERENCE, heading)) {
            return Optional.of(Part.REFERENCE);
        }
        return has(INDICATION, heading) ? Optional.of(Part.INDICATION) : Optional.empty();
    }

    /** Whether a heading says "measured value" without saying whose. */
    static boolean isValue(String heading) {
        return has(VALUE, heading);
    }

    /** Whether a heading numbers a repeat or a cycle. */
    static boolean isOrdinal(String heading) {
        return heading.length() <= LONGEST
                && ORDINAL.matcher(Label.key(heading)).matches()
                && !heading.matches(".*[-.,]\\d.*");
    }

    /** Whether a cell is empty or struck out. */
    static boolean isBlank(Cell cell) {
        return cell.isEmpty()
                || !Character.isDigit(cell.text().charAt(0))
                        && NOTHING.matcher(cell.text()).matches();
    }
}
