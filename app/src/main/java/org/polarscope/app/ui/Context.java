package org.polarscope.app.ui;

import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;

/** What a view is given. Views observe the workspace and never call each other. */
public record Context(
        Workspace workspace, Appearance appearance, HoverCard hints, Dialogs dialogs, Background background) {
    /** For long work that the user may have stopped watching. */
    public void announce(String outcome) {
        workspace.notice().set(outcome);
        dialogs.notify(outcome);
    }
}
