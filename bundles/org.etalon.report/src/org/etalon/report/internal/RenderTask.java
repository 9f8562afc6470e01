package org.etalon.report.internal;

import org.eclipse.birt.report.engine.api.EngineException;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.impl.ReportEngine;
import org.eclipse.birt.report.engine.api.impl.RunAndRenderTask;
import org.eclipse.birt.report.engine.emitter.CompositeContentEmitter;
import org.eclipse.birt.report.engine.emitter.IContentEmitter;
import org.etalon.report.Format;

/** BIRT's task, which translates a design only once. Doing so for every report takes two fifths of its time. */
final class RenderTask extends RunAndRenderTask {

    private final Designs.Opened opened;

    RenderTask(IReportEngine engine, Designs.Opened opened) {
        super((ReportEngine) engine, opened.design());
        this.opened = opened;
    }

    @Override
    protected IContentEmitter createContentEmitter() throws EngineException {
        IContentEmitter writer = super.createContentEmitter();
        if (!Format.PDF.extension().equals(renderOptions.getOutputFormat())) {
            return writer;
        }
        CompositeContentEmitter both = new CompositeContentEmitter(Format.PDF.extension());
        both.addEmitter(new LineEnds());
        both.addEmitter(writer);
        return both;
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
