// The paper's seven variants with the paper's data structures, as docs/algorithms.md reads them.
// Its look-ahead propagates single-colour domains only, which reaches the same fixpoint as AC-3.
// The order of the file's edges breaks ties.
// It is the C++ speed baseline and the source of the tests' nodes.csv and table1-work.csv.
//
//   g++ -O3 -march=native -std=c++17 -o baseline baseline.cpp
//   baseline GRAPH.col K VARIANT [SYMMETRY [NODE_LIMIT]]
//
// VARIANT is BT, BT-FC1..4, BT-L1 or BT-L4; SYMMETRY is paper (default), none or full.
// Prints: verdict (Y, N, or X at the node limit), nodes, CPU milliseconds of the search, work.
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <numeric>
#include <set>
#include <string>
#include <vector>
using namespace std;

static int n, k, maxDegree, ordering, restrictedDepth;
static bool lookAhead, stopped;
static long long nodes, work, nodeLimit = 1LL << 62;
static vector<vector<int>> adj;
static vector<int> degree, color, order, domainSize, coloredNeighbors;
static vector<char> allowed;  // allowed[v*k+c]

static int colorsToTry(int depth, int used) { return depth < restrictedDepth ? min(k, used + 1) : k; }

static bool countNode(int v) {
  if (nodes == nodeLimit) return !(stopped = true);
  nodes++, work += degree[v];
  return true;
}

static bool simple(int depth, int used) {
  if (depth == n) return true;
  int v = order[depth];
  for (int c = 0, top = colorsToTry(depth, used); c < top; c++) {
    if (any_of(adj[v].begin(), adj[v].end(), [&](int u) { return color[u] == c; })) continue;
    if (!countNode(v)) return false;
    color[v] = c;
    if (simple(depth + 1, max(used, c + 1))) return true;
    color[v] = -1;
    if (stopped) return false;
  }
  return false;
}

// Circular doubly linked buckets; node n+b heads bucket b. Moves are undone exactly.
static vector<int> nxt, prv, bucketOf;
static vector<uint64_t> occupied;
struct Move { int v, after, bucket; };
static vector<Move> moves;
static vector<pair<int, int>> removals;
static vector<int> changed, queue_;
static vector<char> marked;

static int bucket(int v) {
  if (ordering <= 2) return domainSize[v];
  int primary = ordering == 3 ? domainSize[v] : maxDegree - coloredNeighbors[v];
  return primary * (maxDegree + 1) + maxDegree - degree[v];
}
static void link(int v, int after, int b) {
  nxt[v] = nxt[after], prv[v] = after, prv[nxt[after]] = v, nxt[after] = v, bucketOf[v] = b;
  occupied[b >> 6] |= 1ULL << (b & 63);
}
static void unlink(int v) {
  nxt[prv[v]] = nxt[v], prv[nxt[v]] = prv[v];
  if (nxt[v] == prv[v]) occupied[bucketOf[v] >> 6] &= ~(1ULL << (bucketOf[v] & 63));
}
static void moveToFront(int v) {
  moves.push_back({v, prv[v], bucketOf[v]});
  unlink(v);
  int b = bucket(v);
  link(v, n + b, b);
}
static void undoMoves(size_t mark) {
  for (; moves.size() > mark; moves.pop_back()) {
    unlink(moves.back().v);
    link(moves.back().v, moves.back().after, moves.back().bucket);
  }
}
static int pick(int depth) {
  if (depth == 0 && ordering == 2) return max_element(degree.begin(), degree.end()) - degree.begin();
  for (size_t w = 0;; w++)
    if (occupied[w]) return nxt[n + w * 64 + __builtin_ctzll(occupied[w])];
}

static bool removeFromNeighbors(int v, int c) {
  for (int u : adj[v]) {
    if (color[u] >= 0 || !allowed[u * k + c]) continue;
    allowed[u * k + c] = 0;
    removals.push_back({u, c});
    changed.push_back(u);
    if (--domainSize[u] == 0) return false;
    if (lookAhead && domainSize[u] == 1) queue_.push_back(u);
  }
  return true;
}
// The last to move ends in front: v's neighbours as the file lists them, then the rest by number.
static void orderLookAheadChanges(int v) {
  for (int u : changed) marked[u] = 1;
  static vector<int> direct;
  direct.clear();
  for (int u : adj[v])
    if (marked[u]) marked[u] = 0, direct.push_back(u);
  size_t others = 0;
  for (int u : changed)
    if (marked[u]) marked[u] = 0, changed[others++] = u;
  changed.resize(others);
  sort(changed.rbegin(), changed.rend());
  changed.insert(changed.end(), direct.begin(), direct.end());
}
static bool propagate(int v, int c) {
  changed.clear(), queue_.clear();
  if (!removeFromNeighbors(v, c)) return false;
  for (size_t i = 0; i < queue_.size(); i++) {
    int u = queue_[i];
    if (!removeFromNeighbors(u, find(&allowed[u * k], &allowed[u * k] + k, 1) - &allowed[u * k])) return false;
  }
  if (ordering == 4) return true;
  if (!queue_.empty()) orderLookAheadChanges(v);
  for (int u : changed) moveToFront(u);
  return true;
}

static bool propagating(int depth, int used) {
  if (depth == n) return true;
  int v = pick(depth), after = prv[v], home = bucketOf[v];
  unlink(v);
  color[v] = 0;
  size_t entry = moves.size();
  if (ordering == 4)
    for (int u : adj[v])
      if (color[u] < 0) coloredNeighbors[u]++, moveToFront(u);
  for (int c = 0, top = colorsToTry(depth, used); c < top; c++) {
    if (!allowed[v * k + c]) continue;
    if (!countNode(v)) return false;
    color[v] = c;
    size_t moveMark = moves.size(), removalMark = removals.size();
    if (propagate(v, c) && propagating(depth + 1, max(used, c + 1))) return true;
    if (stopped) return false;
    undoMoves(moveMark);
    for (; removals.size() > removalMark; removals.pop_back()) {
      auto [u, lost] = removals.back();
      allowed[u * k + lost] = 1, domainSize[u]++;
    }
  }
  if (ordering == 4)
    for (int u : adj[v])
      if (color[u] < 0) coloredNeighbors[u]--;
  undoMoves(entry);
  color[v] = -1;
  link(v, after, home);
  return false;
}

static void readGraph(const char* path) {
  ifstream file(path);
  set<pair<int, int>> edges;
  for (string line; getline(file, line);) {
    int a, b;
    if (sscanf(line.c_str(), "p %*s %d", &n) == 1) adj.resize(n);
    if (sscanf(line.c_str(), "e %d %d", &a, &b) == 2 && a != b && edges.insert(minmax(a, b)).second)
      adj[a - 1].push_back(b - 1), adj[b - 1].push_back(a - 1);
  }
  // As if each edge were put at the head of a linked list.
  for (auto& list : adj) reverse(list.begin(), list.end()), degree.push_back(list.size());
}

int main(int argc, char** argv) {
  if (argc >= 4) readGraph(argv[1]);
  if (n == 0) return fprintf(stderr, "usage: baseline GRAPH.col K VARIANT [SYMMETRY [NODE_LIMIT]]\n"), 2;
  k = stoi(argv[2]);
  string variant = argv[3], symmetry = argc > 4 ? argv[4] : "paper";
  if (argc > 5) nodeLimit = stod(argv[5]);
  restrictedDepth = symmetry == "none" ? 0 : symmetry == "full" || variant == "BT" ? n : 1;
  maxDegree = *max_element(degree.begin(), degree.end());
  color.assign(n, -1);
  if (variant == "BT") {
    order.resize(n);
    iota(order.begin(), order.end(), 0);
    stable_sort(order.begin(), order.end(), [](int a, int b) { return degree[a] > degree[b]; });
    vector<int> position(n);
    for (int i = 0; i < n; i++) position[order[i]] = i;
    for (auto& list : adj) sort(list.begin(), list.end());
    for (int v = 0; v < n; v++)
      adj[v].erase(remove_if(adj[v].begin(), adj[v].end(), [&](int u) { return position[u] > position[v]; }), adj[v].end());
  } else {
    lookAhead = variant[3] == 'L', ordering = variant.back() - '0';
    allowed.assign(size_t(n) * k, 1), domainSize.assign(n, k), coloredNeighbors.assign(n, 0), marked.assign(n, 0);
    int buckets = ordering <= 2 ? k + 1 : (max(k, maxDegree) + 1) * (maxDegree + 1);
    nxt.resize(n + buckets), bucketOf.resize(n), occupied.assign(buckets / 64 + 1, 0);
    iota(nxt.begin(), nxt.end(), 0);
    prv = nxt;
    for (int v = n - 1; v >= 0; v--) link(v, n + bucket(v), bucket(v));
  }
  clock_t start = clock();
  bool found = variant == "BT" ? simple(0, 0) : propagating(0, 0);
  printf("%s %lld %.3f %lld\n", stopped ? "X" : found ? "Y" : "N", nodes, (clock() - start) * 1000.0 / CLOCKS_PER_SEC, work);
}
