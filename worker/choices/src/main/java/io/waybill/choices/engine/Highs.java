package io.waybill.choices.engine;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of HiGHS's C interface that the engine calls. A negative return value is an error. */
interface Highs extends Library {
  int ROW_WISE = 2;
  int MINIMIZE = 1;
  int OPTIMAL = 7;
  int INFEASIBLE = 8;
  int UNBOUNDED_OR_INFEASIBLE = 9;
  int ON_IMPROVING_SOLUTION = 4;
  int ON_INTERRUPT_CHECK = 6;

  /** Is called within a solve. */
  interface Hook extends Callback {
    void invoke(int occasion, Pointer message, Pointer facts, Pointer reply, Pointer own);
  }

  /** Returns the resource that holds the library for this platform, as OR-Tools names it. */
  static String resource() {
    return "/ortools-"
        + Platform.RESOURCE_PREFIX
        + (Platform.isMac() ? "/libhighs.1.dylib" : "/libhighs.so.1");
  }

  /** Loads the library, and leaves no file behind. */
  static Highs load() throws IOException {
    File copy = Native.extractFromResourcePath(resource(), Highs.class.getClassLoader());
    try {
      FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
      return Native.load(copy.getPath(), Highs.class, Map.of(OPTION_FUNCTION_MAPPER, prefix));
    } finally {
      if (copy.getName().endsWith(".tmp")) {
        Files.delete(copy.toPath());
      }
    }
  }

  Pointer create();

  void destroy(Pointer highs);

  int setBoolOptionValue(Pointer highs, String option, int value);

  int setIntOptionValue(Pointer highs, String option, int value);

  int setDoubleOptionValue(Pointer highs, String option, double value);

  int passMip(
      Pointer highs,
      int columnCount,
      int rowCount,
      int termCount,
      int format,
      int sense,
      double offset,
      double[] costs,
      double[] least,
      double[] most,
      double[] rowLeast,
      double[] rowMost,
      int[] rowStarts,
      int[] columns,
      double[] values,
      int[] isInteger);

  int setSolution(
      Pointer highs,
      double[] columns,
      @Nullable Pointer rows,
      @Nullable Pointer columnDuals,
      @Nullable Pointer rowDuals);

  int setCallback(Pointer highs, Hook hook, @Nullable Pointer own);

  int startCallback(Pointer highs, int occasion);

  Pointer getCallbackDataOutItem(Pointer facts, String item);

  int run(Pointer highs);

  int getModelStatus(Pointer highs);

  int getDoubleInfoValue(Pointer highs, String item, double[] value);

  int getSolution(
      Pointer highs,
      double[] columns,
      @Nullable Pointer columnDuals,
      @Nullable Pointer rows,
      @Nullable Pointer rowDuals);
}
