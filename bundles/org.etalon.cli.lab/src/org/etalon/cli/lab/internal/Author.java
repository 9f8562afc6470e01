package org.etalon.cli.lab.internal;

import org.etalon.cli.Invocation;
import org.etalon.lab.register.Lab;
import org.etalon.lab.service.LabService;
import picocli.CommandLine.Option;

/** A picocli mixin: who makes a change. */
final class Author {

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Your name, which the audit trail keeps beside the login.")
    private String name = "";

    Lab open(Invocation invocation) {
        return LabService.of(invocation.laboratory()).open().by(name);
    }

    Lab existing(Invocation invocation) {
        return LabService.of(invocation.laboratory()).existing().by(name);
    }
}
