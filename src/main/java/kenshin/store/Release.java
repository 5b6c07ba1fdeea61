package kenshin.store;

import java.util.Objects;

/** Which release of the program this is. */
public final class Release {
    /** From the jar's manifest. */
    public static final String VERSION =
            Objects.toString(Release.class.getPackage().getImplementationVersion(), "unpackaged");

    private Release() {}
}
