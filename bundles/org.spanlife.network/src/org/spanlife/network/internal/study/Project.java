package org.spanlife.network.internal.study;

/** A treatment, by its index in the study or −1 for none, in a year counted from 0. */
record Project(int treatment, int year) {}
