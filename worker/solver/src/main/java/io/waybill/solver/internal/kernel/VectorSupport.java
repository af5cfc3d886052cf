package io.waybill.solver.internal.kernel;

import java.lang.management.ManagementFactory;
import java.util.Objects;

/** Decides, once, whether this JVM gets the vector loops. */
final class VectorSupport {
  static final Scans FASTEST = load();

  private VectorSupport() {}

  private static Scans load() {
    if ("false".equals(System.getProperty("waybill.vector"))) {
      return ScalarScans.INSTANCE;
    }
    try {
      Class<?> vector =
          Class.forName("jdk.incubator.vector.Vector", false, VectorSupport.class.getClassLoader());
      // To require it, even statically, would give every user's compiler a warning.
      VectorSupport.class.getModule().addReads(vector.getModule());
      if (!hasOptimizingCompiler()) {
        return ScalarScans.INSTANCE;
      }
      // By name, because the class is compiled apart and links only where the module is present.
      return (Scans)
          Objects.requireNonNull(
              Class.forName("io.waybill.solver.internal.kernel.VectorScans")
                  .getDeclaredMethod("create")
                  .invoke(null));
    } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException unsupported) {
      return ScalarScans.INSTANCE;
    }
  }

  /** Without C2 the vector API allocates an object for each operation. */
  private static boolean hasOptimizingCompiler() {
    var options =
        ManagementFactory.getPlatformMXBean(com.sun.management.HotSpotDiagnosticMXBean.class);
    return options != null
        && Boolean.parseBoolean(options.getVMOption("UseCompiler").getValue())
        && (!Boolean.parseBoolean(options.getVMOption("TieredCompilation").getValue())
            || options.getVMOption("TieredStopAtLevel").getValue().equals("4"));
  }
}
