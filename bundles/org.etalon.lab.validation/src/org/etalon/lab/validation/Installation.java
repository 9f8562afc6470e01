package org.etalon.lab.validation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etalon.base.Services;
import org.etalon.lab.data.Digest;
import org.etalon.lab.validation.ValidationRun.Fact;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Says which software a validation speaks for. */
final class Installation {

    private Installation() {}

    static List<Fact> facts() {
        Bundle own = FrameworkUtil.getBundle(Installation.class);
        List<Bundle> bundles = Stream.of(FrameworkUtil.getBundle(Services.class)
                        .getBundleContext()
                        .getBundles())
                .sorted(Comparator.comparing(Installation::name))
                .toList();
        return List.of(
                new Fact("version", own.getVersion().toString()),
                new Fact(
                        "plugins",
                        bundles.stream()
                                .filter(bundle -> bundle.getLocation().startsWith("etalon-plugin:"))
                                .map(Installation::name)
                                .collect(Collectors.joining(", "))),
                new Fact(
                        "fingerprint",
                        Digest.ofFields(bundles.stream().map(Installation::name).toArray())),
                new Fact("java", System.getProperty("java.vm.name") + " " + Runtime.version()),
                new Fact(
                        "system",
                        Stream.of("os.name", "os.version", "os.arch")
                                .map(System::getProperty)
                                .collect(Collectors.joining(" "))),
                new Fact("user", System.getProperty("user.name")));
    }

    private static String name(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }
}
