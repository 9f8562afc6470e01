package org.etalon.report.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.etalon.base.Language;
import org.etalon.base.Messages;
import org.etalon.base.Text;
import org.etalon.quantity.Numbers;
import org.etalon.report.Chart;
import org.etalon.report.Format;
import org.etalon.report.Markup;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;

/** What a template's expressions see in one rendering: its data and a few functions. Data is never run as script. */
final class Binding {

    private static final Messages MESSAGES = Messages.of(Binding.class);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\r\\uFE00-\\uFE0F]");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private static final Pattern MINUS = Pattern.compile("(?<=^|[\\s\\u00a0(\\[（，：～≥≤])-(?=\\d)");

    private final Template template;
    private final Language language;
    private final Format format;
    private final Properties words;
    private @Nullable RuntimeException failure;

    Binding(Template template, Language language, Format format) {
        this.template = template;
        this.language = language;
        this.format = format;
        this.words = template.words(language);
    }

    Map<String, Object> globals(Map<String, ?> data) {
        Map<String, Object> globals = new HashMap<>();
        // BIRT keeps the name "data" for itself.
        globals.put("doc", new Node(data, "doc"));
        globals.put("say", function(arguments -> fill(pattern(arguments.getFirst()), arguments, Function.identity())));
        globals.put(
                "sayHtml",
                function(arguments -> fill(
                        Markup.withSymbols(Text.of(pattern(arguments.getFirst())))
                                .html(language),
                        arguments,
                        this::escaped)));
        globals.put("html", function(arguments -> escaped(arguments.getFirst())));
        globals.put(
                Pictures.FUNCTION,
                function(arguments -> toScript(Pictures.read(template, arguments.getFirst()), Pictures.FUNCTION)));
        return globals;
    }

    /** BIRT turns an exception into a note in the report and carries on, so the first is kept here. */
    void rethrow() {
        if (failure != null) {
            throw failure;
        }
    }

    private <T> T watched(Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            failure = failure == null ? e : failure;
            throw e;
        }
    }

    private String escaped(String text) {
        return Markup.join(Text.of(text)).html(language);
    }

    private String pattern(String key) {
        String pattern = words.getProperty(key);
        if (pattern == null) {
            throw template.fault(MESSAGES.text("noWords", key), null);
        }
        return printable(pattern, key);
    }

    private static String fill(String pattern, List<String> arguments, Function<String, String> encoding) {
        return PLACEHOLDER.matcher(pattern).replaceAll(match -> {
            // A laboratory's own sentence may hold braces that are no placeholder.
            int index = 1 + Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(
                    index < arguments.size() ? encoding.apply(arguments.get(index)) : match.group());
        });
    }

    private Scriptable function(Function<List<String>, Object> body) {
        return new BaseFunction() {
            private static final long serialVersionUID = 1;

            @Override
            public Object call(
                    @Nullable Context context,
                    @Nullable Scriptable scope,
                    @Nullable Scriptable self,
                    Object @Nullable [] arguments) {
                return watched(() -> body.apply(Stream.of(Objects.requireNonNull(arguments))
                        .map(Context::toString)
                        .toList()));
            }
        };
    }

    private String printable(String text, String place) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        String clean =
                CONTROL.matcher(INVISIBLE.matcher(composed).replaceAll("")).replaceAll(" ");
        if (format != Format.PDF) {
            return clean;
        }
        Fonts.get().require(clean, place);
        return Fonts.get().having('−').isPresent() ? MINUS.matcher(clean).replaceAll("−") : clean;
    }

    private Object toScript(@Nullable Object value, String place) {
        return switch (value) {
            case null -> "";
            case String text -> printable(text, place);
            case Markup markup -> printable(markup.html(language), place);
            case Text text -> printable(text.in(language), place);
            case BigDecimal number -> Numbers.text(number);
            case LocalDate day -> day.toString();
            case Integer number -> number;
            case Boolean flag -> flag;
            case byte[] picture -> Context.javaToJS(picture, scope());
            case Chart chart -> toScript(chart.png(language), place);
            case Optional<?> optional -> optional.isPresent() ? toScript(optional.get(), place) : "";
            case Supplier<?> supplier -> toScript(supplier.get(), place);
            case Map<?, ?> map -> new Node(map, place);
            case List<?> list ->
                Context.getCurrentContext()
                        .newArray(
                                scope(),
                                IntStream.range(0, list.size())
                                        .mapToObj(i -> toScript(list.get(i), place + "[" + i + "]"))
                                        .toArray());
            default ->
                throw new IllegalArgumentException(
                        place + " cannot be printed: " + value.getClass().getName());
        };
    }

    private static Scriptable scope() {
        return ScriptRuntime.getTopCallScope(Context.getCurrentContext());
    }

    /** A map as a script object. Reading a field that it lacks is an error, where JavaScript would print nothing. */
    private final class Node extends NativeObject {

        private static final long serialVersionUID = 1;

        private final transient Map<?, ?> fields;
        private final transient Map<String, Object> converted = new HashMap<>();
        private final String place;

        Node(Map<?, ?> fields, String place) {
            this.fields = fields;
            this.place = place;
        }

        @Override
        public String getClassName() {
            return "Fields";
        }

        @Override
        public boolean has(@Nullable String name, @Nullable Scriptable start) {
            return fields.containsKey(name);
        }

        @Override
        public Object get(@Nullable String name, @Nullable Scriptable start) {
            return watched(() -> {
                if (name == null || !fields.containsKey(name)) {
                    throw template.fault(MESSAGES.text("noField", place, name, fields.keySet()), null);
                }
                return converted.computeIfAbsent(name, key -> toScript(fields.get(key), place + "." + key));
            });
        }

        @Override
        public Object[] getIds() {
            return fields.keySet().toArray();
        }

        @Override
        public Object getDefaultValue(@Nullable Class<?> hint) {
            return get("text", this);
        }
    }
}
