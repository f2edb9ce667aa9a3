package org.lectern.io.view;

import org.lectern.io.text.Resources;

/** The colours of the published page, which the editor shares. */
public final class Palette {
    private Palette() {}

    /** Returns them as CSS variables, for light and for dark. */
    public static String css() {
        return Resources.text("view/palette.css");
    }
}
