// Times LEMON's network simplex for the solver benchmark.
//
// Reads commands from standard input:
//   narrow NODES ARCS  then a supply per node, and "from to cost capacity" per arc (-1: none)
//   wide NODES ARCS    the same, with costs of 64 bits
//   round              solves every network read so far, and prints "nanoseconds total" for each
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <functional>
#include <iostream>
#include <limits>
#include <memory>
#include <string>
#include <vector>

using Graph = lemon::SmartDigraph;

template <typename Cost>
struct Network {
  Graph graph;
  Graph::NodeMap<int> supply{graph};
  Graph::ArcMap<Cost> cost{graph};
  Graph::ArcMap<int> capacity{graph};
};

template <typename Cost>
static std::shared_ptr<Network<Cost>> read() {
  auto network = std::make_shared<Network<Cost>>();
  int nodes, arcs;
  std::cin >> nodes >> arcs;
  for (int node = 0; node < nodes; node++) {
    std::cin >> network->supply[network->graph.addNode()];
  }
  for (int index = 0; index < arcs; index++) {
    int from, to, capacity;
    Cost cost;
    std::cin >> from >> to >> cost >> capacity;
    auto arc = network->graph.addArc(Graph::nodeFromId(from), Graph::nodeFromId(to));
    network->cost[arc] = cost;
    network->capacity[arc] = capacity < 0 ? std::numeric_limits<int>::max() : capacity;
  }
  return network;
}

// Only run() is timed: building the solver's own arrays from the graph is not.
template <typename Cost>
static void solve(const Network<Cost>& network) {
  using Simplex = lemon::NetworkSimplex<Graph, int, Cost>;
  Simplex simplex(network.graph);
  simplex.supplyMap(network.supply).costMap(network.cost).upperMap(network.capacity);
  auto began = std::chrono::steady_clock::now();
  bool optimal = simplex.run() == Simplex::OPTIMAL;
  std::chrono::nanoseconds time = std::chrono::steady_clock::now() - began;
  std::cout << time.count() << ' ' << (optimal ? simplex.template totalCost<long long>() : -1) << '\n';
}

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::vector<std::function<void()>> solves;
  for (std::string command; std::cin >> command;) {
    if (command == "narrow") {
      solves.push_back([network = read<int>()] { solve(*network); });
    } else if (command == "wide") {
      solves.push_back([network = read<long long>()] { solve(*network); });
    } else {
      for (const auto& each : solves) {
        each();
      }
      std::cout.flush();
    }
  }
}
