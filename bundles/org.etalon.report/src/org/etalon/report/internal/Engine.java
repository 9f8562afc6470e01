package org.etalon.report.internal;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportEngineFactory;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.engine.api.IRunAndRenderTask;
import org.eclipse.birt.report.engine.layout.pdf.font.FontMappingManagerFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Text;
import org.etalon.report.Format;
import org.mozilla.javascript.Context;

/** The one BIRT engine. It keeps its font tables in unguarded statics, so it renders one report at a time. */
public final class Engine {

    /** Held, since the logging system forgets the level of a logger that nobody holds. */
    private static final Logger LOG = Logger.getLogger("org.eclipse.birt");

    private static final Map<String, Designs.Opened> DESIGNS = new HashMap<>();
    private static @Nullable IReportEngine engine;

    private Engine() {}

    /** Loads the fonts and the engine on other threads. Whatever fails there fails again, and is reported, in use. */
    public static void prepare() {
        for (Runnable step : List.<Runnable>of(Engine::engine, Fonts::get)) {
            CompletableFuture.runAsync(
                    step,
                    task -> Thread.ofPlatform().daemon().name("Report engine").start(task));
        }
    }

    public static synchronized byte[] render(Template template, Map<String, ?> data, Language language, Format format) {
        Designs.Opened opened = design(template);
        IReportRunnable design = opened.design();
        Designs.layOut(design, format);
        if (format == Format.PDF) {
            // Only now, since starting the engine clears it.
            FontMappingManagerFactory.setCustomFontConfig(Fonts.get().configuration());
        }
        Binding binding = new Binding(template, language, format);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // BIRT joins the thread's context. Compiling an expression to byte code takes longer than its few runs.
        try (Context context = Context.enter()) {
            context.setInterpretedMode(true);
            IRunAndRenderTask task = new RenderTask(engine(), opened);
            try {
                task.setLocale(language.locale());
                task.setAppContext(binding.globals(data));
                task.setRenderOption(Emitters.options(format, out));
                task.run();
                binding.rethrow();
                if (!opened.missing().isEmpty()) {
                    throw Pictures.missing(template, opened.missing().getFirst());
                }
                if (!task.getErrors().isEmpty()) {
                    throw Designs.fault(template, (Throwable) task.getErrors().getFirst());
                }
            } catch (BirtException e) {
                binding.rethrow();
                throw Designs.fault(template, e);
            } finally {
                task.close();
            }
        }
        Object title = data.get("title");
        return Emitters.finish(
                out.toByteArray(),
                format,
                template,
                title instanceof Text text ? text.in(language) : Objects.toString(title, ""),
                language);
    }

    private static Designs.Opened design(Template template) {
        return template.isFixed()
                ? DESIGNS.computeIfAbsent(template.design().toString(), address -> Designs.open(engine(), template))
                : Designs.open(engine(), template);
    }

    private static synchronized IReportEngine engine() {
        IReportEngine started = engine;
        if (started == null) {
            Canvas.withoutDisplay();
            LOG.setLevel(Level.OFF);
            EngineConfig config = new EngineConfig();
            config.setLogConfig(null, Level.OFF);
            started = ((IReportEngineFactory)
                            Platform.createFactoryObject(IReportEngineFactory.EXTENSION_REPORT_ENGINE_FACTORY))
                    .createReportEngine(config);
            engine = started;
        }
        return started;
    }
}
