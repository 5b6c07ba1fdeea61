package kenshin.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import kenshin.cli.Installation;
import kenshin.crash.Debugger.Side;

/** Plays a {@link Script}, killing chosen acts on each side of each boundary, beside an installation that is left in peace. */
final class DeskTrial {
    /** Runs a command, and asks the choice at each boundary until it names a side on which to die. */
    interface Killer {
        Debugger.Ending run(Installation kenshin, String command, Function<String, Optional<Side>> choice)
                throws Exception;
    }

    private DeskTrial() {}

    /** Gives the number of kills of each chosen act. */
    static Map<String, Integer> play(Script script, Installation kenshin, Predicate<String> chosen, Killer killer)
            throws Exception {
        Installation undisturbed = kenshin.twin();
        script.prepare(undisturbed);
        script.prepare(kenshin);
        Map<String, Integer> kills = new LinkedHashMap<>();
        Map<String, List<String>> after = DeskScript.tablesOf(undisturbed);
        for (String act : script.acts()) {
            script.run(undisturbed, DeskScript.command(act, undisturbed)).expect(0);
            Map<String, List<String>> before = after;
            after = DeskScript.tablesOf(undisturbed);
            if (chosen.test(act)) {
                kills.put(act, killUntilThrough(kenshin, act, killer, before, after));
                System.out.printf("Kills of %s on %s: %d%n", act, kenshin, kills.get(act));
            } else {
                script.run(kenshin, DeskScript.command(act, kenshin)).expect(0);
            }
            if (act.equals(DeskScript.NOT_SENT)) {
                // A file whose withdrawal is stored is put away by the next run that writes bank files.
                kenshin.run("debit --date 2024-09-05").expect(0);
            }
            assertThat(DeskScript.tablesOf(kenshin)).as(act).isEqualTo(after);
            assertThat(DeskScript.filesOf(kenshin)).as(act).isEqualTo(DeskScript.filesOf(undisturbed));
        }
        kenshin.run("reconcile --month 2024-07").expect(0);
        return kills;
    }

    /** Interest is worked out after the act's own commit, and asking again must make up for it. */
    private static boolean lacksOnlyInterest(Map<String, List<String>> state, Map<String, List<String>> after) {
        List<String> missing = new ArrayList<>(after.get("ledger_entry"));
        missing.removeAll(state.get("ledger_entry"));
        return !missing.isEmpty()
                && missing.stream().allMatch(row -> row.contains("INT-"))
                && state.get(DeskScript.AUDIT).equals(after.get(DeskScript.AUDIT));
    }

    /** After each kill the act is asked again, as its operator would, who cannot know how far it came. */
    private static int killUntilThrough(
            Installation kenshin,
            String act,
            Killer killer,
            Map<String, List<String>> before,
            Map<String, List<String>> after)
            throws Exception {
        Map<String, Side> lastKilled = new HashMap<>();
        Set<Map<String, List<String>>> states = new HashSet<>();
        for (int kills = 0; ; kills++) {
            Debugger.Ending ending =
                    killer.run(kenshin, DeskScript.command(act, kenshin), boundary -> Side.next(lastKilled, boundary));
            if (ending.place() == null) {
                ending.result().expect(act.equals(DeskScript.NOT_SENT) ? 2 : 0);
                assertThat(states)
                        .as("%s was killed on both sides of its commit", act)
                        .contains(before, after);
                return kills;
            }
            Map<String, List<String>> state = DeskScript.tablesOf(kenshin);
            states.add(state);
            if (!act.equals(DeskScript.REBUILD) && !lacksOnlyInterest(state, after)) {
                assertThat(state).as("%s, killed %s", act, ending.place()).isIn(before, after);
            }
        }
    }
}
