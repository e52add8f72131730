#include "tests/test_graphs.h"

#include <utility>

namespace boxcover::test {

Graph Path(NodeId nodes) {
  std::vector<Edge> edges;
  for (NodeId node = 1; node < nodes; ++node) edges.push_back({node - 1, node});
  return Graph::FromEdges(nodes, edges);
}

Graph Ring(NodeId nodes) {
  std::vector<Edge> edges = Path(nodes).Edges();
  edges.push_back({0, nodes - 1});
  return Graph::FromEdges(nodes, edges);
}

Graph Star(NodeId nodes) {
  std::vector<Edge> edges;
  for (NodeId leaf = 1; leaf < nodes; ++leaf) edges.push_back({0, leaf});
  return Graph::FromEdges(nodes, edges);
}

Graph Clique(NodeId nodes) {
  std::vector<Edge> edges;
  for (NodeId a = 0; a < nodes; ++a) {
    for (NodeId b = 0; b < a; ++b) edges.push_back({a, b});
  }
  return Graph::FromEdges(nodes, edges);
}

Graph RandomTree(NodeId nodes, Random& random) {
  std::vector<Edge> edges;
  for (NodeId node = 1; node < nodes; ++node) {
    edges.push_back({node, random.Below(node)});
  }
  return Graph::FromEdges(nodes, edges);
}

Graph RandomGraph(NodeId nodes, size_t edges, Random& random) {
  std::vector<Edge> drawn(edges);
  for (Edge& edge : drawn) edge = {random.Below(nodes), random.Below(nodes)};
  return Graph::FromEdges(nodes, drawn);
}

Graph WithTwins(const Graph& graph, NodeId count, Random& random) {
  Graph grown = graph;
  for (NodeId i = 0; i < count; ++i) {
    const NodeId twin = grown.num_nodes();
    const NodeId original = random.Below(twin);
    std::vector<Edge> edges = grown.Edges();
    for (const NodeId neighbor : grown.neighbors(original)) {
      edges.push_back({twin, neighbor});
    }
    if (random.Below(3) == 0) edges.push_back({twin, original});
    grown = Graph::FromEdges(twin + 1, edges);
  }
  return grown;
}

Graph WithWholeLengths(const Graph& graph, int least, int most,
                       Random& random) {
  std::vector<double> lengths(graph.num_edges());
  for (double& length : lengths)
    length = least + random.Below(most - least + 1);
  return Graph::FromLengths(graph.num_nodes(), graph.Edges(), lengths);
}

Graph Scaled(const Graph& graph, double factor) {
  std::vector<double> lengths = graph.Lengths();
  for (double& length : lengths) length *= factor;
  return Graph::FromLengths(graph.num_nodes(), graph.Edges(), lengths);
}

const std::vector<NamedGraph>& Assortment() {
  static const std::vector<NamedGraph> graphs = [] {
    std::vector<NamedGraph> all;
    const auto add = [&](const std::string& kind, Graph graph) {
      all.push_back({kind + " of " + std::to_string(graph.num_nodes()),
                     std::move(graph)});
    };
    Random random(1);
    add("no edges", Graph::FromEdges(5, {}));
    for (const NodeId nodes : {1, 2, 3, 8, 63, 64, 65}) {
      add("path", Path(nodes));
      add("ring", Ring(nodes));
      add("star", Star(nodes));
      add("clique", Clique(nodes));
      add("tree", RandomTree(nodes, random));
      add("sparse", RandomGraph(nodes, nodes, random));
      add("twins", WithTwins(RandomGraph(nodes, nodes, random), nodes, random));
    }
    for (const NodeId nodes : {511, 512, 513}) {
      add("ring", Ring(nodes));
      add("sparse", RandomGraph(nodes, nodes, random));
    }
    add("star", Star(600));
    add("tree", RandomTree(1025, random));
    add("small world", RandomGraph(1024, 3500, random));
    add("twins", WithTwins(RandomGraph(700, 1400, random), 400, random));
    return all;
  }();
  return graphs;
}

}  // namespace boxcover::test
