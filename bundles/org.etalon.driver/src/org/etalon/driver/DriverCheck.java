package org.etalon.driver;

import static org.etalon.driver.Literals.given;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.BadInputException;
import org.etalon.base.Finding;
import org.etalon.base.Messages;
import org.etalon.driver.model.BasisWord;
import org.etalon.driver.model.Channel;
import org.etalon.driver.model.DriverDocument;
import org.etalon.driver.model.DriverPackage;
import org.etalon.driver.model.ErrorReply;
import org.etalon.driver.model.Option;
import org.etalon.driver.model.StatusWord;
import org.etalon.driver.model.UnitWord;
import org.etalon.driver.model.Word;
import org.etalon.instrument.Kind;
import org.etalon.instrument.SerialLine;

/** Finds all that keeps a document from being a driver. What passes here cannot make the interpreter stumble. */
public final class DriverCheck {

    static final Messages MESSAGES = Messages.of(DriverCheck.class);

    private static final int MOST_PARTS = 2000;
    private static final int MOST_CHANNELS = 32;
    private static final int MOST_COMMANDS = 200;
    private static final int LONGEST_TEXT = 250;
    private static final int SHORTEST_TIMEOUT = 50;
    private static final int LONGEST_TIMEOUT = 30_000;
    private static final String NAME = "[a-z][a-z0-9-]{0,39}";

    /** Settings of the cable and of a run. */
    private static final Set<String> RESERVED = Set.of("serial", "tcp", "line", "basis", "gpib", "rts");

    /** Units are parsed once, but comparing their dimensions at every reading would still cost. */
    private static final Map<String, Optional<Kind>> KINDS = new ConcurrentHashMap<>();

    private final DriverDocument document;
    private final List<Finding> findings = new ArrayList<>();

    private DriverCheck(DriverDocument document) {
        this.document = document;
    }

    /** Each finding has its place in the document. Later kinds of error are looked for once the earlier are mended. */
    public static List<Finding> of(DriverDocument document) {
        DriverCheck check = new DriverCheck(document);
        if (check.isReadable()) {
            check.head();
            check.words();
            check.findings.addAll(CommandCheck.of(new Protocol(document)));
        }
        return check.findings;
    }

    /** Whether the document is small and sound enough for its shapes to be tried. */
    static boolean isReadable(DriverDocument document) {
        return new DriverCheck(document).isReadable();
    }

    private boolean isReadable() {
        limits();
        if (findings.isEmpty()) {
            options();
            errors();
        }
        return findings.isEmpty();
    }

    static void require(DriverDocument document) {
        for (Finding finding : of(document)) {
            if (finding.severity() == Finding.Severity.ERROR) {
                throw new BadInputException(finding.message());
            }
        }
    }

    static boolean measures(String unit, @Nullable Kind kind) {
        return !unit.isEmpty()
                && kind != null
                && KINDS.computeIfAbsent(unit, Kind::of).orElse(null) == kind;
    }

    private void limits() {
        List<EObject> parts = new ArrayList<>(List.of(document));
        document.eAllContents().forEachRemaining(parts::add);
        if (parts.size() > MOST_PARTS
                || document.getChannels().size() > MOST_CHANNELS
                || document.getCommands().size() > MOST_COMMANDS) {
            error(document, "limit.parts", MOST_CHANNELS, MOST_COMMANDS, MOST_PARTS);
            return;
        }
        for (EObject part : parts) {
            for (EAttribute attribute : part.eClass().getEAllAttributes()) {
                if (attribute != DriverPackage.Literals.DRIVER_DOCUMENT__NOTES
                        && part.eGet(attribute) instanceof String text
                        && text.length() > LONGEST_TEXT) {
                    error(part, "limit.text", attribute.getName(), text.substring(0, 20), LONGEST_TEXT);
                }
            }
        }
    }

    private void options() {
        Set<String> keys = new HashSet<>(RESERVED);
        if (document.getChannels().size() > 1) {
            keys.add(given(document.getChannelSetting()));
        }
        for (Option option : document.getOptions()) {
            String key = given(option.getKey());
            if (!key.matches(NAME) || Field.named(key).isPresent() || !keys.add(key)) {
                error(option, "option.key", key);
            } else if (!Options.choices(option).stream().allMatch(choice -> choice.matches("[\\w.+-]+"))) {
                error(option, "option.choices", key);
            } else if (option.getMinimum() < 0 || option.getDigits() < 0 || option.getDigits() > 9) {
                error(option, "option.range", key);
            } else if (!Options.setting(option)
                    .check()
                    .test(Options.setting(option).defaultValue())) {
                error(option, "option.initial", key, Options.setting(option).allowed());
            }
        }
    }

    /** An error reply without fixed text would swallow every other reply. */
    private void errors() {
        Set<String> keys = document.getOptions().stream()
                .map(option -> given(option.getKey()))
                .collect(Collectors.toSet());
        for (ErrorReply error : document.getErrors()) {
            try {
                Shape shape = Shape.parse(given(error.getReply()), keys);
                if (shape.parts().stream().noneMatch(Shape.Fixed.class::isInstance)
                        || !shape.fields().stream().allMatch(Field::isIgnored)) {
                    error(error, "error.shape", given(error.getReply()));
                }
            } catch (BadInputException e) {
                error(error, "error.at", given(error.getReply()), e.text());
            }
        }
    }

    private void head() {
        if (!given(document.getFamily()).matches(NAME)) {
            error(document, "family.name", given(document.getFamily()));
        }
        try {
            SerialLine.parse(given(document.getLine()));
        } catch (BadInputException e) {
            findings.add(Finding.error(e.text(), document));
        }
        if (document.getTimeout() < SHORTEST_TIMEOUT || document.getTimeout() > LONGEST_TIMEOUT) {
            error(document, "timeout", SHORTEST_TIMEOUT, LONGEST_TIMEOUT);
        }
        if (given(document.getPrefixes()).matches(".*[-+.\\d].*")) {
            error(document, "prefixes");
        }
        if (Stream.of(document.getOverload(), document.getVentedBelow())
                .anyMatch(limit -> limit != null && limit.signum() <= 0)) {
            error(document, "limit.positive");
        }
        String setting = given(document.getChannelSetting());
        if (document.getChannels().isEmpty()) {
            error(document, "channel.none");
        } else if (document.getChannels().size() > 1 && (!setting.matches(NAME) || RESERVED.contains(setting))) {
            error(document, "option.key", setting);
        }
        Set<String> names = new HashSet<>();
        for (Channel channel : document.getChannels()) {
            String name = given(channel.getName());
            if (!name.matches("[\\w.+-]+") || !names.add(name)) {
                error(channel, "channel.name", name);
            }
        }
    }

    private void words() {
        for (Field field : Field.values()) {
            Set<String> seen = new HashSet<>();
            for (Word word : Protocol.listed(document, field)) {
                String text = given(word.getText());
                if (!text.matches("[ -~]+") || !seen.add(text)) {
                    error(word, "word.text", text, field);
                } else if (word instanceof UnitWord unit
                        && document.getChannels().stream()
                                .noneMatch(channel -> measures(given(unit.getUnit()), channel.getKind()))) {
                    error(word, "word.unit", text, given(unit.getUnit()));
                } else if (word instanceof UnitWord unit && !CommandCheck.isPlain(given(unit.getUnit()))) {
                    error(word, "unit.basis", given(unit.getUnit()));
                } else if ((word instanceof StatusWord status && status.getStatus() == null)
                        || (word instanceof BasisWord basis && basis.getBasis() == null)) {
                    error(word, "word.meaning", text, field);
                }
            }
        }
    }

    private void error(EObject place, String key, Object... arguments) {
        findings.add(Finding.error(MESSAGES.text(key, arguments), place));
    }
}
