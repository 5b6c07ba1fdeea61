package kenshin.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import kenshin.core.Area;
import kenshin.core.RefusedException;

/** An area as an option gives it: by its code or its Japanese name. */
final class AreaNames {
    private AreaNames() {}

    static Area parse(String name) {
        return Arrays.stream(Area.values())
                .filter(each -> each.code().equalsIgnoreCase(name)
                        || each.japaneseName().equals(name))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        "cli.not_an_area",
                        name,
                        Arrays.stream(Area.values()).map(Area::code).collect(Collectors.joining(", "))));
    }
}
