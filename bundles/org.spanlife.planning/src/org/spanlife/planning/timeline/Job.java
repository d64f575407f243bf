package org.spanlife.planning.timeline;

/** An action in a year. */
public record Job(double year, Action action) {}
