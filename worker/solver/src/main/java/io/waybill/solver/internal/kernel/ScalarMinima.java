package io.waybill.solver.internal.kernel;

import java.util.Arrays;

/** The plain loops: the reference that the vector form must equal, and its fallback. */
final class ScalarMinima implements Minima {
  static final ScalarMinima INSTANCE = new ScalarMinima();

  private ScalarMinima() {}

  @Override
  public int alongLine(int[] cells, int offset, int length, int[] potentials) {
    int least = Integer.MAX_VALUE;
    int best = 0;
    for (int place = 0; place < length; place++) {
      int net = cells[offset + place] - potentials[place];
      if (net < least) {
        least = net;
        best = place;
      }
    }
    return best;
  }

  @Override
  public void acrossLines(
      int[] cells, int spokes, int hubs, int first, int[] potentials, Found into) {
    int members = Math.min(STRIP, spokes - first);
    Arrays.fill(into.net, Integer.MAX_VALUE);
    for (int hub = 0; hub < hubs; hub++) {
      int line = hub * spokes + first;
      int potential = potentials[hub];
      for (int member = 0; member < members; member++) {
        int net = cells[line + member] - potential;
        if (net < into.net[member]) {
          into.net[member] = net;
          into.hub[member] = hub;
        }
      }
    }
  }

  @Override
  public void sample(int[] cells, int offset, int hubs, int[] potentials, int[] into) {
    for (int k = 0; k < SAMPLE; k++) {
      int least = Integer.MAX_VALUE;
      for (int stretch = 0; stretch < hubs; stretch += SAMPLE) {
        int hub = Math.min(stretch, hubs - SAMPLE) + k;
        int net = cells[offset + hub] - potentials[hub];
        if (net < least) {
          least = net;
          into[k] = hub;
        }
      }
    }
  }

  @Override
  public void inSamples(int[] cells, int[] hubs, int first, int[] potentials, Found into) {
    for (int member = 0; member < STRIP; member++) {
      int least = Integer.MAX_VALUE;
      int best = 0;
      for (int k = 0; k < SAMPLE; k++) {
        int place = first * SAMPLE + k * STRIP + member;
        int net = cells[place] - potentials[hubs[place]];
        best = net < least ? hubs[place] : best;
        least = Math.min(least, net);
      }
      into.net[member] = least;
      into.hub[member] = best;
    }
  }

  @Override
  public void lower(int[] values, int at, int[] cells, int offset, int length, int amount) {
    for (int place = 0; place < length; place++) {
      values[at + place] = Math.min(values[at + place], cells[offset + place] + amount);
    }
  }

  @Override
  public int relax(
      int[] labels, int[] cells, int offset, int amount, int[] steps, int step, int[] potentials) {
    for (int place = 0; place < labels.length; place++) {
      int offer = cells[offset + place] + amount;
      if (offer < labels[place]) {
        labels[place] = offer;
        steps[place] = step;
      }
    }
    return alongLine(labels, 0, labels.length, potentials);
  }

  @Override
  public void makeEven(int[] cells, int shift, int mark) {
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = cells[cell] >= Scans.NO_LANE ? mark : cells[cell] >> shift << 1;
    }
  }
}
