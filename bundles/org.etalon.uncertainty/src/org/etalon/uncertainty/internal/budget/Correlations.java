package org.etalon.uncertainty.internal.budget;

import static org.etalon.uncertainty.internal.budget.Findings.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etalon.base.BadInputException;
import org.etalon.model.budget.Correlation;
import org.etalon.model.budget.Observations;
import org.etalon.uncertainty.gum.ComponentEstimate;
import org.etalon.uncertainty.gum.InputEstimate;
import org.etalon.uncertainty.internal.budget.Cluster.Member;
import org.etalon.uncertainty.internal.math.Cholesky;

/**
 * Checks a budget's correlations and sorts them into clusters. A stated coefficient is that of two whole inputs. A
 * correlation without one says that the inputs were read at the same moments (JCGM 100:2008, 5.2.3), and joins their
 * readings alone.
 */
final class Correlations {

    private record Link(int first, int second, Correlation source) {

        boolean isStated() {
            return source.getCoefficient() != null;
        }
    }

    private final Parts parts;
    private final List<InputEstimate> inputs;
    private final Findings findings;
    private final Set<String> declared;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Set<Integer> pairs = new HashSet<>();
    private final Partition joined;
    private final Partition simultaneous;

    Correlations(Parts parts, List<InputEstimate> inputs, Findings findings) {
        this.parts = parts;
        this.inputs = inputs;
        this.findings = findings;
        declared = parts.inputs().stream()
                .map(input -> Parts.qualified(input, input.getName()))
                .collect(Collectors.toCollection(HashSet::new));
        for (int i = 0; i < inputs.size(); i++) {
            indices.put(inputs.get(i).name(), i);
        }
        joined = new Partition(inputs.size());
        simultaneous = new Partition(inputs.size());
    }

    List<Cluster> clusters() {
        List<Link> links = new ArrayList<>();
        for (Correlation correlation : parts.correlations()) {
            try {
                link(correlation).ifPresent(links::add);
            } catch (BadInputException e) {
                findings.error(e.text(), correlation);
            }
        }
        List<Cluster> clusters = new ArrayList<>();
        links.stream()
                .collect(
                        Collectors.groupingBy(link -> joined.root(link.first), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(group -> cluster(group).ifPresent(clusters::add));
        return clusters;
    }

    /** Empty if an input has errors of its own. */
    private Optional<Link> link(Correlation correlation) {
        int first = indexOf(Parts.qualified(correlation, correlation.getFirst()));
        int second = indexOf(Parts.qualified(correlation, correlation.getSecond()));
        BigDecimal coefficient = correlation.getCoefficient();
        if (coefficient != null && coefficient.abs().compareTo(BigDecimal.ONE) > 0) {
            throw MESSAGES.badInput("correlation.range", coefficient);
        }
        if (first < 0 || second < 0) {
            return Optional.empty();
        }
        if (first == second) {
            throw MESSAGES.badInput("correlation.self");
        }
        if (!pairs.add(Math.min(first, second) * inputs.size() + Math.max(first, second))) {
            throw MESSAGES.badInput("correlation.twice");
        }
        if (coefficient == null) {
            if (readings(first).count() != readings(second).count()) {
                throw MESSAGES.badInput("correlation.readings");
            }
            simultaneous.join(first, second);
        } else if (coefficient.signum() == 0) {
            return Optional.empty();
        }
        joined.join(first, second);
        return Optional.of(new Link(first, second, correlation));
    }

    private int indexOf(String name) {
        if (!declared.contains(name)) {
            throw MESSAGES.badInput("correlation.unknown", name);
        }
        int index = indices.getOrDefault(name, -1);
        if (index >= 0 && inputs.get(index).input().getBudget() != null) {
            throw MESSAGES.badInput("correlation.linked", name);
        }
        return index;
    }

    private Readings readings(int input) {
        List<Observations> all =
                InputReader.observations(inputs.get(input).input().getComponents());
        if (all.size() != 1) {
            throw MESSAGES.badInput("correlation.readings");
        }
        return new Readings(all.getFirst());
    }

    private Member member(int input, boolean readingsOnly) {
        return Member.of(
                input,
                inputs.get(input).components().stream()
                        .filter(each -> each.counts() && each.size() > 0)
                        .filter(each -> !readingsOnly || each.component() instanceof Observations)
                        .toList());
    }

    private Optional<Cluster> cluster(List<Link> links) {
        int root = joined.root(links.getFirst().first);
        boolean readingsOnly = links.stream().noneMatch(Link::isStated);
        List<Member> members = IntStream.range(0, inputs.size())
                .filter(input -> joined.root(input) == root)
                .mapToObj(input -> member(input, readingsOnly))
                .toList();
        double[][] matrix = matrix(members, links);
        Optional<double[][]> columns = Cholesky.columns(matrix);
        if (columns.isEmpty()) {
            String names = members.stream()
                    .map(each -> inputs.get(each.input()).name())
                    .limit(20)
                    .collect(Collectors.joining(", "));
            findings.error(MESSAGES.text("correlation.impossible", names), links.getLast().source);
        }
        return columns.map(factor -> new Cluster(members, matrix, factor, sharedDof(members)));
    }

    private double[][] matrix(List<Member> members, List<Link> links) {
        double[][] matrix = new double[members.size()][members.size()];
        int[] places = new int[inputs.size()];
        for (int i = 0; i < members.size(); i++) {
            places[members.get(i).input()] = i;
            matrix[i][i] = 1;
            for (int j = 0; j < i; j++) {
                if (simultaneous.root(members.get(i).input())
                        == simultaneous.root(members.get(j).input())) {
                    matrix[i][j] = observed(members.get(i), members.get(j));
                    matrix[j][i] = matrix[i][j];
                }
            }
        }
        links.stream().filter(Link::isStated).forEach(link -> {
            matrix[places[link.first]][places[link.second]] =
                    link.source.getCoefficient().doubleValue();
            matrix[places[link.second]][places[link.first]] =
                    link.source.getCoefficient().doubleValue();
        });
        return matrix;
    }

    /** The correlation of the readings, diluted by the members' other components. */
    private double observed(Member a, Member b) {
        double parts = member(a.input(), true).standardUncertainty()
                * member(b.input(), true).standardUncertainty();
        return parts == 0
                ? 0
                : readings(a.input()).correlation(readings(b.input()))
                        * parts
                        / (a.standardUncertainty() * b.standardUncertainty());
    }

    private static double sharedDof(List<Member> members) {
        double[] dofs = members.stream()
                .flatMap(member -> member.components().stream())
                .mapToDouble(ComponentEstimate::dof)
                .distinct()
                .toArray();
        boolean single = members.stream().allMatch(member -> member.components().size() <= 1);
        return single && dofs.length == 1 && Double.isFinite(dofs[0]) ? dofs[0] : 0;
    }
}
