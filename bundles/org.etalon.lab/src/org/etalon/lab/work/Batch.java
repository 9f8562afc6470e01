package org.etalon.lab.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.etalon.base.BadInputException;
import org.etalon.base.Text;

/** Does one thing to several records, so that one that is refused does not stop the rest. */
public final class Batch {

    private Batch() {}

    /** @throws BadInputException after the last, with a line for each that was refused */
    public static <T> void each(List<? extends T> records, Consumer<T> work) {
        List<Text> refusals = new ArrayList<>();
        for (T record : records) {
            try {
                work.accept(record);
            } catch (BadInputException e) {
                refusals.add(e.text());
            }
        }
        if (!refusals.isEmpty()) {
            throw new BadInputException(language ->
                    refusals.stream().map(refusal -> refusal.in(language)).collect(Collectors.joining("\n")));
        }
    }
}
