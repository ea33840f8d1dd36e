package org.panelwright.exchange.content;

import java.util.Map;
import java.util.Optional;
import org.panelwright.flash.FlashImage;
import org.panelwright.machine.hardware.Address;

/** A kit's content, with whatever its source calls each address. A name is any text. */
public record NamedContent(FlashImage image, Map<Address, String> names) {
    public Optional<String> name(Address address) {
        return Optional.ofNullable(names.get(address));
    }
}
