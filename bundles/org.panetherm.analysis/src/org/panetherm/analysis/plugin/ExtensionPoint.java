package org.panetherm.analysis.plugin;

import java.util.function.Function;

/**
 * A place where plugins add things of one kind.
 *
 * @param id as a plugin.xml names it
 * @param noun what one contribution is called in a message
 * @param type what its class must implement
 * @param naming the name of a contribution, which no other at this point may have
 */
public record ExtensionPoint<T>(
    String id, String noun, Class<T> type, Function<T, String> naming) {}
