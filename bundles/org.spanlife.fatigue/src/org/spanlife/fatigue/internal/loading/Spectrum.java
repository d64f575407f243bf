package org.spanlife.fatigue.internal.loading;

import java.util.function.DoubleBinaryOperator;

/**
 * The stress cycles of one cable.
 *
 * @param logRange ln Seq in MPa, by the slope of the S-N curve and the standard normal value of its one draw for life
 */
public record Spectrum(double cyclesPerYear, DoubleBinaryOperator logRange) {}
