#pragma once

// A planar face that moves sweeps a prism, with a wall on each edge of its rim. Where a neighbour
// lies along that wall already, the two cancel: the wall's outline is imprinted on the neighbour,
// and the strip within it is killed. What is left of the walls is made, and merged with what it
// continues.

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/detail/imprinting/imprinter.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/impl/move_faces/dissolve.hpp>
#include <breptopo/impl/move_faces/obstacles.hpp>
#include <breptopo/impl/move_faces/tracks.hpp>
#include <breptopo/impl/move_faces/twins.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::moving {

/// Moves one face of an editor, all of whose rim is still as in the source.
class Mover {
 public:
  Mover(BodyEditor& editor, FaceId face, const Vec3& path, const Tolerances& tolerances)
      : editor_(editor),
        draft_(editing::Door::draft(editor)),
        face_(face),
        path_(path),
        way_(path.normalized()),
        tolerances_(tolerances),
        imprinter_(editor, tolerances.linear) {}

  /// `plane` is where the face goes.
  Result<void> run(const Plane& plane) && {
    if (Result<void> read = read_rim(); !read) return read;
    if (Result<void> drawn = outline_strips(); !drawn) return drawn;
    if (Result<void> killed = kill_strips(plane.frame.z.dot(way_) > 0); !killed) return killed;
    if (Result<void> added = add_faces(plane); !added) return added;
    drop_leftovers();
    SideMerger(editor_, new_rails_, tolerances_).run(fresh_);
    succeed_lost_twins(draft_.edges);
    succeed_lost_twins(draft_.vertices);
    return {};
  }

 private:
  struct RimEdge {
    EdgeUse use;
    FaceId neighbour;
    bool cancels = false;
    Chain strip = {};  // the boundary of what cancelled
  };

  Result<void> read_rim() {
    const Body& body = editor_.source();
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
                         leaves_along(0.23) && leaves_along(0.71)});
      }
      if (!edges.empty()) rim_.push_back(std::move(edges));
    }
    return {};
  }

  [[nodiscard]] BoundedCurve far_path(EdgeId edge) const {
    return {transformed(editor_.path(edge).curve, Placement(Eigen::Translation3d(path_))),
            editor_.path(edge).interval};
  }
  [[nodiscard]] BoundedCurve rail_path(VertexId vertex) const {
    return line_segment(editor_.point(vertex), editor_.point(vertex) + path_);
  }
  [[nodiscard]] std::vector<VertexId> ends_of(EdgeId edge) const {
    if (!editor_.start(edge)) return {};
    return {editor_.start(edge), editor_.end(edge)};
  }

  Result<void> outline_strips() {
    const MaximalView view = find_maximal(editor_.source(), {.tolerances = tolerances_});
    std::map<MaximalFaceId, imprinting::Board> sides;
    for (const RimEdge* edge : cancelling()) {
      slack_ = std::max(slack_, editor_.tolerance(edge->use.edge));
      for (const VertexId end : ends_of(edge->use.edge))
        slack_ = std::max(slack_, editor_.tolerance(end));
    }
    imprinter_.set_tolerance(slack_);
    for (const RimEdge* edge : cancelling()) {
      const MaximalFaceId side = view.maximal(edge->neighbour);
      if (!sides.contains(side)) {
        Result<imprinting::Board> board = imprinter_.board_of(view.faces(side));
        if (!board) return blocked({edge->neighbour});
        sides[side] = *std::move(board);
      }
      const imprinting::Board& faces = sides[side];
      for (const VertexId end : ends_of(edge->use.edge)) {
        if (!imprinter_.draw_on(faces, rail_path(end))) return blocked({edge->neighbour});
      }
      const Result<bool> drew = imprinter_.draw_on(faces, far_path(edge->use.edge));
      if (!drew || !*drew) return blocked({edge->neighbour});
    }
    for (const auto& side : sides) {
      for (const FaceId face : imprinter_.faces(side.second)) side_of_[face] = side.first;
    }
    tracks_.emplace(editor_, imprinter_.drawn(), 2 * slack_);
    return {};
  }

  std::vector<RimEdge*> cancelling() {
    std::vector<RimEdge*> edges;
    for (std::vector<RimEdge>& loop : rim_) {
      for (RimEdge& edge : loop) {
        if (edge.cancels) edges.push_back(&edge);
      }
    }
    return edges;
  }

  /// Kills the face too. Where a strip ends short of its wall, the next face must turn away from
  /// the prism.
  Result<void> kill_strips(bool outward) {
    const Body& body = editor_.source();
    kill(face_);
    for (RimEdge* edge : cancelling()) {
      for (std::vector<EdgeId> doors{edge->use.edge}; !doors.empty();) {
        const EdgeId door = doors.back();
        doors.pop_back();
        if (!editor_.contains(door) || editor_.fins(door).empty()) continue;
        const FaceId strip = editor_.face(editor_.fins(door).front());
        if (side_of_[strip] != side_of_[edge->neighbour]) {
          const EdgeId origin = draft_.edges[door].descent.origins.front();
          if (convexity(body, origin, tolerances_) ==
              (outward ? Convexity::convex : Convexity::concave))
            continue;
          return blocked({draft_.faces[strip].descent.origins.front()});
        }
        for (const LoopId loop : editor_.loops(strip)) {
          for (const FinId fin : editor_.fins(loop)) {
            if (!is_bounding(editor_.orientation(fin))) continue;
            edge->strip.push_back({editor_.edge(fin), editor_.orientation(fin)});
            if (!imprinter_.drawn().contains(editor_.edge(fin))) doors.push_back(editor_.edge(fin));
          }
        }
        kill(strip);
      }
    }
    return {};
  }

  void kill(FaceId face) {
    for (const LoopId loop : editor_.loops(face)) loose_vertices_.insert(editor_.vertex(loop));
    for (const EdgeId edge : edges_of(editor_, face)) {
      loose_edges_.insert(edge);
      loose_vertices_.insert({editor_.start(edge), editor_.end(edge)});
    }
    (void)euler::kill_face(editor_, face);
  }

  const Chain& rail_of(VertexId vertex) {
    if (rails_.contains(vertex)) return rails_[vertex];
    const BoundedCurve path = rail_path(vertex);
    const VertexId end = tracks_->vertex_at(path.at(1), vertex);
    pair_twins(draft_.vertices, vertex, end);
    rails_[vertex] = tracks_->chain_along(path, vertex, end, vertex);
    for (const EdgeUse use : rails_[vertex]) {
      if (!imprinter_.drawn().contains(use.edge)) new_rails_.insert(use.edge);
    }
    return rails_[vertex];
  }

  /// Returns the far side of the wall, the way that the rim runs.
  Result<Chain> add_wall(const RimEdge& rim) {
    const EdgeId edge = rim.use.edge;
    const auto far_end = [&](VertexId end) {
      return end ? head_of(editor_, rail_of(end).back()) : VertexId();
    };
    const VertexId start = far_end(editor_.start(edge));
    const Chain far = tracks_->chain_along(far_path(edge), start, far_end(editor_.end(edge)), edge);
    for (const EdgeUse use : far) pair_twins(draft_.edges, edge, use.edge);
    std::vector<Chain> outline{{{edge}}, backward(far)};
    if (start) {
      for (const Chain& side :
           {rail_of(editor_.end(edge)), outline[1], backward(rail_of(editor_.start(edge)))}) {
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
    const sweeping::Wall wall = wall_of(editor_.path(edge), way_, tolerances_);
    for (const std::vector<Chain>& loops : faces) {
      const Result<FaceId> made =
          euler::make_face(editor_, loops, wall.surface, wall.reversed != turned);
      if (!made) return blocked({rim.neighbour});
      draft_.faces[*made].descent.sources = {edge};
      fresh_.push_back(*made);
    }
    return turned ? backward(far) : far;
  }

  Result<void> add_faces(const Plane& plane) {
    std::vector<Chain> loops;
    for (const std::vector<RimEdge>& edges : rim_) {
      Chain& loop = loops.emplace_back();
      for (const RimEdge& edge : edges) {
        const Result<Chain> far = add_wall(edge);
        if (!far) return far.error();
        loop.insert(loop.end(), far->begin(), far->end());
      }
    }
    const Result<FaceId> moved = euler::make_face(editor_, loops, plane);
    if (!moved) return blocked({face_});
    draft_.faces[*moved].descent = draft_.faces[face_].descent;
    draft_.faces[*moved].tolerance = draft_.faces[face_].tolerance;
    (void)euler::fill(editor_, {*moved, Side::back});
    fresh_.push_back(*moved);
    return {};
  }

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
  std::optional<Tracks> tracks_;
  std::map<VertexId, Chain> rails_;
  std::set<EdgeId> new_rails_;
  std::vector<FaceId> fresh_;
  std::set<EdgeId> loose_edges_;
  std::set<VertexId> loose_vertices_;
};

}  // namespace breptopo::detail::moving
