package org.etalon.report.internal;

import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.impl.ReportEngine;
import org.eclipse.birt.report.engine.api.impl.RunAndRenderTask;

/** BIRT's task, which translates a design only once. Doing so for every report takes two fifths of its time. */
final class RenderTask extends RunAndRenderTask {

    private final Designs.Opened opened;

    RenderTask(IReportEngine engine, Designs.Opened opened) {
        super((ReportEngine) engine, opened.design());
        this.opened = opened;
    }

    @Override
    protected void prepareDesign() {
        super.prepareDesign();
        // A design that changes itself as it is prepared has been copied, and is translated anew.
        if (executionContext.getRunnable() == opened.design()) {
            executionContext.setReport(opened.translated(executionContext::getReport));
        }
    }
}
