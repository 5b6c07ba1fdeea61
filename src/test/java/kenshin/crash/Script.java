package kenshin.crash;

import java.util.List;
import kenshin.cli.Installation;
import kenshin.cli.Result;

/** A home, and the acts that {@link DeskTrial} plays on it in turn. */
interface Script {
    void prepare(Installation kenshin) throws Exception;

    List<String> acts();

    /** Takes what {@link DeskScript#command} makes of an act. */
    default Result run(Installation kenshin, String command) {
        return kenshin.run(command);
    }
}
