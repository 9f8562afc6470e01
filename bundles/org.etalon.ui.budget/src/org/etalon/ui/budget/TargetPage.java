package org.etalon.ui.budget;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Messages;
import org.etalon.model.budget.Budget;
import org.etalon.model.budget.Component;
import org.etalon.model.budget.Input;
import org.etalon.quantity.Rounding;
import org.etalon.ui.Page;
import org.etalon.ui.budget.edit.BudgetEdits;
import org.etalon.ui.budget.edit.SourceKind;
import org.etalon.ui.budget.parts.Fields;
import org.etalon.ui.budget.state.Allowance;
import org.etalon.ui.budget.state.BudgetState;
import org.etalon.ui.budget.state.Figures;
import org.etalon.ui.grid.Column;
import org.etalon.ui.grid.Grid;
import org.etalon.ui.widgets.Background;
import org.etalon.ui.widgets.Bound;
import org.etalon.ui.widgets.Form;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Palette;
import org.etalon.ui.widgets.UserAction;
import org.etalon.ui.widgets.Values;
import org.etalon.ui.widgets.Widgets;
import org.etalon.uncertainty.gum.Contribution;
import org.etalon.uncertainty.gum.Estimate;
import org.etalon.uncertainty.gum.Gum;
import org.etalon.uncertainty.gum.InputEstimate;

/** The reverse calculation: for a target U, how large each source may be. */
final class TargetPage extends Page {

    private static final Messages MESSAGES = Messages.of(TargetPage.class);
    private static final int PAUSE_MILLISECONDS = 250;

    private final BudgetState state;
    private @Nullable Background background;
    private @Nullable BigDecimal target;
    private List<Object> solvedFor = List.of();
    private Map<EObject, Allowance> allowances = Map.of();
    private Optional<String> refusal = Optional.empty();
    private Runnable show = () -> {};

    TargetPage(BudgetState state) {
        super(MESSAGES.get("page.target"));
        this.state = state;
    }

    @Override
    protected boolean mayShow(Object place) {
        return false;
    }

    @Override
    protected void create(Composite parent) {
        background = new Background(parent);
        show = () -> Bound.refreshAll(parent);
        new FormulaBar(parent, state);
        UserAction apply = Fields.action(
                        state.edits(),
                        MESSAGES.get("target.apply"),
                        Icon.OK,
                        () -> allowances.get(state.selected()).applyTo((Component) state.selected()))
                .when(() -> allowance(state.selected())
                        .filter(found -> found.fits((Component) state.selected()))
                        .isPresent());
        Composite card = Widgets.grow(Widgets.card(parent, MESSAGES.get("target.title"), apply));
        question(Widgets.row(card, 3));
        Grid<EObject> grid = new Grid<EObject>(card, this::sources)
                .columns(columns())
                .whenEmpty(MESSAGES.get("target.empty"))
                .menu(() -> List.of(apply));
        Fields.link(grid, () -> Optional.of(state.selected()), state::select);
    }

    private void question(Composite row) {
        Composite left = Widgets.row(row, 1);
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(left);
        new Form(left, Fields.scratch()).field(MESSAGES.get("target"), () -> target, this::aimAt);
        GridDataFactory.swtDefaults()
                .hint(70, SWT.DEFAULT)
                .applyTo(Widgets.live(
                        row,
                        () -> state.figures()
                                .estimate()
                                .map(estimate -> estimate.unit().difference().symbol())
                                .orElse("")));
        Widgets.live(row, this::status).setForeground(Palette.MUTED);
    }

    private void aimAt(String text) {
        BigDecimal typed = Values.decimal(text);
        boolean negative = typed != null && typed.signum() < 0;
        // Zero is on the way to 0.002, so it only clears the answers.
        target = negative ? null : typed;
        refresh();
        show.run();
        if (negative) {
            throw MESSAGES.badInput("target.negative");
        }
    }

    private Optional<Double> target() {
        return Optional.<BigDecimal>ofNullable(target)
                .map(BigDecimal::doubleValue)
                .filter(value -> value > 0);
    }

    private String status() {
        return refusal.or(() -> state.figures()
                        .estimate()
                        .flatMap(estimate -> target().map(limit ->
                                allowances.isEmpty() && !sources().isEmpty()
                                        ? MESSAGES.get("target.solving")
                                        : MESSAGES.get(
                                                Rounding.exceeds(estimate.expandedUncertainty(), limit)
                                                        ? "target.missed"
                                                        : "target.met",
                                                Figures.text(estimate.expandedUncertainty())))))
                .orElse(MESSAGES.get("target.help"));
    }

    private List<EObject> sources() {
        return state.figures().estimate().stream()
                .flatMap(estimate -> estimate.contributions().stream())
                .<EObject>map(row -> row.component().component())
                .toList();
    }

    private List<Column<EObject>> columns() {
        return List.of(
                new Column<EObject>(
                        MESSAGES.get("column.name"),
                        190,
                        source -> state.figures()
                                        .input(input(source))
                                        .map(InputEstimate::name)
                                        .orElse("") + " · " + SourceKind.title((Component) source)),
                new Column<EObject>(
                                MESSAGES.get("column.share"),
                                70,
                                source -> state.figures().shareText(source))
                        .right()
                        .bar(source -> Math.clamp(state.figures().share(source).orElse(0.0), 0, 1)),
                new Column<EObject>(
                        MESSAGES.get("target.measure"),
                        140,
                        source -> SourceKind.of((Component) source) == SourceKind.READINGS
                                ? SourceKind.STUDY.sizeLabel()
                                : SourceKind.of((Component) source).sizeLabel()),
                new Column<EObject>(
                                MESSAGES.get("target.now"),
                                90,
                                source -> state.figures()
                                        .component(source)
                                        .map(Allowance::sizeOf)
                                        .map(Figures::text)
                                        .orElse(""))
                        .right(),
                new Column<EObject>(
                                MESSAGES.get("target.largest"),
                                100,
                                source -> allowance(source)
                                        .<Object>flatMap(Allowance::size)
                                        .orElse(""))
                        .right(),
                new Column<EObject>(
                                MESSAGES.get("target.largestU"),
                                100,
                                source -> allowance(source)
                                        .<Object>flatMap(Allowance::standardUncertainty)
                                        .orElse(""))
                        .right(),
                new Column<EObject>(
                        MESSAGES.get("unit"),
                        60,
                        source -> state.figures()
                                .input(input(source))
                                .map(input -> input.unit().difference().symbol())
                                .orElse("")),
                new Column<EObject>(
                        MESSAGES.get("target.remark"),
                        250,
                        source -> allowance(source)
                                .filter(found -> found.largest().isEmpty())
                                .map(found -> MESSAGES.get(found.matters() ? "target.others" : "target.noEffect"))
                                .orElse("")));
    }

    private static Input input(EObject source) {
        return BudgetEdits.inputOf(source).orElseThrow();
    }

    private Optional<Allowance> allowance(EObject source) {
        return Optional.<Allowance>ofNullable(allowances.get(source));
    }

    @Override
    protected void refresh() {
        List<Object> question = List.of(state.edits().revision(), state.output(), target());
        if (!question.equals(solvedFor)) {
            solvedFor = question;
            allowances = Map.of();
            refusal = Optional.empty();
            Objects.requireNonNull(background).cancel();
            state.figures()
                    .estimate()
                    .ifPresent(estimate -> target().ifPresent(limit -> start(estimate.name(), limit)));
        }
    }

    private void start(String output, double limit) {
        Budget copy = EcoreUtil.copy(state.budget());
        List<EObject> sources = sources();
        Objects.requireNonNull(background)
                .start(
                        title(),
                        PAUSE_MILLISECONDS,
                        monitor -> solve(copy, output, limit, monitor),
                        solved -> {
                            // The budget may have changed while another page was in front.
                            if (solvedFor.getFirst().equals(state.edits().revision())) {
                                allowances = IntStream.range(0, solved.size())
                                        .boxed()
                                        .collect(Collectors.toMap(sources::get, solved::get));
                                show.run();
                            }
                        },
                        refused -> {
                            refusal = Optional.of(refused.getMessage());
                            show.run();
                        });
    }

    private static List<Allowance> solve(Budget budget, String output, double limit, IProgressMonitor monitor) {
        Estimate estimate = Gum.evaluate(budget).requireValid().output(output).orElseThrow();
        monitor.beginTask(MESSAGES.get("page.target"), estimate.contributions().size());
        List<Allowance> solved = new ArrayList<>();
        for (Contribution row : estimate.contributions()) {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            solved.add(Allowance.of(budget, estimate, row, limit));
            monitor.worked(1);
        }
        return solved;
    }
}
