package org.polarscope.core.channel.internal;

/** The normal distribution of a channel's LLR, given that 0 was sent. It is in floats, as the engine draws it. */
public record LlrDistribution(float mean, float deviation) {}
