// Gecode on the paper's model: one variable a vertex, one disequality an edge, smallest domain
// first, the highest-degree vertex fixed to colour 1. The peer for the BT-L1 kind of search.
//
//   g++ -O3 -o gecode gecode.cpp -lgecodesearch -lgecodeint -lgecodekernel -lgecodesupport
//   gecode GRAPH.col K SECONDS
//
// Needs Debian's libgecode-dev. Prints: verdict (Y, N or X), Gecode's nodes, CPU milliseconds.
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <gecode/int.hh>
#include <gecode/search.hh>
#include <string>
#include <vector>
using namespace Gecode;
using Edges = std::vector<std::pair<int, int>>;

struct Coloring : Space {
  IntVarArray color;
  Coloring(int n, int k, const Edges& edges) : color(*this, n, 1, k) {
    std::vector<int> degree(n);
    for (auto [a, b] : edges) rel(*this, color[a], IRT_NQ, color[b]), degree[a]++, degree[b]++;
    rel(*this, color[std::max_element(degree.begin(), degree.end()) - degree.begin()], IRT_EQ, 1);
    branch(*this, color, tiebreak(INT_VAR_SIZE_MIN(), INT_VAR_DEGREE_MAX()), INT_VAL_MIN());
  }
  Coloring(Coloring& other) : Space(other) { color.update(*this, other.color); }
  Space* copy() override { return new Coloring(*this); }
};

int main(int argc, char** argv) {
  int n = 0;
  Edges edges;
  std::ifstream file(argc == 4 ? argv[1] : "");
  for (std::string line; getline(file, line);) {
    int a, b;
    sscanf(line.c_str(), "p %*s %d", &n);
    if (sscanf(line.c_str(), "e %d %d", &a, &b) == 2 && a != b) edges.push_back({a - 1, b - 1});
  }
  if (n == 0) return fprintf(stderr, "usage: gecode GRAPH.col K SECONDS\n"), 2;
  clock_t start = clock();
  Coloring model(n, std::stoi(argv[2]), edges);
  Search::Options options;
  options.stop = Search::Stop::time(1000 * std::stod(argv[3]));
  DFS<Coloring> search(&model, options);
  bool found = search.next();
  printf("%s %lu %.3f\n", found ? "Y" : search.stopped() ? "X" : "N", search.statistics().node,
         (clock() - start) * 1000.0 / CLOCKS_PER_SEC);
}
