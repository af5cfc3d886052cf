package io.waybill.choices;

import io.waybill.choices.design.Design;
import io.waybill.choices.design.Design.Way;
import io.waybill.choices.lagrange.Assignment;
import io.waybill.choices.lagrange.Node;
import io.waybill.choices.lagrange.Options;
import io.waybill.choices.lagrange.Orders;
import io.waybill.choices.lagrange.Orders.Order;
import io.waybill.choices.lagrange.Relaxation;
import io.waybill.solver.internal.design.Search;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Plans for the leaves of a {@link SiteSearch}, whose prices say which few lanes are worth using.
 */
final class SitePlans {

  /** The offers of an order that a linear solve gets. */
  private static final int LANES_OF_AN_ORDER = 3;

  /** An assignment may lose this share of the tolerance. */
  private static final double GOOD_ENOUGH = 0.3;

  private final Design design;
  private final Search search;
  private final Orders orders;
  private final Relaxation relaxation;
  private final Shipper shipper;
  private final Random random = new Random(1971);

  /** Whether a linear solve can follow the prices, or else needs each order to be given a site. */
  private final boolean needsSites;

  /** Whether a linear solve on all lanes finds a leaf's optimum. */
  private final boolean isLinear;

  SitePlans(Design design, Search search, Orders orders) {
    this.design = design;
    this.search = search;
    this.orders = orders;
    relaxation = new Relaxation(orders);
    shipper = new Shipper(design, search);
    needsSites =
        design.products > 1 || IntStream.range(0, design.destinations).anyMatch(design::isSingle);
    isLinear =
        !needsSites
            && design.problem.lanes().stream()
                .allMatch(lane -> lane.truckCost() == 0 && lane.minimumLot() == 0);
  }

  /**
   * Offers a plan, for an effort from 1 up. Returns whether the leaf is known to hold no better.
   */
  boolean improve(Node leaf, int effort) {

    LaneBounds bounds = new LaneBounds(design);
    for (int site = 0; site < design.senders; site++) {
      if (leaf.states[site] == Node.CLOSED) {
        design.from.get(site).forEach(lane -> bounds.atMost(lane, 0));
      }
    }
    if (isLinear && effort > 1) {
      return shipper.shipBySender(bounds, new double[design.senders]) != null && !search.mustStop();
    }
    Options options = relaxation.options(leaf);
    if (options.coverAll()) {
      int[] sites = needsSites ? assign(leaf, options, effort) : new int[0];
      double[] sent = sentBy(sites);
      keepLanes(options, sites, bounds);
      if (design.products > 1) {
        Inbound.share(design, search, bounds, sent);
      }
      shipper.shipBySender(bounds, sent);
    }
    return false;
  }

  /** Returns each order's site. */
  private int[] assign(Node leaf, Options options, int effort) {
    Assignment assignment = new Assignment(orders, options, random);
    double enough = GOOD_ENOUGH * design.problem.tolerance() * Math.abs(leaf.bound);
    assignment.improve(enough, effort, search::mustStop);
    int[] sites = new int[orders.all.length];
    Arrays.setAll(sites, assignment::site);
    return sites;
  }

  /** Returns the steps that are sent, by sender and then by product. */
  private double[] sentBy(int[] sites) {
    double[] sent = new double[design.senders * design.products];
    for (int at = 0; at < sites.length; at++) {
      Order order = orders.all[at];
      for (int part = 0; sites[at] < design.senders && part < order.products().length; part++) {
        sent[sites[at] * design.products + order.products()[part]] +=
            order.shares()[part] * (double) order.steps();
      }
    }
    return sent;
  }

  /** Closes the lanes to destinations, but for their best few or for their single source. */
  private void keepLanes(Options options, int[] sites, LaneBounds bounds) {
    long[] weights = new long[orders.sites];
    for (int first = 0, end = 0; first < orders.all.length; first = end) {
      int to = orders.all[first].destination();
      for (; end < orders.all.length && orders.all[end].destination() == to; end++) {
        for (int rank = 0; rank < Math.min(LANES_OF_AN_ORDER, options.count[end]); rank++) {
          weights[options.site[end * Options.MOST + rank]] += LANES_OF_AN_ORDER - rank;
        }
        if (sites.length > 0) {
          weights[sites[end]] += 1 + LANES_OF_AN_ORDER * orders.all[end].steps();
        }
      }
      keepLanes(to, weights, bounds);
    }
  }

  /** Takes how much a destination favours each sender, and leaves that cleared. */
  private void keepLanes(int to, long[] weights, LaneBounds bounds) {
    int source = -1;
    for (Way lane : design.into.get(to)) {
      source = source < 0 || weights[lane.from()] > weights[source] ? lane.from() : source;
    }
    boolean isSingle = design.isSingle(to);
    for (Way lane : design.into.get(to)) {
      if (isSingle ? lane.from() != source : weights[lane.from()] == 0 && lane.minimum() == 0) {
        bounds.atMost(lane, 0);
      }
    }
    for (Way lane : design.into.get(to)) {
      weights[lane.from()] = 0;
    }
  }
}
