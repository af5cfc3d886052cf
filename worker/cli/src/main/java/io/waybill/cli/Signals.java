package io.waybill.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Turns SIGTERM and Ctrl-C into a request to stop, until it is closed. It never ends the process:
 * the command returns as usual, so its status alone says whether the stop went well. Under a
 * shutdown hook the JVM would report the signal, which supervisors take for a failure. The JDK's
 * handlers are reached by reflection, because javac's warning about them cannot be suppressed.
 */
public final class Signals implements AutoCloseable {
  private final Map<String, Object> earlierHandlers = new HashMap<>();
  private final CompletableFuture<Boolean> request = new CompletableFuture<>();

  /** Catches signals from now on, so it comes before whatever is to be stopped. */
  public Signals() {
    Object handler = handlerThatRuns(() -> request.complete(true));
    for (String name : List.of("TERM", "INT")) {
      earlierHandlers.put(name, install(name, handler));
    }
  }

  /** Runs {@code stop} on the first signal's thread, or now if one has come. */
  @SuppressWarnings("FutureReturnValueIgnored") // The command waits for what it stops.
  public void onRequest(Runnable stop) {
    request.thenRun(stop);
  }

  /** Once a stop is asked for, a further signal must not replace the command's status. */
  @Override
  public void close() {
    if (!request.isDone()) {
      earlierHandlers.forEach(Signals::install);
    }
  }

  private static Object handlerThatRuns(Runnable action) {
    try {
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      return MethodHandleProxies.asInterfaceInstance(
          Class.forName("sun.misc.SignalHandler"),
          MethodHandles.dropArguments(run, 0, Object.class));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this Java runtime lacks the module jdk.unsupported", e);
    }
  }

  /** Returns the handler that it replaces. */
  private static Object install(String name, Object handler) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      return signal
          .getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
          .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot handle SIG" + name, e);
    }
  }
}
