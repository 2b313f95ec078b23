/** Polar codes and their Fast-SSC decoders, with no user interface. Values are immutable unless a class says otherwise. */
@NullMarked
package org.polarscope.core;

import org.jspecify.annotations.NullMarked;
