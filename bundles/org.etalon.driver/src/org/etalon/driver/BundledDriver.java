package org.etalon.driver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Map;
import org.etalon.driver.model.DriverDocument;
import org.osgi.framework.BundleContext;

/** The service of a bundle that holds no Java: its driver is the file {@code NAME.driver}, named by the component. */
public final class BundledDriver extends DeclaredDriver {

    public BundledDriver(BundleContext context, Map<String, Object> properties) {
        super(read(context, properties.get("name") + "." + DriverDocuments.EXTENSION));
    }

    private static DriverDocument read(BundleContext context, String file) {
        URL url = context.getBundle().getEntry(file);
        if (url == null) {
            throw DriverCheck.MESSAGES.badInput(
                    "file.missing", context.getBundle().getSymbolicName(), file);
        }
        try (InputStream in = url.openStream()) {
            return DriverDocuments.read(in, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
