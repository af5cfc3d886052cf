package io.waybill.choices.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A mixed-integer program to minimize, whose columns are at least zero. Its rows are compressed.
 *
 * @param start each column's value in a solution to start from, or no values
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Mip(
    double[] costs,
    double[] most,
    int[] isInteger,
    double[] start,
    double[] rowLeast,
    double[] rowMost,
    int[] rowStarts,
    int[] columns,
    double[] values) {
  /** An integer column that is always zero. With it, even a linear program has a MIP's bound. */
  public static final int ZERO = 0;

  /**
   * When to stop.
   *
   * @param offset what is added to the objective before the relative gap is taken of it
   * @param isStrict whether rows and integers are held to tighter tolerances
   */
  public record Settings(double offset, double relativeGap, double absoluteGap, boolean isStrict) {
    void write(DataOutputStream out) throws IOException {
      Wire.write(new double[] {offset, relativeGap, absoluteGap, isStrict ? 1 : 0}, out);
    }

    static Settings read(DataInputStream in) throws IOException {
      double[] values = Wire.readDoubles(in);
      return new Settings(values[0], values[1], values[2], values[3] != 0);
    }
  }

  void write(DataOutputStream out) throws IOException {
    Wire.write(costs, out);
    Wire.write(most, out);
    Wire.write(isInteger, out);
    Wire.write(start, out);
    Wire.write(rowLeast, out);
    Wire.write(rowMost, out);
    Wire.write(rowStarts, out);
    Wire.write(columns, out);
    Wire.write(values, out);
  }

  static Mip read(DataInputStream in) throws IOException {
    return new Mip(
        Wire.readDoubles(in),
        Wire.readDoubles(in),
        Wire.readInts(in),
        Wire.readDoubles(in),
        Wire.readDoubles(in),
        Wire.readDoubles(in),
        Wire.readInts(in),
        Wire.readInts(in),
        Wire.readDoubles(in));
  }

  /** Collects columns, and one row at a time. */
  public static final class Builder {
    private final DoubleStream.Builder costs = DoubleStream.builder();
    private final DoubleStream.Builder most = DoubleStream.builder();
    private final IntStream.Builder isInteger = IntStream.builder();
    private final DoubleStream.Builder start = DoubleStream.builder();
    private final DoubleStream.Builder rowLeast = DoubleStream.builder();
    private final DoubleStream.Builder rowMost = DoubleStream.builder();
    private final IntStream.Builder rowStarts = IntStream.builder().add(0);
    private final IntStream.Builder columns = IntStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final double mostCost;
    private int columnCount;
    private int termCount;

    /** Costs above {@code mostCost} are cut down to it. */
    public Builder(double mostCost) {
      this.mostCost = mostCost;
      column(0, 0, true, 0);
    }

    /** Adds an integer column, and returns its number. */
    public int integer(double cost, double itsMost, double itsStart) {
      return column(cost, itsMost, true, itsStart);
    }

    /** Adds a continuous column, and returns its number. */
    public int continuous(double cost, double itsMost, double itsStart) {
      return column(cost, itsMost, false, itsStart);
    }

    /** Adds a column to the row in the making, which does not have it yet. */
    public Builder term(int column, double factor) {
      columns.add(column);
      values.add(factor);
      termCount++;
      return this;
    }

    /** Ends that row, with the bounds on its sum. */
    public void endRow(double least, double itsMost) {
      rowLeast.add(least);
      rowMost.add(itsMost);
      rowStarts.add(termCount);
    }

    /** Returns the program, once. */
    public Mip build(boolean hasStart) {
      return new Mip(
          costs.build().toArray(),
          most.build().toArray(),
          isInteger.build().toArray(),
          hasStart ? start.build().toArray() : new double[0],
          rowLeast.build().toArray(),
          rowMost.build().toArray(),
          rowStarts.build().toArray(),
          columns.build().toArray(),
          values.build().toArray());
    }

    private int column(double cost, double itsMost, boolean whole, double itsStart) {
      costs.add(Math.min(cost, mostCost));
      most.add(itsMost);
      isInteger.add(whole ? 1 : 0);
      start.add(itsStart);
      return columnCount++;
    }
  }
}
