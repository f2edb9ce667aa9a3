package org.lectern.model;

/**
 * The rule that one lecture has ended when another starts.
 *
 * @param first the id of the earlier lecture
 * @param second the id of the later lecture
 */
public record Before(String first, String second) {}
