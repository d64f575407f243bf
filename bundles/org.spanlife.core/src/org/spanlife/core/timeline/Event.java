package org.spanlife.core.timeline;

/**
 * A job done in some year.
 *
 * @param component the name of the component, or empty for the whole bridge
 * @param weight 1 for work that is certain, else the probability or the expected number of such jobs
 */
public record Event(double year, Activity activity, String component, double weight) {}
