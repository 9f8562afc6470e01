package org.etalon.ui.lab;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.lab.register.Appraisal;
import org.etalon.ui.widgets.Banner;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.Widgets;

/** Shows all that is amiss with a record: what stands against issuing it, and every other warning. */
final class AppraisalView {

    private static final Messages MESSAGES = Messages.of(AppraisalView.class);

    /** More than so many lines scroll. */
    private static final int MOST_LINES = 8;

    private static final int SCROLLED_HEIGHT = 260;

    private AppraisalView() {}

    static void create(Composite parent, Appraisal appraisal) {
        Composite body = parent;
        if (appraisal.lacking().size()
                        + appraisal.objections().size()
                        + appraisal.warnings().size()
                > MOST_LINES) {
            Composite frame = Widgets.row(parent, 1);
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(SWT.DEFAULT, SCROLLED_HEIGHT)
                    .applyTo(frame);
            body = Widgets.scrolled(frame);
        }
        list(body, Finding.Severity.ERROR, "appraisal.lacking", appraisal.lacking());
        list(body, Finding.Severity.WARNING, "objections", messages(appraisal.objections()));
        list(body, Finding.Severity.WARNING, "appraisal.warnings", messages(appraisal.warnings()));
        if (appraisal.objections().isEmpty() && appraisal.kind().isPresent()) {
            new Banner(body).show(Mark.info(MESSAGES.get("objections.none")));
        }
    }

    private static List<Text> messages(List<Finding> findings) {
        return findings.stream().map(Finding::message).toList();
    }

    private static void list(Composite parent, Finding.Severity severity, String heading, List<Text> lines) {
        if (!lines.isEmpty()) {
            new Banner(parent)
                    .show(new Mark(
                            severity,
                            MESSAGES.get(heading)
                                    + lines.stream()
                                            .map(line -> "\n• " + line.get())
                                            .collect(Collectors.joining())));
        }
    }
}
