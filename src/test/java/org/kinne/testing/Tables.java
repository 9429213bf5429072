package org.kinne.testing;

import org.kinne.io.table.TableSettings;

/** How tests open tables. */
public final class Tables {
    /** As with no option given: there is a header, and everything else is detected. */
    public static final TableSettings DETECT = new TableSettings(null, null, null, null, null, true);

    private Tables() {}
}
