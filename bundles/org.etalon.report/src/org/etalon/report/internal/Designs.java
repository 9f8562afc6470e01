package org.etalon.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.birt.report.engine.api.EngineException;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.engine.ir.Report;
import org.eclipse.birt.report.model.api.DesignFileException;
import org.eclipse.birt.report.model.api.IModuleOption;
import org.eclipse.birt.report.model.api.IResourceLocator;
import org.eclipse.birt.report.model.api.ModuleHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.activity.SemanticException;
import org.eclipse.birt.report.model.api.elements.DesignChoiceConstants;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Messages;
import org.etalon.report.Format;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Opens designs, and says what is wrong with one. */
final class Designs {

    private Designs() {}

    /**
     * A design, ready to run.
     *
     * @param missing the pictures that BIRT has asked for in vain, such as a background
     * @param translation the engine's own form of it, once it has run
     */
    record Opened(IReportRunnable design, List<String> missing, AtomicReference<@Nullable Report> translation) {

        Report translated(Supplier<Report> translator) {
            Report known = translation.get();
            if (known == null) {
                known = translator.get();
                translation.set(known);
            }
            return known;
        }
    }

    static Opened open(IReportEngine engine, Template template) {
        requireWellFormed(template, template.design());
        List<String> missing = new ArrayList<>();
        try (InputStream in = template.design().openStream()) {
            IReportRunnable design = engine.openReportDesign(
                    template.design().toString(),
                    in,
                    new HashMap<>(Map.of(
                            IModuleOption.RESOURCE_LOCATOR_KEY,
                            new Locator(template, missing),
                            IModuleOption.PARSER_SEMANTIC_CHECK_KEY,
                            false)));
            Pictures.redirect(template, design.getDesignHandle());
            return new Opened(design, missing, new AtomicReference<>());
        } catch (IOException | EngineException | SemanticException e) {
            throw fault(template, e);
        }
    }

    /** In a PDF's fixed layout, a row's height cuts off what does not fit. In the other, it is only the least height. */
    static void layOut(IReportRunnable design, Format format) {
        try {
            ((ReportDesignHandle) design.getDesignHandle())
                    .setLayoutPreference(
                            format == Format.PDF
                                    ? DesignChoiceConstants.REPORT_LAYOUT_PREFERENCE_AUTO_LAYOUT
                                    : DesignChoiceConstants.REPORT_LAYOUT_PREFERENCE_FIXED_LAYOUT);
        } catch (SemanticException e) {
            throw new IllegalStateException(e);
        }
    }

    /** BIRT wraps the telling cause in several vague ones. */
    static BadInputException fault(Template template, Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null
                && !(cause instanceof DesignFileException)
                && !(cause instanceof BadInputException)) {
            cause = cause.getCause();
        }
        if (cause instanceof BadInputException refusal) {
            return refusal;
        }
        if (cause instanceof VirtualMachineError error) {
            throw error;
        }
        return template.fault(
                String.valueOf(cause instanceof DesignFileException ? cause : cause.getMessage())
                        .strip(),
                failure);
    }

    /** A laboratory's file is checked for a document type, which could make BIRT open another address. */
    private static void requireWellFormed(Template template, URL file) {
        if (!file.getProtocol().equals("file")) {
            return;
        }
        try (InputStream in = file.openStream()) {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(in, new DefaultHandler());
        } catch (SAXParseException e) {
            throw template.fault(
                    Messages.of(Designs.class)
                            .text("atLine", file.getPath().replaceFirst(".*/", ""), e.getLineNumber(), e.getMessage()),
                    e);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw fault(template, e);
        }
    }

    @NonNullByDefault({})
    private record Locator(Template template, List<String> missing) implements IResourceLocator {

        @Override
        public URL findResource(ModuleHandle module, String name, int type) {
            if (type == IMAGE && name != null) {
                URL picture = Pictures.find(template, name).orElse(null);
                if (picture == null) {
                    missing.add(name);
                }
                return picture;
            }
            List<URL> found = name == null ? List.of() : template.find(name);
            if (type == LIBRARY
                    && !found.isEmpty()
                    && !found.getFirst().getPath().endsWith(".js")) {
                requireWellFormed(template, found.getFirst());
            }
            return found.isEmpty() ? null : found.getFirst();
        }

        @Override
        @SuppressWarnings("rawtypes")
        public URL findResource(ModuleHandle module, String name, int type, Map context) {
            return findResource(module, name, type);
        }
    }
}
