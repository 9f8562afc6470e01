package org.etalon.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.etalon.base.Text;

/** The agendas of all the devices as one sequence, in which what they have in common is done once. */
record Schedule(List<Stage> stages) {

    /** One device's share in a stage: its entry, and that entry's place in its own agenda. */
    record Share(int device, int index, Agenda.Entry entry) {}

    /** A step that is done for some devices together. */
    record Stage(List<Share> shares) {

        Text title() {
            return shares.getFirst().entry().title();
        }
    }

    static Schedule of(List<List<Agenda.Entry>> agendas) {
        int[] next = new int[agendas.size()];
        List<Stage> stages = new ArrayList<>();
        for (List<Share> heads = heads(agendas, next); !heads.isEmpty(); heads = heads(agendas, next)) {
            List<Share> waiting = heads;
            // A step waits if another device will come to it later, so that they do it together.
            Agenda.Entry chosen = waiting.stream()
                    .map(Share::entry)
                    .filter(entry -> waiting.stream().noneMatch(other -> comesLater(entry, other, agendas)))
                    .findFirst()
                    .orElse(waiting.getFirst().entry());
            List<Share> shares = waiting.stream()
                    .filter(head -> head.entry().goesWith(chosen))
                    .toList();
            shares.forEach(share -> next[share.device()]++);
            stages.add(new Stage(shares));
        }
        return new Schedule(List.copyOf(stages));
    }

    private static List<Share> heads(List<List<Agenda.Entry>> agendas, int[] next) {
        return IntStream.range(0, next.length)
                .filter(device -> next[device] < agendas.get(device).size())
                .mapToObj(device ->
                        new Share(device, next[device], agendas.get(device).get(next[device])))
                .toList();
    }

    private static boolean comesLater(Agenda.Entry entry, Share head, List<List<Agenda.Entry>> agendas) {
        return !head.entry().goesWith(entry)
                && agendas.get(head.device()).stream().skip(head.index()).anyMatch(entry::goesWith);
    }

    List<Text> titles() {
        return stages.stream().map(Stage::title).toList();
    }
}
