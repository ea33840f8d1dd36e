package org.panelwright.machine;

import java.util.List;
import org.panelwright.files.Place;

/** A wiring key with its values as written (strings without their quotes), or with nested settings. */
public record WiringSetting(String key, List<String> values, List<WiringSetting> settings, Place place) {}
