package org.panelwright.deploy.gpio.wiring;

/** The three inputs of a 74x595, or of several in a row. Both clocks act on rising edges. */
public record ShiftRegister(Signal data, Signal clock, Signal latch) {}
