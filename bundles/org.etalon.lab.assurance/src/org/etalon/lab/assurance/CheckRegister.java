package org.etalon.lab.assurance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.etalon.base.Messages;
import org.etalon.lab.assurance.model.AssuranceFactory;
import org.etalon.lab.assurance.model.AssurancePackage;
import org.etalon.lab.assurance.model.CheckLog;
import org.etalon.lab.assurance.model.CheckPlan;
import org.etalon.lab.assurance.model.IntermediateCheck;
import org.etalon.lab.register.DocumentCategory;
import org.etalon.lab.register.Lab;
import org.etalon.quantity.Quantity;
import org.etalon.quantity.Unit;

/** The plans and the results of the standards' intermediate checks. Engineers make plans; anyone records a check. */
public final class CheckRegister {
    static final Messages MESSAGES = Messages.of(CheckRegister.class);

    private static final int LONGEST_INTERVAL = 3660;
    private static final DocumentCategory<CheckPlan> PLANS =
            new DocumentCategory<>("check-plan", CheckPlan.class, true, List.of(AssurancePackage.eINSTANCE));
    private static final DocumentCategory<CheckLog> LOGS =
            new DocumentCategory<>("checks", CheckLog.class, false, List.of(AssurancePackage.eINSTANCE));

    private final Lab lab;

    public CheckRegister(Lab lab) {
        this.lab = lab;
    }

    /** The standards that have a plan. */
    public List<CheckHistory> all() {
        return lab.documents(PLANS).all("").keySet().stream()
                .flatMap(id -> find(id).stream())
                .toList();
    }

    /** Empty for a standard that has no plan, or is not registered. */
    public Optional<CheckHistory> find(String id) {
        return lab.standards()
                .find(id)
                .flatMap(standard -> lab.documents(PLANS)
                        .find(standard.id())
                        .map(plan -> new CheckHistory(
                                standard,
                                plan,
                                lab.documents(LOGS)
                                        .find(standard.id())
                                        .<List<IntermediateCheck>>map(CheckLog::getChecks)
                                        .orElse(List.of()))));
    }

    public CheckHistory get(String id) {
        String registered = lab.standards().get(id).id();
        return find(registered).orElseThrow(() -> MESSAGES.badInput("plan.none", registered));
    }

    /** Makes or replaces a standard's plan. Its first interval counts from today unless it says otherwise. */
    public void plan(String id, CheckPlan plan) {
        String registered = lab.standards().get(id).id();
        Unit unit = Unit.parse(plan.getUnit());
        if (plan.getLimit() == null || plan.getLimit().signum() <= 0) {
            throw MESSAGES.badInput("plan.limit");
        }
        if (plan.getIntervalDays() < 0 || plan.getIntervalDays() > LONGEST_INTERVAL) {
            throw MESSAGES.badInput("plan.interval", LONGEST_INTERVAL);
        }
        Optional<CheckHistory> earlier = find(registered);
        // One chart shows all of a standard's checks.
        earlier.stream()
                .flatMap(history -> history.checks().stream())
                .forEach(check -> Unit.parse(check.getUnit()).difference().to(unit.difference()));
        if (plan.getSince() == null) {
            plan.setSince(earlier.map(history -> history.plan().getSince()).orElse(lab.today()));
        }
        lab.documents(PLANS).put(registered, plan, "");
    }

    /**
     * Adds a check, which is never changed afterwards.
     *
     * @param value a number in the plan's unit, or with its own
     * @param reference likewise; empty for the plan's
     */
    public IntermediateCheck record(String id, LocalDate day, String value, String reference, String remark) {
        return record(id, day, List.of(value), reference, remark);
    }

    /** The same with one reading or more. The value of several is their mean, with two more decimals than they have. */
    public IntermediateCheck record(String id, LocalDate day, List<String> values, String reference, String remark) {
        CheckHistory history = get(id);
        CheckPlan plan = history.plan();
        if (day.isAfter(lab.today())) {
            throw MESSAGES.badInput("future", day);
        }
        if (reference.isBlank() && plan.getReference() == null) {
            throw MESSAGES.badInput("check.reference");
        }
        Unit unit = Unit.parse(plan.getUnit());
        IntermediateCheck check = AssuranceFactory.eINSTANCE.createIntermediateCheck();
        check.setDate(day);
        List<BigDecimal> readings = values.stream()
                .map(value -> Quantity.parse(value, unit).to(unit).value())
                .toList();
        if (readings.size() == 1) {
            check.setValue(readings.getFirst());
        } else {
            int decimals = readings.stream()
                    .mapToInt(BigDecimal::scale)
                    .max()
                    .orElseThrow(() -> MESSAGES.badInput("check.value"));
            check.setReadings(readings);
            check.setValue(CheckHistory.mean(readings).setScale(Math.max(0, decimals) + 2, RoundingMode.HALF_EVEN));
        }
        check.setReference(
                reference.isBlank()
                        ? plan.getReference()
                        : Quantity.parse(reference, unit).to(unit).value());
        check.setLimit(plan.getLimit());
        check.setUnit(plan.getUnit());
        check.setRemark(remark.isBlank() ? null : remark.strip());
        lab.documents(LOGS)
                .update(
                        history.standard().id(),
                        stored -> {
                            CheckLog log = stored.orElseGet(AssuranceFactory.eINSTANCE::createCheckLog);
                            int place = (int) log.getChecks().stream()
                                    .filter(other -> !other.getDate().isAfter(day))
                                    .count();
                            log.getChecks().add(place, EcoreUtil.copy(check));
                            return log;
                        },
                        "");
        return check;
    }
}
