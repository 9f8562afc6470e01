package org.etalon.lab.assurance;

import java.time.LocalDate;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Text;
import org.etalon.lab.assurance.model.Comparison;
import org.etalon.lab.assurance.model.IntermediateCheck;
import org.etalon.lab.tables.Listing;
import org.etalon.quantity.Rounding;

/** How checks and comparisons are listed, and the words for them. */
public final class AssuranceListings {

    private AssuranceListings() {}

    /** A word or a sentence of this subject. */
    public static Text word(String key, Object... arguments) {
        return CheckRegister.MESSAGES.text(key, arguments);
    }

    /** The standards as they stand on a day. */
    public static Listing<CheckHistory> standards(LocalDate day) {
        return new Listing<CheckHistory>()
                .with("id", word("standard"), history -> history.standard().id())
                .with("state", word("state"), history -> term(history.state(day)))
                .with(
                        "due",
                        word("due"),
                        history -> history.due(day)
                                .<@Nullable Object>map(due -> due)
                                .orElse(null))
                .with("checks", word("count"), history -> history.checks().size())
                .with("limit", word("limit"), history -> history.plan().getLimit())
                .with("unit", word("unit"), history -> history.plan().getUnit())
                .with(
                        "intervalDays",
                        word("interval"),
                        history -> history.plan().getIntervalDays())
                .with("method", word("method"), history -> history.plan().getMethod());
    }

    public static Listing<IntermediateCheck> checks() {
        return new Listing<IntermediateCheck>()
                .with("date", word("date"), IntermediateCheck::getDate)
                .with("value", word("value"), IntermediateCheck::getValue)
                .with("reference", word("reference"), IntermediateCheck::getReference)
                .with("deviation", word("deviation"), CheckHistory::deviation)
                .with("limit", word("limit"), IntermediateCheck::getLimit)
                .with("unit", word("unit"), IntermediateCheck::getUnit)
                .with("result", word("result"), check -> result(CheckHistory.passed(check)))
                .with("remark", word("remark"), IntermediateCheck::getRemark)
                .with(
                        "n",
                        Text.of("n"),
                        check -> check.getReadings() == null
                                ? null
                                : Integer.valueOf(check.getReadings().size()))
                .with("s", Text.of("s"), CheckHistory::repeatability);
    }

    public static Listing<Comparison> comparisons() {
        return new Listing<Comparison>()
                .with("name", word("name"), Comparison::getName)
                .with("date", word("date"), Comparison::getDate)
                .with("value", word("value"), Comparison::getValue)
                .with("U", word("uncertainty"), Comparison::getUncertainty)
                .with("reference", word("reference"), Comparison::getReference)
                .with("referenceU", word("referenceUncertainty"), Comparison::getReferenceUncertainty)
                .with("unit", word("unit"), Comparison::getUnit)
                .with(
                        "En",
                        Text.of("En"),
                        comparison -> Rounding.halfEven(ComparisonRegister.normalizedError(comparison), 3))
                .with("result", word("result"), comparison -> result(ComparisonRegister.isSatisfactory(comparison)));
    }

    private static Listing.Term term(CheckHistory.State state) {
        return new Listing.Term(state.name().toLowerCase(Locale.ROOT).replace('_', '-'), state.label());
    }

    private static Listing.Term result(boolean passed) {
        String code = passed ? "pass" : "fail";
        return new Listing.Term(code, word(code));
    }
}
