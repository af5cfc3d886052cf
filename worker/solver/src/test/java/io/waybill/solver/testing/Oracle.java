package io.waybill.solver.testing;

import static java.math.BigDecimal.ZERO;

import io.waybill.solver.testing.ExactProblem.Arc;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A slow, exact solver that shares nothing with MODI: successive shortest paths on decimals. */
public final class Oracle {
  /** More than any total of doubles, so that firm demand comes first. */
  private static final BigDecimal FIRM = BigDecimal.TEN.pow(320);

  /** A way to change the flow: along a lane (direction 1) or back (−1). A null limit is none. */
  private record Move(
      int from, int to, BigDecimal cost, BigDecimal limit, Arc arc, int direction) {}

  private Oracle() {}

  /** Returns an optimal flow of a feasible problem. */
  public static ExactFlow solve(ExactProblem problem) {
    ExactFlow flow = ExactFlow.ofMinimums(problem);
    while (augment(problem, flow)) {
      // Each round ships along the cheapest path, while that gains.
    }
    return flow;
  }

  /** Tells whether no cycle improves a flow if unmet firm demand costs this much per unit. */
  public static boolean isProvedBy(ExactProblem problem, ExactFlow flow, BigDecimal firmCost) {
    int root = problem.origins.size() + problem.destinations.size();
    List<Move> moves = laneMoves(problem, flow);
    for (Move move : nodeMoves(problem, flow, firmCost, root, root, false)) {
      moves.add(new Move(move.to, move.from, move.cost.negate(), null, null, 0));
    }
    moves.addAll(nodeMoves(problem, flow, firmCost, root, root, true));
    BigDecimal[] distance = new BigDecimal[root + 1];
    Arrays.fill(distance, ZERO);
    for (int round = 0; round <= root + 1; round++) {
      if (!relax(moves, distance, new Move[root + 1])) {
        return true;
      }
    }
    return false;
  }

  private static boolean augment(ExactProblem problem, ExactFlow flow) {
    int source = problem.origins.size() + problem.destinations.size();
    int sink = source + 1;
    List<Move> moves = laneMoves(problem, flow);
    moves.addAll(nodeMoves(problem, flow, FIRM, source, sink, true));
    BigDecimal[] distance = new BigDecimal[sink + 1];
    Move[] via = new Move[sink + 1];
    distance[source] = ZERO;
    while (relax(moves, distance, via)) {
      // Bellman and Ford.
    }
    if (distance[sink] == null || distance[sink].signum() >= 0) {
      return false;
    }
    BigDecimal amount = via[sink].limit;
    for (Move move = via[sink]; move != null; move = via[move.from]) {
      amount = move.limit == null ? amount : amount.min(move.limit);
    }
    for (Move move = via[sink]; move != null; move = via[move.from]) {
      if (move.arc != null) {
        flow.add(move.arc, move.direction > 0 ? amount : amount.negate());
      }
    }
    return true;
  }

  private static boolean relax(List<Move> moves, BigDecimal[] distance, Move[] via) {
    boolean changed = false;
    for (Move move : moves) {
      if (distance[move.from] != null) {
        BigDecimal reached = distance[move.from].add(move.cost);
        if (distance[move.to] == null || reached.compareTo(distance[move.to]) < 0) {
          distance[move.to] = reached;
          via[move.to] = move;
          changed = true;
        }
      }
    }
    return changed;
  }

  private static List<Move> laneMoves(ExactProblem problem, ExactFlow flow) {
    List<Move> moves = new ArrayList<>();
    for (Arc arc : problem.arcs) {
      int to = problem.origins.size() + arc.to();
      BigDecimal on = flow.on(arc);
      if (arc.hasRoomAbove(on)) {
        BigDecimal room = arc.capacity() == null ? null : arc.capacity().subtract(on);
        moves.add(new Move(arc.from(), to, arc.cost(), room, arc, 1));
      }
      if (on.compareTo(arc.minimum()) > 0) {
        moves.add(
            new Move(to, arc.from(), arc.cost().negate(), on.subtract(arc.minimum()), arc, -1));
      }
    }
    return moves;
  }

  /** The moves that use up stock and meet need. */
  private static List<Move> nodeMoves(
      ExactProblem problem,
      ExactFlow flow,
      BigDecimal firmCost,
      int source,
      int sink,
      boolean onlyOpen) {
    List<Move> moves = new ArrayList<>();
    for (int from = 0; from < problem.origins.size(); from++) {
      BigDecimal stock = flow.stock.get(from);
      if (!onlyOpen || stock.signum() > 0) {
        moves.add(new Move(source, from, problem.surplusCost.get(from).negate(), stock, null, 0));
      }
    }
    for (int to = 0; to < problem.destinations.size(); to++) {
      BigDecimal need = flow.need.get(to);
      BigDecimal saved = problem.isFirm(to) ? firmCost : problem.shortageCost.get(to);
      if (!onlyOpen || need.signum() > 0) {
        moves.add(new Move(problem.origins.size() + to, sink, saved.negate(), need, null, 0));
      }
    }
    return moves;
  }
}
