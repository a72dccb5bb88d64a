#pragma once

#include "kernel.hpp"

#include <breptopo/concepts/extraction.hpp>
#include <breptopo/concepts/geometry.hpp>

namespace toy_views {

using namespace breptopo;

/// A GeometryView. The toy's indices serve as ids, so it stores nothing.
struct Boundary {
  const toy::Shell& shell;

  IdRange<FaceId> faces() const { return IdRange<FaceId>(shell.faces.size()); }
  IdRange<FinId> fins() const { return IdRange<FinId>(shell.coedges.size()); }
  IdRange<EdgeId> edges() const { return IdRange<EdgeId>(shell.edges.size()); }
  IdRange<VertexId> vertices() const { return IdRange<VertexId>(shell.points.size()); }

  IdRange<FinId> fins(FaceId f) const {
    return {FinId(at(f).first_coedge), FinId(at(f).first_coedge + at(f).corners.size())};
  }
  FaceId face(FinId f) const { return FaceId(at(f).face); }
  EdgeId edge(FinId f) const { return EdgeId(at(f).edge); }
  FinId next(FinId f) const { return FinId(at(f).next); }
  FinId radial(FinId f) const { return FinId(at(f).partner); }
  Orientation orientation(FinId f) const {
    return fin(edge(f)) == f ? Orientation::forward : Orientation::reversed;
  }
  FinId fin(EdgeId e) const { return FinId(at(e).coedge); }
  VertexId start(EdgeId e) const { return VertexId(at(e).start); }
  VertexId end(EdgeId e) const { return VertexId(at(e).end); }
  static bool is_degenerate(EdgeId) { return false; }

  bool same_surface(FaceId a, FaceId b, const Tolerances& tolerances) const {
    const Eigen::Hyperplane<double, 3> plane(at(a).normal, shell.points[at(a).corners[0]]);
    const auto on = [&](int v) { return plane.absDistance(shell.points[v]) <= tolerances.linear; };
    return at(a).normal.dot(at(b).normal) > 0 && std::ranges::all_of(at(b).corners, on);
  }
  bool same_curve(EdgeId a, EdgeId b, const Tolerances& tolerances) const {
    const auto line = Eigen::ParametrizedLine<double, 3>::Through(at(start(a)), at(end(a)));
    return std::max(line.distance(at(start(b))), line.distance(at(end(b)))) <= tolerances.linear;
  }
  FinSample sample(FinId f, double share) const {
    const Vec3 span = at(end(edge(f))) - at(start(edge(f)));
    return {at(start(edge(f))) + share * span, span.normalized(), at(face(f)).normal};
  }

  const toy::Face& at(FaceId f) const { return shell.faces[f.index()]; }
  const toy::Coedge& at(FinId f) const { return shell.coedges[f.index()]; }
  const toy::Edge& at(EdgeId e) const { return shell.edges[e.index()]; }
  const Vec3& at(VertexId v) const { return shell.points[v.index()]; }
};

/// An ExtractionView. It numbers the vertices, the edges, each face after its wire, and the shell.
struct Graph {
  std::vector<std::pair<ShapeKind, std::vector<NodeUse>>> table;
  std::vector<NodeId> face_nodes;

  explicit Graph(const Boundary& view) : table(view.vertices().size(), {ShapeKind::vertex, {}}) {
    for (const toy::Edge& e : view.shell.edges)
      add(ShapeKind::edge, {{NodeId(e.start)}, {NodeId(e.end), Orientation::reversed}});
    std::vector<NodeUse> faces;
    for (const FaceId face : view.faces()) {
      std::vector<NodeUse> loop;
      for (const FinId f : view.fins(face))
        loop.push_back({NodeId(view.vertices().size() + view.at(f).edge), view.orientation(f)});
      face_nodes.push_back(add(ShapeKind::face, {{add(ShapeKind::wire, loop)}}));
      faces.push_back({face_nodes.back()});
    }
    add(ShapeKind::shell, faces);
  }
  NodeId add(ShapeKind level, const std::vector<NodeUse>& children) {
    table.emplace_back(level, children);
    return nodes().back();
  }

  IdRange<NodeId> nodes() const { return IdRange<NodeId>(table.size()); }
  NodeUse root() const { return {nodes().back()}; }
  ShapeKind kind(NodeId n) const { return table[n.index()].first; }
  std::size_t child_count(NodeId n) const { return table[n.index()].second.size(); }
  NodeUse child(NodeId n, std::size_t i) const { return table[n.index()].second[i]; }
  static auto placement(PlacementId) { return Placement::Identity(); }
  static bool is_degenerate(NodeId) { return false; }
  Result<std::vector<bool>> holes(NodeId n) const { return std::vector(child_count(n), false); }
};

}  // namespace toy_views
