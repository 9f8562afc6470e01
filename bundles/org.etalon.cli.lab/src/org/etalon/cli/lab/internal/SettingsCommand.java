package org.etalon.cli.lab.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.cli.Command;
import org.etalon.cli.Invocation;
import org.etalon.lab.data.DocumentKind;
import org.etalon.lab.register.NumberPattern;
import org.etalon.lab.register.Numbering;
import org.etalon.lab.register.Profile;
import org.etalon.lab.tables.Listings;
import org.etalon.model.calibration.Laboratory;
import org.etalon.model.common.CommonFactory;
import org.etalon.model.common.Label;
import org.etalon.report.certificate.LaboratorySettings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code etalon lab settings}. */
@CommandLine.Command(
        name = "settings",
        description = "Show or change the laboratory's details and its certificate numbers.")
final class SettingsCommand implements Command {

    /** The value of an option that switches something. */
    enum Switch {
        ON,
        OFF
    }

    @Option(names = "--name", paramLabel = "TEXT", description = "The laboratory's name.")
    private @Nullable String name;

    @Option(names = "--name-zh", paramLabel = "TEXT", description = "Its name on Chinese certificates.")
    private @Nullable String nameZh;

    @Option(names = "--address", paramLabel = "TEXT", description = "Its address.")
    private @Nullable String address;

    @Option(names = "--address-zh", paramLabel = "TEXT", description = "Its address on Chinese certificates.")
    private @Nullable String addressZh;

    @Option(names = "--authorization", paramLabel = "TEXT", description = "Its accreditation or authorization.")
    private @Nullable String authorization;

    @Option(names = "--authorization-zh", paramLabel = "TEXT", description = "The same on Chinese certificates.")
    private @Nullable String authorizationZh;

    @Option(names = "--contact", paramLabel = "TEXT", description = "Its telephone number or e-mail address.")
    private @Nullable String contact;

    @Option(
            names = "--authorization-number",
            paramLabel = "TEXT",
            description = "The number of its authorization to verify.")
    private @Nullable String authorizationNumber;

    @Option(names = "--telephone", paramLabel = "TEXT", description = "For the cover of a verification document.")
    private @Nullable String telephone;

    @Option(names = "--fax", paramLabel = "TEXT", description = "Likewise.")
    private @Nullable String fax;

    @Option(names = "--postcode", paramLabel = "TEXT", description = "Likewise.")
    private @Nullable String postcode;

    @Option(names = "--email", paramLabel = "TEXT", description = "Likewise.")
    private @Nullable String email;

    @Option(
            names = "--country",
            paramLabel = "CODE",
            description = "Its country's two letters, such as CN, which a DCC states.")
    private @Nullable String country;

    @Option(
            names = "--logo",
            paramLabel = "PICTURE",
            description = "A PNG or JPEG file; an empty name removes the logo.")
    private @Nullable String logo;

    @Option(
            names = "--pattern",
            paramLabel = "PATTERN",
            description = "How certificates are numbered, such as P{yyyy}-{nnnn}.")
    private @Nullable String pattern;

    @Option(
            names = "--next",
            paramLabel = "N",
            description = "The counter with which a series that has not begun starts.")
    private @Nullable Long next;

    @Option(
            names = "--verification-pattern",
            paramLabel = "PATTERN",
            description = "As --pattern, for verification certificates.")
    private @Nullable String verificationPattern;

    @Option(names = "--verification-next", paramLabel = "N", description = "As --next, for those.")
    private @Nullable Long verificationNext;

    @Option(
            names = "--notice-pattern",
            paramLabel = "PATTERN",
            description = "As --pattern, for notices of a failed verification.")
    private @Nullable String noticePattern;

    @Option(names = "--notice-next", paramLabel = "N", description = "As --next, for those.")
    private @Nullable Long noticeNext;

    @Option(
            names = "--procedure-control",
            paramLabel = "on|off",
            description = "Whether a procedure that is not approved stands against issuing.")
    private @Nullable Switch procedureControl;

    @Option(names = "--lang", paramLabel = "zh|en", description = "The language in which certificates are issued.")
    private @Nullable Language language;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private Author author = new Author();

    @Override
    public void run(Invocation invocation) {
        Profile profile = author.open(invocation).profile();
        Laboratory details = changed(profile.details());
        renumber(profile.numbering(DocumentKind.CALIBRATION_CERTIFICATE), pattern, next);
        renumber(profile.numbering(DocumentKind.VERIFICATION_CERTIFICATE), verificationPattern, verificationNext);
        renumber(profile.numbering(DocumentKind.VERIFICATION_NOTICE), noticePattern, noticeNext);
        Optional.<Switch>ofNullable(procedureControl)
                .ifPresent(state -> profile.setControlsProcedures(state == Switch.ON));
        profile.setDetails(details);
        Optional.<Language>ofNullable(language).ifPresent(profile::setLanguage);
        if (json) {
            invocation.print(Output.object(Listings.profile(), profile));
        } else {
            Output.describe(invocation, Listings.profile(), profile);
        }
    }

    private static void renumber(Numbering numbering, @Nullable String text, @Nullable Long counter) {
        if (text != null || counter != null) {
            numbering.set(
                    text == null ? numbering.pattern() : new NumberPattern(text),
                    counter == null ? OptionalLong.empty() : OptionalLong.of(counter));
        }
    }

    private Laboratory changed(Laboratory details) {
        details.setName(label(details.getName(), name, nameZh));
        details.setAddress(label(details.getAddress(), address, addressZh));
        details.setAuthorization(label(details.getAuthorization(), authorization, authorizationZh));
        Given.text(contact, details::setContact);
        Given.text(authorizationNumber, details::setAuthorizationNumber);
        Given.text(telephone, details::setTelephone);
        Given.text(fax, details::setFax);
        Given.text(postcode, details::setPostcode);
        Given.text(email, details::setEmail);
        Optional.<String>ofNullable(country).ifPresent(code -> details.setCountry(Profile.country(code)));
        String picture = logo;
        if (picture != null) {
            details.setLogo(picture.isEmpty() ? null : LaboratorySettings.logo(Path.of(picture)));
        }
        return details;
    }

    private static @Nullable Label label(@Nullable Label old, @Nullable String english, @Nullable String chinese) {
        Label label = old == null ? CommonFactory.eINSTANCE.createLabel() : old;
        Given.text(english, label::setEn);
        Given.text(chinese, label::setZh);
        return label.getEn() == null && label.getZh() == null ? null : label;
    }
}
