#pragma once

// A planar face that moves sweeps a prism, with a lateral face on each edge of its rim. Where a
// neighbour lies on that lateral face already, the two cancel: the outline of the lateral face is
// imprinted on the neighbour, and the strip within it is killed. The remainders of the lateral
// faces are then made, and merged with the faces that they continue.

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/detail/imprinting/imprinter.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/impl/move_faces/dissolve.hpp>
#include <breptopo/impl/move_faces/obstacles.hpp>
#include <breptopo/impl/move_faces/outline_edges.hpp>
#include <breptopo/impl/move_faces/twins.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::moving {

/// Moves one face of an editor. The rim of the face must still be as in the source body.
class FaceMover {
 public:
  FaceMover(BodyEditor& editor, FaceId face, const Vec3& path, const Tolerances& tolerances)
      : editor_(editor),
        draft_(editing::EditorAccess::draft(editor)),
        face_(face),
        path_(path),
        way_(path.normalized()),
        tolerances_(tolerances),
        imprinter_(editor, tolerances.linear) {}

  /// Moves the face onto `plane`.
  Result<void> run(const Plane& plane) && {
    if (Result<void> read = read_rim(); !read) return read;
    if (Result<void> drawn = outline_strips(); !drawn) return drawn;
    if (Result<void> killed = kill_strips(plane.frame.z.dot(way_) > 0); !killed) return killed;
    if (Result<void> added = add_faces(plane); !added) return added;
    drop_leftovers();
    LateralFaceMerger(editor_, new_lateral_edges_, tolerances_).run(new_faces_);
    replace_lost_originals(draft_.edges);
    replace_lost_originals(draft_.vertices);
    return {};
  }

 private:
  /// An edge of the moving face, and the neighbour beyond it.
  struct RimEdge {
    EdgeUse use;
    FaceId neighbour;
    bool cancels = false;  // whether the neighbour lies on the lateral face
    Chain strip = {};      // the boundary of the faces that were cancelled
  };

  /// Collects the edges of the rim, and finds which neighbours cancel their lateral face.
  Result<void> read_rim() {
    const Body& body = editor_.source();
    // These two shares are uneven, to avoid points of symmetry.
    constexpr Interval sample_shares{0.23, 0.71};
    std::set<VertexId> corners;
    for (const LoopId loop : editor_.loops(face_)) {
      std::vector<RimEdge> edges;
      for (const FinId fin : editor_.fins(loop)) {
        if (!is_bounding(editor_.orientation(fin))) continue;
        if (body.start(fin) && !corners.insert(body.start(fin)).second)
          return Error{ErrorCode::unsupported, "the rim touches itself", {body.start(fin)}};
        const FinId other = mate(body, fin);
        if (!other)
          return Error{
              ErrorCode::unsupported, "an edge of the face is not manifold", {body.edge(fin)}};
        const auto leaves_along = [&](double share) {
          const FinSample at = body.sample(other, share);
          const double sign = body.orientation(other) == Orientation::forward ? 1 : -1;
          return (sign * at.normal.cross(at.tangent) - way_).norm() < tolerances_.smooth_angle;
        };
        edges.push_back({{body.edge(fin), body.orientation(fin)},
                         body.face(other),
                         leaves_along(sample_shares.low) && leaves_along(sample_shares.high)});
      }
      if (!edges.empty()) rim_.push_back(std::move(edges));
    }
    return {};
  }

  /// Returns the curve of an edge after the move.
  [[nodiscard]] BoundedCurve moved_path(EdgeId edge) const {
    return {transformed(editor_.path(edge).curve, Placement(Eigen::Translation3d(path_))),
            editor_.path(edge).interval};
  }
  /// Returns the line along which a vertex moves.
  [[nodiscard]] BoundedCurve lateral_path(VertexId vertex) const {
    return line_segment(editor_.point(vertex), editor_.point(vertex) + path_);
  }
  [[nodiscard]] std::vector<VertexId> ends_of(EdgeId edge) const {
    if (!editor_.start(edge)) return {};
    return {editor_.start(edge), editor_.end(edge)};
  }

  /// Imprints the outline of each lateral face on the neighbour that cancels it.
  Result<void> outline_strips() {
    const MaximalView view = find_maximal(editor_.source(), {.tolerances = tolerances_});
    std::map<MaximalFaceId, imprinting::IndexedFaces> sides;
    for (const RimEdge* edge : cancelling()) {
      slack_ = std::max(slack_, editor_.tolerance(edge->use.edge));
      for (const VertexId end : ends_of(edge->use.edge))
        slack_ = std::max(slack_, editor_.tolerance(end));
    }
    imprinter_.set_tolerance(slack_);
    for (const RimEdge* edge : cancelling()) {
      const MaximalFaceId side = view.maximal(edge->neighbour);
      if (!sides.contains(side)) {
        Result<imprinting::IndexedFaces> indexed = imprinter_.index_faces(view.faces(side));
        if (!indexed) return blocked({edge->neighbour});
        sides[side] = *std::move(indexed);
      }
      const imprinting::IndexedFaces& faces = sides[side];
      for (const VertexId end : ends_of(edge->use.edge)) {
        if (!imprinter_.draw_on(faces, lateral_path(end))) return blocked({edge->neighbour});
      }
      const Result<bool> drew = imprinter_.draw_on(faces, moved_path(edge->use.edge));
      if (!drew || !*drew) return blocked({edge->neighbour});
    }
    for (const auto& side : sides) {
      for (const FaceId face : imprinter_.faces(side.second)) side_of_[face] = side.first;
    }
    // An imprinted edge and the path that it follows may each be off by the slack.
    constexpr double reach_factor = 2;
    outline_edges_.emplace(editor_, imprinter_.drawn(), reach_factor * slack_);
    return {};
  }

  /// Returns the rim edges whose neighbour cancels their lateral face.
  std::vector<RimEdge*> cancelling() {
    std::vector<RimEdge*> edges;
    for (std::vector<RimEdge>& loop : rim_) {
      for (RimEdge& edge : loop) {
        if (edge.cancels) edges.push_back(&edge);
      }
    }
    return edges;
  }

  /// Kills the moving face and the strips within the outlines. Where a strip ends before its
  /// outline does, the next face must turn away from the prism.
  Result<void> kill_strips(bool outward) {
    const Body& body = editor_.source();
    kill(face_);
    for (RimEdge* edge : cancelling()) {
      for (std::vector<EdgeId> frontier{edge->use.edge}; !frontier.empty();) {
        const EdgeId entry = frontier.back();
        frontier.pop_back();
        if (!editor_.contains(entry) || editor_.fins(entry).empty()) continue;
        const FaceId strip = editor_.face(editor_.fins(entry).front());
        if (side_of_[strip] != side_of_[edge->neighbour]) {
          const EdgeId origin = draft_.edges[entry].provenance.origins.front();
          if (convexity(body, origin, tolerances_) ==
              (outward ? Convexity::convex : Convexity::concave))
            continue;
          return blocked({draft_.faces[strip].provenance.origins.front()});
        }
        for (const LoopId loop : editor_.loops(strip)) {
          for (const FinId fin : editor_.fins(loop)) {
            if (!is_bounding(editor_.orientation(fin))) continue;
            edge->strip.push_back({editor_.edge(fin), editor_.orientation(fin)});
            if (!imprinter_.drawn().contains(editor_.edge(fin)))
              frontier.push_back(editor_.edge(fin));
          }
        }
        kill(strip);
      }
    }
    return {};
  }

  /// Kills a face, and notes its edges and vertices as possibly unused.
  void kill(FaceId face) {
    for (const LoopId loop : editor_.loops(face)) loose_vertices_.insert(editor_.vertex(loop));
    for (const EdgeId edge : edges_of(editor_, face)) {
      loose_edges_.insert(edge);
      loose_vertices_.insert({editor_.start(edge), editor_.end(edge)});
    }
    (void)euler::kill_face(editor_, face);
  }

  /// Returns the edges along which a vertex moves, and makes those that are missing.
  const Chain& lateral_chain_of(VertexId vertex) {
    if (lateral_chains_.contains(vertex)) return lateral_chains_[vertex];
    const BoundedCurve path = lateral_path(vertex);
    const VertexId end = outline_edges_->vertex_at(path.at(1), vertex);
    pair_twins(draft_.vertices, vertex, end);
    lateral_chains_[vertex] = outline_edges_->chain_along(path, vertex, end, vertex);
    for (const EdgeUse use : lateral_chains_[vertex]) {
      if (!imprinter_.drawn().contains(use.edge)) new_lateral_edges_.insert(use.edge);
    }
    return lateral_chains_[vertex];
  }

  /// Adds what is left of the lateral face of a rim edge. Returns the moved edge as a chain, in the
  /// direction of the rim.
  Result<Chain> add_lateral_face(const RimEdge& rim) {
    const EdgeId edge = rim.use.edge;
    const auto moved_end = [&](VertexId end) {
      return end ? head_of(editor_, lateral_chain_of(end).back()) : VertexId();
    };
    const VertexId start = moved_end(editor_.start(edge));
    const Chain moved_chain =
        outline_edges_->chain_along(moved_path(edge), start, moved_end(editor_.end(edge)), edge);
    for (const EdgeUse use : moved_chain) pair_twins(draft_.edges, edge, use.edge);
    std::vector<Chain> outline{{{edge}}, backward(moved_chain)};
    if (start) {
      for (const Chain& side : {lateral_chain_of(editor_.end(edge)), outline[1],
                                backward(lateral_chain_of(editor_.start(edge)))}) {
        outline[0].insert(outline[0].end(), side.begin(), side.end());
      }
      outline.pop_back();
    }
    const bool turned = rim.use.orientation == Orientation::reversed;
    for (Chain& loop : outline) loop = turned ? backward(loop) : loop;
    std::vector<std::vector<Chain>> faces{outline};
    if (rim.cancels) {
      const std::optional<std::vector<Chain>> loops = remainder_of(editor_, outline, rim.strip);
      if (!loops) return blocked({rim.neighbour});
      faces.clear();
      for (const Chain& loop : *loops) faces.push_back({loop});
    }
    const sweeping::LateralSurface lateral =
        lateral_surface_of(editor_.path(edge), way_, tolerances_);
    for (const std::vector<Chain>& loops : faces) {
      const Result<FaceId> made =
          euler::make_face(editor_, loops, lateral.surface, lateral.reversed != turned);
      if (!made) return blocked({rim.neighbour});
      draft_.faces[*made].provenance.sources = {edge};
      new_faces_.push_back(*made);
    }
    return turned ? backward(moved_chain) : moved_chain;
  }

  /// Adds the lateral faces and the moved face.
  Result<void> add_faces(const Plane& plane) {
    std::vector<Chain> loops;
    for (const std::vector<RimEdge>& edges : rim_) {
      Chain& loop = loops.emplace_back();
      for (const RimEdge& edge : edges) {
        const Result<Chain> moved_chain = add_lateral_face(edge);
        if (!moved_chain) return moved_chain.error();
        loop.insert(loop.end(), moved_chain->begin(), moved_chain->end());
      }
    }
    const Result<FaceId> moved = euler::make_face(editor_, loops, plane);
    if (!moved) return blocked({face_});
    draft_.faces[*moved].provenance = draft_.faces[face_].provenance;
    draft_.faces[*moved].tolerance = draft_.faces[face_].tolerance;
    (void)euler::fill(editor_, {*moved, Side::back});
    new_faces_.push_back(*moved);
    return {};
  }

  /// Kills the edges and vertices of killed faces that nothing uses.
  void drop_leftovers() {
    for (const EdgeId edge : loose_edges_) (void)euler::kill_edge(editor_, edge);
    for (const VertexId vertex : loose_vertices_) (void)euler::kill_vertex(editor_, vertex);
  }

  BodyEditor& editor_;
  editing::Draft& draft_;
  FaceId face_;
  Vec3 path_;
  Vec3 way_;
  Tolerances tolerances_;
  double slack_ = tolerances_.linear;
  imprinting::Imprinter imprinter_;
  std::vector<std::vector<RimEdge>> rim_;
  std::map<FaceId, MaximalFaceId> side_of_;  // for the faces of neighbours that cancel
  std::optional<OutlineEdges> outline_edges_;
  std::map<VertexId, Chain> lateral_chains_;
  std::set<EdgeId> new_lateral_edges_;
  std::vector<FaceId> new_faces_;
  std::set<EdgeId> loose_edges_;
  std::set<VertexId> loose_vertices_;
};

}  // namespace breptopo::detail::moving
