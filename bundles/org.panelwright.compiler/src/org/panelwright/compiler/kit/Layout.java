package org.panelwright.compiler.kit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.panelwright.machine.hardware.Address;

/** Gives each merged run its addresses: fixed ones first, then each state's runs side by side in the first gap that holds them. */
final class Layout {
    private final BitSet taken;

    Layout(FixedAddresses fixed) {
        taken = fixed.raw();
    }

    int used() {
        return taken.cardinality();
    }

    /** @param chains the start of switch 1 first; false when they do not all fit */
    boolean place(List<Chain> chains) {
        Chain start = chains.get(0);
        List<Chain> anchored = new ArrayList<>(List.of(start));
        if (start.head().merged.address == null) {
            put(start.head().merged, Address.FIRST.value());
        }
        for (Chain chain : chains) {
            Run head = chain.head().merged;
            if (head.address == null
                    && head.content.pin().filter(pin -> !taken.get(pin.value())).isPresent()) {
                put(head, head.content.pin().get().value());
                anchored.add(chain);
            }
        }
        anchored.forEach(this::continueInPlace);
        return chains.stream()
                .map(Layout::unplaced)
                .allMatch(runs -> placeTogether(runs) || runs.stream().allMatch(run -> placeTogether(List.of(run))));
    }

    /** False when no gap holds them. */
    boolean placeTogether(List<Run> runs) {
        int size = size(runs);
        for (int at = taken.nextClearBit(1);
                at + size <= Address.COUNT + 1;
                at = taken.nextClearBit(taken.nextSetBit(at))) {
            if (isFree(at, size)) {
                putAll(runs, at);
                return true;
            }
        }
        return size == 0;
    }

    private void continueInPlace(Chain chain) {
        Run head = chain.head().merged;
        List<Run> rest = unplaced(chain);
        int next = head.address.value() + head.size();
        if (isFree(next, size(rest))) {
            putAll(rest, next);
        }
    }

    private static List<Run> unplaced(Chain chain) {
        return chain.runs().stream()
                .map(run -> run.merged)
                .filter(run -> run.address == null)
                .distinct()
                .toList();
    }

    private static int size(List<Run> runs) {
        return runs.stream().mapToInt(Run::size).sum();
    }

    private boolean isFree(int at, int size) {
        int next = taken.nextSetBit(at);
        return at + size <= (next < 0 ? Address.COUNT + 1 : next);
    }

    private void putAll(List<Run> runs, int at) {
        int next = at;
        for (Run run : runs) {
            put(run, next);
            next += run.size();
        }
    }

    private void put(Run run, int at) {
        run.address = new Address(at);
        taken.set(at, at + run.size());
    }
}
