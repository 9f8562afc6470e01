package org.etalon.ui.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.etalon.ui.widgets.Fonts;
import org.etalon.ui.widgets.Icon;
import org.etalon.ui.widgets.Mark;
import org.etalon.ui.widgets.StatusLine;

/** The tinted part of the status line, for what {@link StatusLine#pin} keeps in sight. */
final class PinnedNotice extends ContributionItem {

    private Optional<Mark> shown = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void fill(Composite parent) {
        CLabel label = new CLabel(parent, SWT.NONE);
        label.setFont(Fonts.bold());
        StatusLineLayoutData data = new StatusLineLayoutData();
        label.setLayoutData(data);
        Runnable show = () -> {
            label.setText(shown.map(Mark::message).orElse("").replace("&", "&&"));
            shown.ifPresent(mark -> label.setImage(Icon.of(mark.severity()).image()));
            label.setVisible(shown.isPresent());
            shown.ifPresent(mark -> label.setBackground(mark.tint()));
            data.widthHint = shown.isPresent() ? label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x : 0;
            parent.layout();
        };
        show.run();
        StatusLine.pinIn(mark -> {
            if (!label.isDisposed() && !mark.equals(shown)) {
                shown = mark;
                show.run();
            }
        });
    }
}
