package org.etalon.run;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.etalon.base.Language;
import org.etalon.base.Text;

/** An operator who types given numbers, does as told and always tries again. With no number left, they give up. */
final class ScriptedOperator implements Operator {

    final List<String> asked = new ArrayList<>();
    private final Deque<String> numbers;
    private final Runnable repair;

    ScriptedOperator(String... numbers) {
        this.numbers = new ArrayDeque<>(List.of(numbers));
        repair = () -> {
            throw new AssertionError(asked.getLast());
        };
    }

    /** Repairs the bench after each failure. */
    ScriptedOperator(Runnable repair) {
        numbers = new ArrayDeque<>();
        this.repair = repair;
    }

    @Override
    public void instruct(Text instruction) {
        asked.add(instruction.in(Language.EN));
    }

    @Override
    public boolean judge(Text check) {
        asked.add(check.in(Language.EN));
        return false;
    }

    @Override
    public BigDecimal read(Text what, String unit) throws InterruptedException {
        asked.add(what.in(Language.EN));
        if (numbers.isEmpty()) {
            throw new InterruptedException();
        }
        return new BigDecimal(numbers.removeFirst());
    }

    /** "=" accepts what is offered. */
    @Override
    public Optional<BigDecimal> readOr(Text what, String unit, Text otherwise) throws InterruptedException {
        if ("=".equals(numbers.peekFirst())) {
            asked.add(what.in(Language.EN));
            numbers.removeFirst();
            return Optional.empty();
        }
        return Optional.of(read(what, unit));
    }

    @Override
    public String name(Text what, String proposed) {
        asked.add(what.in(Language.EN));
        String names = numbers.removeFirst();
        return "=".equals(names) ? proposed : names;
    }

    @Override
    public boolean retry(Text failure) {
        asked.add(failure.in(Language.EN));
        repair.run();
        return true;
    }
}
