// Times LEMON's network simplex for the solver benchmark.
//
// Reads commands from standard input:
//   narrow NODES ARCS DUMMY_ARCS  then a supply per node, and "from to cost capacity" per arc (-1:
//                                 none). If there are dummy arcs, they and their node come last.
//   wide NODES ARCS DUMMY_ARCS    the same, with costs of 64 bits
//   round                         solves every network so far; prints "nanoseconds total" for each
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <iostream>
#include <limits>
#include <memory>
#include <numeric>
#include <string>
#include <vector>

using Graph = lemon::SmartDigraph;

struct Arc {
  int from, to, capacity;
  long long cost;
};

struct Result {
  long long nanos, total;
};

using Solve = std::function<Result()>;

template <typename Cost>
struct Network {
  using Simplex = lemon::NetworkSimplex<Graph, int, Cost>;

  Graph graph;
  Graph::NodeMap<int> supply{graph};
  Graph::ArcMap<Cost> cost{graph};
  Graph::ArcMap<int> capacity{graph};
  bool spare;

  Network(const std::vector<int>& supplies, const std::vector<Arc>& arcs)
      : spare(std::accumulate(supplies.begin(), supplies.end(), 0LL) > 0) {
    for (int each : supplies) {
      auto node = graph.addNode();
      supply[node] = each;
    }
    for (const Arc& each : arcs) {
      auto arc = graph.addArc(Graph::nodeFromId(each.from), Graph::nodeFromId(each.to));
      cost[arc] = each.cost;
      capacity[arc] = each.capacity < 0 ? std::numeric_limits<int>::max() : each.capacity;
    }
  }

  // Only run() is timed: building the solver's own arrays from the graph is not.
  Result solve() const {
    Simplex simplex(graph);
    simplex.supplyMap(supply).costMap(cost).upperMap(capacity);
    simplex.supplyType(spare ? Simplex::LEQ : Simplex::GEQ);
    auto began = std::chrono::steady_clock::now();
    bool optimal = simplex.run() == Simplex::OPTIMAL;
    std::chrono::nanoseconds time = std::chrono::steady_clock::now() - began;
    return {time.count(), optimal ? simplex.template totalCost<long long>() : -1};
  }
};

template <typename Cost>
static Solve prepare(const std::vector<int>& supplies, const std::vector<Arc>& arcs) {
  return [network = std::make_shared<Network<Cost>>(supplies, arcs)] { return network->solve(); };
}

static long long bestNanos(const Solve& solve) {
  long long best = std::numeric_limits<long long>::max();
  for (long long spent = 0; spent < 30'000'000;) {
    long long nanos = solve().nanos;
    best = std::min(best, nanos);
    spent += nanos;
  }
  return best;
}

// Supply that differs from demand is a dummy node or an inequality: whichever LEMON solves faster.
template <typename Cost>
static Solve read() {
  int nodeCount, arcCount, dummyArcs;
  std::cin >> nodeCount >> arcCount >> dummyArcs;
  std::vector<int> supplies(nodeCount);
  std::vector<Arc> arcs(arcCount);
  for (int& supply : supplies) {
    std::cin >> supply;
  }
  for (Arc& arc : arcs) {
    std::cin >> arc.from >> arc.to >> arc.cost >> arc.capacity;
  }
  Solve balanced = prepare<Cost>(supplies, arcs);
  if (dummyArcs == 0) {
    return balanced;
  }
  supplies.pop_back();
  arcs.resize(arcCount - dummyArcs);
  Solve unequal = prepare<Cost>(supplies, arcs);
  return bestNanos(unequal) < bestNanos(balanced) ? unequal : balanced;
}

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::vector<Solve> solves;
  for (std::string command; std::cin >> command;) {
    if (command == "round") {
      for (const Solve& solve : solves) {
        Result result = solve();
        std::cout << result.nanos << ' ' << result.total << '\n';
      }
      std::cout.flush();
    } else {
      solves.push_back(command == "narrow" ? read<int>() : read<long long>());
    }
  }
}
