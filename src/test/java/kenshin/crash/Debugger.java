package kenshin.crash;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.StepEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.StepRequest;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kenshin.cli.Child;
import kenshin.cli.Jar;
import kenshin.cli.Result;
import org.jspecify.annotations.Nullable;

/** Runs the jar under the JDK's debugger, and kills it on one side of a commit or a rename. The product has no hook. */
final class Debugger {
    private final VirtualMachine machine;
    private final Function<String, Optional<Side>> choice;
    private final Boundaries boundaries = new Boundaries();

    /** Where the process stands when it is killed. */
    enum Side {
        BEFORE,
        AFTER;

        /** Gives a boundary's sides in turn, and notes each as the last one killed; empty once both have been. */
        static Optional<Side> next(Map<String, Side> lastKilled, String boundary) {
            return lastKilled.get(boundary) == AFTER
                    ? Optional.empty()
                    : Optional.of(lastKilled.merge(boundary, BEFORE, (before, again) -> AFTER));
        }
    }

    /** Either the process was killed at that place, or the place is null and it ended by itself. */
    record Ending(Result result, @Nullable String place) {}

    private Debugger(VirtualMachine machine, Function<String, Optional<Side>> choice) {
        this.machine = machine;
        this.choice = choice;
    }

    /** The choice is asked at each boundary until it names a side. */
    static Ending run(Jar jar, String command, Function<String, Optional<Side>> choice) throws Exception {
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(each -> each.transport().name().equals("dt_socket"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("localAddress").setValue("127.0.0.1");
        arguments.get("timeout").setValue("120000");
        String address = connector.startListening(arguments);
        String agent = "-agentlib:jdwp=transport=dt_socket,suspend=y,address=127.0.0.1"
                + address.substring(address.lastIndexOf(':'));
        try (Child child = jar.withJavaOption(agent).start(command)) {
            Optional<String> place = new Debugger(connector.accept(arguments), choice).follow();
            return place.isPresent() ? new Ending(child.kill(), place.get()) : new Ending(child.result(), null);
        } finally {
            connector.stopListening(arguments);
        }
    }

    /** Returns with the thread held at the chosen place. Other threads run on, as they would in a real crash. */
    private Optional<String> follow() throws InterruptedException, IncompatibleThreadStateException {
        for (String type : Boundaries.WATCHED.keySet()) {
            ClassPrepareRequest request = machine.eventRequestManager().createClassPrepareRequest();
            request.addClassFilter(type);
            enable(request);
        }
        String chosen = null;
        try {
            while (true) {
                EventSet events = machine.eventQueue().remove();
                for (Event event : events) {
                    if (event instanceof ClassPrepareEvent loaded) {
                        watch(loaded.referenceType());
                    } else if (event instanceof StepEvent) {
                        return Optional.of("after " + chosen);
                    } else if (event instanceof BreakpointEvent hit && chosen == null) {
                        Optional<String> boundary = boundaries.at(hit.thread());
                        Side side = boundary.flatMap(choice).orElse(null);
                        if (side == Side.BEFORE) {
                            return Optional.of("before " + boundary.orElseThrow());
                        } else if (side == Side.AFTER) {
                            chosen = boundary.orElseThrow();
                            stopOnReturn(hit.thread());
                        }
                    }
                }
                events.resume();
            }
        } catch (VMDisconnectedException e) {
            return Optional.empty();
        }
    }

    private void watch(ReferenceType type) {
        for (String name : Boundaries.WATCHED.get(type.name())) {
            if (type.methodsByName(name).isEmpty()) {
                throw new AssertionError(type.name() + " no longer has " + name);
            }
            type.methodsByName(name)
                    .forEach(
                            method -> enable(machine.eventRequestManager().createBreakpointRequest(method.location())));
        }
    }

    private void stopOnReturn(ThreadReference thread) {
        machine.eventRequestManager().deleteAllBreakpoints();
        enable(machine.eventRequestManager().createStepRequest(thread, StepRequest.STEP_MIN, StepRequest.STEP_OUT));
    }

    private static void enable(EventRequest request) {
        request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        request.enable();
    }
}
