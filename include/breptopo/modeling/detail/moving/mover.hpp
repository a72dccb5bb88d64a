#pragma once

// A planar face that moves sweeps a prism, with a wall on each edge of its rim. Where a neighbour
// lies along that wall already, the two cancel: the wall's outline is imprinted on the neighbour,
// and the strip within it is killed. The other walls are made, and merged with what they continue.

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/modeling/detail/moving/dissolve.hpp>
#include <breptopo/modeling/detail/moving/obstacles.hpp>
#include <breptopo/modeling/detail/moving/walls.hpp>

#include <algorithm>
#include <cmath>
#include <map>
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
    if (Result<void> killed = kill_strips(); !killed) return killed;
    if (Result<void> added = add_faces(plane); !added) return added;
    drop_leftovers();
    SideMerger(editor_, new_rails_, tolerances_).run(fresh_);
    return {};
  }

 private:
  struct RimEdge {
    EdgeUse use;
    FaceId neighbour;
    bool cancels = false;
    Chain far = {};  // the way of the edge
  };

  Result<void> read_rim() {
    const Body& body = editor_.source();
    for (const LoopId loop : editor_.loops(face_)) {
      std::vector<RimEdge> edges;
      for (const FinId fin : editor_.fins(loop)) {
        if (!is_bounding(editor_.orientation(fin))) continue;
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

  /// The drawn edges that lie along a path, in its order and direction.
  [[nodiscard]] Chain chain_along(const BoundedCurve& path) const {
    const Box box = imprinting::widened(box_of(path.curve, path.interval), 2 * slack_);
    std::map<double, EdgeUse> found;
    for (const EdgeId edge : imprinter_.drawn()) {
      const BoundedCurve& own = editor_.path(edge);
      if (!box.contains(own.at(0.5))) continue;
      const double t = parameter_of(path.curve, own.at(0.5), path.interval);
      const double agreement =
          tangent_at(path.curve, t).dot(tangent_at(own.curve, own.interval.at(0.5)));
      if ((point_at(path.curve, t) - own.at(0.5)).norm() <= 2 * slack_ && std::abs(agreement) > 0.9)
        found[t] = {edge, agreement > 0 ? Orientation::forward : Orientation::reversed};
    }
    Chain chain;
    for (const auto& entry : found) chain.push_back(entry.second);
    return chain;
  }

  Result<void> outline_strips() {
    const MaximalView view = find_maximal(editor_.source(), {.tolerances = tolerances_});
    std::map<MaximalFaceId, std::vector<FaceId>> sides;
    for (const RimEdge* edge : cancelling()) {
      slack_ = std::max(slack_, editor_.tolerance(edge->use.edge));
      for (const VertexId end : ends_of(edge->use.edge))
        slack_ = std::max(slack_, editor_.tolerance(end));
    }
    imprinter_.set_tolerance(slack_);
    for (RimEdge* edge : cancelling()) {
      const MaximalFaceId side = view.maximal(edge->neighbour);
      std::vector<FaceId>& faces =
          sides.try_emplace(side, view.faces(side).begin(), view.faces(side).end()).first->second;
      std::vector<BoundedCurve> outline;
      for (const VertexId end : ends_of(edge->use.edge)) outline.push_back(rail_path(end));
      outline.push_back(far_path(edge->use.edge));
      for (const BoundedCurve& path : outline) {
        const Result<bool> drew = imprinter_.draw_on(faces, path);
        if (!drew || !*drew) return blocked({edge->neighbour});
      }
    }
    for (RimEdge* edge : cancelling()) {
      edge->far = chain_along(far_path(edge->use.edge));
      if (edge->far.empty()) return blocked({edge->neighbour});
      for (const VertexId end : ends_of(edge->use.edge)) {
        rails_[end] = chain_along(rail_path(end));
        if (rails_[end].empty()) return blocked({edge->neighbour});
      }
    }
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

  /// Kills the face too. A strip with less or more area than its wall has met something.
  Result<void> kill_strips() {
    kill(face_);
    for (const RimEdge* edge : cancelling()) {
      const BoundedCurve& base = editor_.path(edge->use.edge);
      const double length = length_of(base.curve, base.interval);
      const double allowed = 4 * slack_ * (length + path_.norm()) + 1e-7 * length * path_.norm();
      double lacking = length * path_.norm();
      for (std::vector<EdgeId> doors{edge->use.edge}; !doors.empty() && lacking >= -allowed;) {
        const EdgeId door = doors.back();
        doors.pop_back();
        if (!editor_.contains(door) || editor_.fins(door).empty()) continue;
        const FaceId strip = editor_.face(editor_.fins(door).front());
        const auto domain = imprinting::domain_within(editor_, strip, editor_.loops(strip));
        if (!domain) return blocked({edge->neighbour});
        lacking -= domain->area();
        for (const EdgeId next : edges_of(editor_, strip)) {
          if (!imprinter_.drawn().contains(next)) doors.push_back(next);
        }
        kill(strip);
      }
      if (std::abs(lacking) > allowed) return blocked({edge->neighbour});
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

  /// Makes the rail, unless one was drawn.
  VertexId far_vertex(VertexId vertex) {
    if (!vertex) return {};
    if (!rails_.contains(vertex)) {
      const BoundedCurve rail = rail_path(vertex);
      const EdgeId edge = *euler::make_edge_vertex(editor_, vertex, rail.at(1), rail);
      draft_.edges[edge].tolerance = editor_.tolerance(vertex);
      draft_.edges[edge].descent.grow_from(draft_.vertices[vertex].descent);
      draft_.vertices[editor_.end(edge)].tolerance = editor_.tolerance(vertex);
      draft_.vertices[editor_.end(edge)].descent.grow_from(draft_.vertices[vertex].descent);
      rails_[vertex] = {{edge}};
      new_rails_.insert(edge);
    }
    const EdgeUse last = rails_[vertex].back();
    return last.orientation == Orientation::forward ? editor_.end(last.edge)
                                                    : editor_.start(last.edge);
  }

  Result<void> add_wall(RimEdge& rim) {
    const EdgeId edge = rim.use.edge;
    const VertexId start = far_vertex(editor_.start(edge));
    const VertexId end = far_vertex(editor_.end(edge));
    const Result<EdgeId> far = euler::make_edge(editor_, start, end, far_path(edge));
    if (!far) return far.error();
    draft_.edges[*far].tolerance = editor_.tolerance(edge);
    draft_.edges[*far].descent.grow_from(draft_.edges[edge].descent);
    rim.far = {{*far}};
    std::vector<Chain> loops{{{edge}}, backward(rim.far)};
    if (start) {
      for (const Chain& side :
           {rails_[editor_.end(edge)], loops[1], backward(rails_[editor_.start(edge)])}) {
        loops[0].insert(loops[0].end(), side.begin(), side.end());
      }
      loops.pop_back();
    }
    const bool turned = rim.use.orientation == Orientation::reversed;
    for (Chain& loop : loops) loop = turned ? backward(loop) : loop;
    const growth::Wall wall = wall_of(editor_.path(edge), way_, tolerances_);
    const Result<FaceId> made =
        euler::make_face(editor_, loops, wall.surface, wall.reversed != turned);
    if (!made) return blocked({rim.neighbour});
    draft_.faces[*made].descent.sources = {edge};
    fresh_.push_back(*made);
    return {};
  }

  Result<void> add_faces(const Plane& plane) {
    std::vector<Chain> loops;
    for (std::vector<RimEdge>& edges : rim_) {
      Chain& loop = loops.emplace_back();
      for (RimEdge& edge : edges) {
        if (!edge.cancels) {
          if (Result<void> added = add_wall(edge); !added) return added.error();
        }
        const Chain far =
            edge.use.orientation == Orientation::forward ? edge.far : backward(edge.far);
        loop.insert(loop.end(), far.begin(), far.end());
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
  std::map<VertexId, Chain> rails_;
  std::set<EdgeId> new_rails_;
  std::vector<FaceId> fresh_;
  std::set<EdgeId> loose_edges_;
  std::set<VertexId> loose_vertices_;
};

}  // namespace breptopo::detail::moving
