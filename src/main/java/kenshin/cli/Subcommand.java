package kenshin.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command directly under {@code kenshin}. It returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    Session session;
}
