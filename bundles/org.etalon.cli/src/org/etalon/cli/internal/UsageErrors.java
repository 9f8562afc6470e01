package org.etalon.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Puts picocli's complaints into the user's language. It words them in English only, and several have no type of their
 * own, so each is recognized by its English message, which is picocli's wording. Any other is passed on as it is.
 */
final class UsageErrors {

    private static final Messages MESSAGES = Messages.of(UsageErrors.class);
    private static final String BLANK = "\0";

    /** The keys of the sentences and of the phrases within them. The first that fits is taken. */
    private static final List<String> KEYS = List.of("""
            missingValue missingParameter missingParameters missingOption missingOptions missingBoth otherOption
            unknownWithin unknownOption unknownOptions unmatchedOne unmatchedSeveral invalid repeated takesNoValue
            notPair solutions meantThree meantTwo meantOne notDouble notInt notLong notBoolean
            notConvertible notAmong option positional""".split("\\s+"));

    private UsageErrors() {}

    static String message(ParameterException error) {
        return translate(String.valueOf(error.getMessage()));
    }

    /** The commands or options that resemble a mistyped one, as lines. */
    static List<String> suggestions(ParameterException error) {
        StringWriter english = new StringWriter();
        UnmatchedArgumentException.printSuggestions(error, new PrintWriter(english, true));
        return english.toString().lines().map(UsageErrors::translate).toList();
    }

    private static String translate(String english) {
        if (Language.current() == Language.EN) {
            return english;
        }
        for (String key : KEYS) {
            String wording = MESSAGES.text("usage." + key, BLANK, BLANK, BLANK).in(Language.EN);
            String pattern = Pattern.quote(wording).replace(BLANK, "\\E(.*?)\\Q");
            Matcher match = Pattern.compile(pattern, Pattern.DOTALL).matcher(english);
            if (match.matches()) {
                return MESSAGES.get(
                        "usage." + key,
                        IntStream.rangeClosed(1, match.groupCount())
                                .mapToObj(match::group)
                                .map(UsageErrors::translate)
                                .toArray());
            }
        }
        return english;
    }
}
