package org.panelwright.compiler;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelwright.machine.Domain;
import org.panelwright.machine.Machine;
import org.panelwright.machine.State;
import org.panelwright.machine.StateId;
import org.panelwright.machine.Variable;
import org.panelwright.machine.hardware.Address;

/** Writes an address map for host programs. */
final class AddressMapText {
    private static final int JSON_VERSION = 1;

    private AddressMapText() {}

    static String json(AddressMap map) {
        Machine machine = map.machine();
        JsonObject root = new JsonObject();
        root.addProperty("version", JSON_VERSION);
        root.addProperty("panel", machine.name());
        root.addProperty("board", machine.board().word());
        root.addProperty("used", map.used());
        root.addProperty("capacity", Address.COUNT);
        JsonArray states = new JsonArray();
        map.entries().forEach(entry -> states.add(json(machine, entry)));
        root.add("states", states);
        return new GsonBuilder().setPrettyPrinting().create().toJson(root) + "\n";
    }

    static String header(AddressMap map) {
        String prefix = identifier(map.machine().name());
        Set<String> taken = new HashSet<>(Set.of(prefix + "_ADDRESSES_H"));
        StringBuilder text = new StringBuilder(
                "/* Flash addresses, written by Panelwright. A kit reports them with FFH and FEH. */\n");
        text.append("#ifndef %1$s_ADDRESSES_H\n#define %1$s_ADDRESSES_H\n\n".formatted(prefix));
        Map<StateId, Set<Address>> starts = map.entries().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.state().id(), Collectors.mapping(AddressMap.Entry::start, Collectors.toSet())));
        Set<StateId> named = new HashSet<>();
        for (AddressMap.Entry entry : map.entries()) {
            State state = entry.state();
            String name = prefix + "_" + identifier(state.name());
            boolean single = starts.get(state.id()).size() == 1;
            if ((single || state.address().equals(Optional.of(entry.start()))) && named.add(state.id())) {
                define(text, name, entry, taken);
            }
            if (!single) {
                String values = map.machine().behaviour().describe(entry.values());
                define(text, name + "_" + identifier(entry.module().name() + " " + values), entry, taken);
            }
        }
        return text.append("\n#endif\n").toString();
    }

    private static JsonObject json(Machine machine, AddressMap.Entry entry) {
        JsonObject object = new JsonObject();
        object.addProperty("state", entry.state().name());
        object.addProperty("switch", entry.module().name());
        object.addProperty("address", entry.start().value());
        JsonArray addresses = new JsonArray();
        entry.addresses().forEach(address -> addresses.add(address.value()));
        object.add("addresses", addresses);
        JsonObject values = new JsonObject();
        for (Variable variable : machine.variables()) {
            int value = entry.values().get(variable.id());
            if (variable.domain() instanceof Domain.Range) {
                values.addProperty(variable.name(), value);
            } else if (variable.domain() instanceof Domain.Flag) {
                values.addProperty(variable.name(), value != 0);
            } else {
                values.addProperty(variable.name(), variable.domain().describe(value));
            }
        }
        object.add("values", values);
        return object;
    }

    private static void define(StringBuilder text, String name, AddressMap.Entry entry, Set<String> taken) {
        String unique = name;
        for (int count = 2; !taken.add(unique); count++) {
            unique = name + "_" + count;
        }
        text.append("#define %s 0x%s\n".formatted(unique, entry.start()));
    }

    /** Keeps only what a C identifier may hold, so that no name can become code. */
    private static String identifier(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("-(?=\\d)", "MINUS_")
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceAll("^_|_$", "")
                .toUpperCase(Locale.ROOT);
        return plain.isEmpty() || Character.isDigit(plain.charAt(0)) ? "N" + plain : plain;
    }
}
