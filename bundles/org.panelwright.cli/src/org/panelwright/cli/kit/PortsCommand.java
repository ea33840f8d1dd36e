package org.panelwright.cli.kit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.panelwright.cli.Console;
import org.panelwright.cli.ExitCode;
import org.panelwright.cli.JsonOption;
import org.panelwright.cli.Subcommand;
import org.panelwright.deploy.DeployException;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.kit.KitPorts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "ports", description = "List the ports that a design can be sent to. Nothing is sent to any of them.")
final class PortsCommand extends Subcommand {
    @Mixin
    JsonOption jsonOption;

    @Override
    protected ExitCode run(Console console) throws DeployException {
        List<Endpoint> endpoints = KitPorts.list();
        if (json()) {
            JsonArray ports = new JsonArray();
            for (Endpoint endpoint : endpoints) {
                JsonObject port = new JsonObject();
                port.addProperty("port", endpoint.id());
                port.addProperty("description", endpoint.description());
                port.addProperty("kind", KitJson.word(endpoint.kind()));
                ports.add(port);
            }
            JsonObject result = KitJson.success();
            result.add("ports", ports);
            console.print(result);
            return ExitCode.DONE;
        }
        int width = endpoints.stream()
                .mapToInt(endpoint -> endpoint.id().length())
                .max()
                .orElse(1);
        for (Endpoint endpoint : endpoints) {
            String mark = endpoint.kind() == Endpoint.Kind.RECOGNISED ? "  <- a kit's USB id" : "";
            console.print(("%-" + width + "s  %s%s").formatted(endpoint.id(), endpoint.description(), mark));
        }
        if (endpoints.stream().noneMatch(endpoint -> endpoint.kind() == Endpoint.Kind.RECOGNISED)) {
            console.tell("No port has a kit's USB id (04D8:00DF).");
        }
        return ExitCode.DONE;
    }
}
