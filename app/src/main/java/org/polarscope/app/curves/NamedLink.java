package org.polarscope.app.curves;

import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/** A link, and the name of its curve. */
public record NamedLink(String name, Link link) {
    public PolarCode code() {
        return link.code();
    }
}
