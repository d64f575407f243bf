package org.spanlife.core.optimization;

/** A point of a search with its score. */
public record Candidate(double[] decisions, Score score) {}
