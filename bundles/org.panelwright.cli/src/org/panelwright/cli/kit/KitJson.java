package org.panelwright.cli.kit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.panelwright.deploy.kit.protocol.Identity;

/** The parts of JSON output that the kit's commands share. */
final class KitJson {
    private KitJson() {}

    static JsonObject success() {
        JsonObject result = new JsonObject();
        result.addProperty("ok", true);
        return result;
    }

    static JsonObject success(String port, Identity kit) {
        JsonObject result = success();
        identify(result, port, kit);
        return result;
    }

    static void identify(JsonObject object, String port, Identity kit) {
        object.addProperty("port", port);
        object.addProperty("model", kit.board().name());
        object.addProperty("firmware", kit.firmware());
    }

    static JsonArray strings(Stream<String> values) {
        JsonArray array = new JsonArray();
        values.forEach(array::add);
        return array;
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }
}
