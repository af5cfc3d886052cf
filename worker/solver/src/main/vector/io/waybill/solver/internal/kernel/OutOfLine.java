package io.waybill.solver.internal.kernel;

/**
 * Keeps the loops of a subclass from being inlined deep inside their callers. HotSpot inlines up to
 * a budget, and if that runs out within a vector loop, the loop boxes its vectors and takes several
 * times as long. Whether it does differs from one JVM to the next.
 *
 * <p>A library can set no compiler option, but Java 17 leaves the methods of a throwable alone.
 * That is the only reason for this superclass: nothing is ever thrown.
 */
@SuppressWarnings("serial")
abstract class OutOfLine extends Throwable {
  OutOfLine() {
    super(null, null, false, false);
  }
}
