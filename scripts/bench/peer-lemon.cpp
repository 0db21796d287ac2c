// Prints the seconds that LEMON takes for the cheapest pairs, and their cost. The graph is complete, or has ten
// neighbours for each point and grows until the duals hold for all pairs.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<long long>;
using Matching = lemon::MaxWeightedPerfectMatching<Graph, Weights>;
using Edges = std::vector<std::pair<int, int>>;

const double UNITS = 1e8;
const int NEIGHBOURS = 10;
std::vector<std::array<double, 4>> points;

long long weight(int one, int other) {
  double sum = 0;
  for (int axis = 0; axis < 4; axis++) sum += std::pow(points[one][axis] - points[other][axis], 2);
  return -static_cast<long long>(std::sqrt(sum) * UNITS + 0.5);
}

Edges firstEdges(bool complete) {
  int count = points.size();
  Edges edges;
  for (int one = 0; one < count; one++) {
    std::vector<std::pair<long long, int>> others;
    for (int other = complete ? one + 1 : 0; other < count; other++) {
      if (other != one) others.emplace_back(-weight(one, other), other);
    }
    if (!complete) {
      std::partial_sort(others.begin(), others.begin() + NEIGHBOURS, others.end());
      others.resize(NEIGHBOURS);
      others.emplace_back(0, one ^ 1);  // So that some perfect matching exists.
    }
    for (auto [distance, other] : others) edges.emplace_back(std::minmax(one, other));
  }
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

void addViolated(const Matching& matching, Edges& edges) {
  int count = points.size();
  // For each point, the blossoms around it from the outermost in, and the running total of their values.
  std::vector<std::vector<std::pair<int, long long>>> around(count);
  for (int blossom = matching.blossomNum() - 1; blossom >= 0; blossom--) {
    for (Matching::BlossomIt node(matching, blossom); node != lemon::INVALID; ++node) {
      auto& list = around[Graph::id(node)];
      list.emplace_back(blossom, matching.blossomValue(blossom) + (list.empty() ? 0 : list.back().second));
    }
  }
  for (int one = 0; one < count; one++) {
    for (int other = one + 1; other < count; other++) {
      long long slack = matching.nodeValue(Graph::nodeFromId(one)) + matching.nodeValue(Graph::nodeFromId(other)) -
                        Matching::dualScale * weight(one, other);
      if (slack >= 0) continue;
      auto &own = around[one], &others = around[other];
      auto parting = std::mismatch(own.begin(), own.end(), others.begin(), others.end()).first;
      if (parting != own.begin()) slack += (parting - 1)->second;
      if (slack < 0) edges.emplace_back(one, other);
    }
  }
}

int main(int, char** arguments) {
  FILE* file = std::fopen(arguments[1], "r");
  std::array<double, 4> point;
  if (!file || std::fscanf(file, "%*s") != 0) return 1;
  while (std::fscanf(file, "%*d,%*d,%lf,%lf,%lf,%lf", &point[0], &point[1], &point[2], &point[3]) == 4) {
    points.push_back(point);
  }

  auto started = std::chrono::steady_clock::now();
  bool complete = std::string(arguments[2]) == "complete";
  Edges edges = firstEdges(complete);
  for (;;) {
    Graph graph;
    Weights weights(graph);
    for (size_t place = 0; place < points.size(); place++) graph.addNode();
    for (auto [one, other] : edges) {
      weights.set(graph.addEdge(Graph::nodeFromId(one), Graph::nodeFromId(other)), weight(one, other));
    }
    Matching matching(graph, weights);
    if (!matching.run()) return 1;
    size_t known = edges.size();
    if (!complete) addViolated(matching, edges);
    if (edges.size() > known) continue;
    std::chrono::duration<double> taken = std::chrono::steady_clock::now() - started;
    std::printf("%f %.8f\n", taken.count(), -matching.matchingWeight() / UNITS);
    return 0;
  }
}
