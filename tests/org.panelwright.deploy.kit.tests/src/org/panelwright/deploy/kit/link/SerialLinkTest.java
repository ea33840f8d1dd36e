package org.panelwright.deploy.kit.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.panelwright.deploy.Endpoint;
import org.panelwright.deploy.kit.link.KitException.Reason;

class SerialLinkTest {
    @Test
    void onlyTheMcp2200sIdIsRecognised() {
        assertEquals(
                Endpoint.Kind.RECOGNISED,
                SerialLink.endpoint("a", "", 0x04D8, 0x00DF).kind());
        assertEquals(
                Endpoint.Kind.OTHER,
                SerialLink.endpoint("a", "", 0x04D8, 0x000A).kind());
        assertEquals(Endpoint.Kind.OTHER, SerialLink.endpoint("a", "", -1, -1).kind());
    }

    @Test
    void systemErrorsGetTheirOwnRemedies() {
        assertTrue(SerialLink.openFailure("a", 13, false).remedy().contains("dialout"));
        assertEquals(Reason.PORT_BUSY, SerialLink.openFailure("a", 16, false).reason());
        assertEquals(Reason.PORT_BUSY, SerialLink.openFailure("COM3", 5, true).reason());
        assertEquals(Reason.PORT_FAILED, SerialLink.openFailure("a", 5, false).reason());
    }
}
