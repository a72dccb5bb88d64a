#pragma once

#include <breptopo/detail/numeric/least_squares.hpp>
#include <breptopo/detail/sweeping/plan.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/impl/thicken/offset_edge.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail::sweeping {

/// Moves every face of a sheet along its normal, and keeps the topology.
class LayerOffsetter {
 public:
  LayerOffsetter(const Body& sheet, double distance, const Tolerances& tolerances)
      : sheet_(sheet), distance_(distance), tolerances_(tolerances), layer_(sheet) {}

  /// Returns the moved sheet.
  Result<Body> run() && {
    if (distance_ == 0) return std::move(layer_);
    if (Result<void> done = offset_surfaces(); !done) return done.error();
    edges_.resize(sheet_.edges().size());
    slots_.resize(sheet_.faces().size());
    for (const EdgeId edge : sheet_.edges()) {
      if (sheet_.is_degenerate(edge)) continue;
      OffsetJoint joint{{}, distance_};
      for (const FinId fin : sheet_.fins(edge)) add(joint, sheet_.face(fin));
      edges_[edge] = {piece_of(sheet_, edge), std::move(joint), allowed_gap(edge)};
      if (Result<void> sound = check_path(edge); !sound) return sound.error();
    }
    for (const VertexId vertex : sheet_.vertices()) {
      if (Result<void> done = move(vertex); !done) return done.error();
    }
    for (const EdgeId edge : sheet_.edges()) {
      if (Result<void> done = move(edge); !done) return done.error();
    }
    return std::move(layer_);
  }

 private:
  GeometryTables<DefaultGeometry>& geometry() { return Access::geometry(layer_); }
  /// Returns the distance by which a moved edge or vertex may miss its faces.
  [[nodiscard]] double allowed_gap(auto id) const {
    return surface_gap_share * tolerances_.linear + sheet_.tolerance(id);
  }
  /// Adds a face to a joint, unless it has that face already.
  void add(OffsetJoint& joint, FaceId face) {
    std::size_t& slot = slots_[face];
    if (slot < joint.faces.size() && joint.faces[slot] == &faces_[face]) return;
    slot = joint.faces.size();
    joint.faces.push_back(&faces_[face]);
  }
  static Error offsets_do_not_meet(Entity entity) {
    return {
        ErrorCode::self_intersection, "the offsets of neighbouring faces do not meet", {entity}};
  }

  /// Offsets the surfaces. Faces that shared a surface share its offset too, where that is the
  /// same.
  Result<void> offset_surfaces() {
    std::unordered_map<const void*, Surface> latest;
    for (const FaceId face : sheet_.faces()) {
      Result<OffsetFace> made = offset_face(sheet_, face, distance_, tolerances_);
      if (!made) return made.error();
      Surface& shared = latest[sheet_.surface(face).identity()];
      if (!identical(shared, made->after)) shared = made->after;
      geometry().surfaces[face] = shared;
      geometry().reversed[face] = made->reversed ? 1 : 0;
      faces_.push_back(*std::move(made));
    }
    geometry().traces = {};
    return {};
  }

  /// Refuses an edge whose moved path does not lie on its moved faces.
  [[nodiscard]] Result<void> check_path(EdgeId edge) const {
    const OffsetEdge& path = edges_[edge];
    for (const double share : probe_shares) {
      if (!path.joint().holds(path.at(share), allowed_gap(edge)))
        return path.joint().faces.size() == 1 ? beyond_radius(edge) : offsets_do_not_meet(edge);
    }
    return {};
  }

  Result<void> move(VertexId vertex) {
    OffsetJoint joint{{}, distance_};
    for (const auto edges : {sheet_.edges(vertex), sheet_.marked_edges(vertex)}) {
      for (const EdgeId edge : edges) {
        for (const FinId fin : sheet_.fins(edge)) add(joint, sheet_.face(fin));
      }
    }
    for (const LoopId loop : sheet_.loops(vertex)) add(joint, sheet_.face(loop));

    std::optional<Vec3> tip;
    for (const OffsetFace* face : joint.faces) {
      if (!tip) tip = face->moved_tip(sheet_.point(vertex), allowed_gap(vertex));
    }
    const Vec3 point = tip ? *tip : corner(vertex, joint);
    if (!joint.holds(point, allowed_gap(vertex))) {
      return Error{ErrorCode::unsupported,
                   "the offsets of the faces at a vertex have no point in common",
                   {vertex}};
    }
    geometry().points[vertex] = point;
    return {};
  }

  /// Returns the point of the moved faces where the paths of a vertex's edges meet, or come
  /// nearest.
  [[nodiscard]] Vec3 corner(VertexId vertex, const OffsetJoint& joint) const {
    Vec3 point = joint.image(sheet_.point(vertex));
    if (joint.faces.size() == 1) return point;
    // This limit ends the search where the paths do not converge.
    constexpr int max_rounds = 50;
    // An edge between faces must be met, while an edge of the rim can give way.
    constexpr double joint_weight = 1e3;
    // A step below this share of the tolerance no longer matters.
    constexpr double min_step_share = 1e-4;
    for (int round = 0; round < max_rounds; ++round) {
      DampedLeastSquares conditions(offset_damping);
      for (const EdgeId edge : sheet_.edges(vertex)) {
        if (sheet_.is_degenerate(edge)) continue;
        const OffsetEdge& path = edges_[edge];
        const double share = path.share_of(point, sheet_.start(edge) == vertex ? 0 : 1);
        const Frame across = Frame::about(path.at(share), path.slope(share));
        const double weight = path.joint().faces.size() == 1 ? 1 : joint_weight;
        for (const Vec3& way : {across.x, across.y})
          conditions.require(weight * way, weight * way.dot(across.origin - point));
      }
      const Vec3 step = conditions.step();
      if (!step.allFinite() || step.norm() <= min_step_share * tolerances_.linear) break;
      point += step;
    }
    return joint.project(point);
  }

  Result<void> move(EdgeId edge) {
    if (sheet_.is_degenerate(edge)) return {};
    const OffsetEdge& path = edges_[edge];
    const auto end_at = [&](VertexId vertex) { return vertex ? layer_.point(vertex) : path.at(0); };
    const std::optional<BoundedCurve> piece =
        path.between(end_at(sheet_.start(edge)), end_at(sheet_.end(edge)),
                     sheet_.start(edge) == sheet_.end(edge), tolerances_);
    if (!piece) return offsets_do_not_meet(edge);
    if (!(piece->interval.length() > 0) || defect_of(piece->curve) ||
        length_of(piece->curve, piece->interval) <= tolerances_.linear) {
      return Error{ErrorCode::self_intersection, "the thickness would swallow an edge", {edge}};
    }
    for (const double share : probe_shares) {
      if (!path.joint().holds(piece->at(share), allowed_gap(edge)))
        return offsets_do_not_meet(edge);
      for (const OffsetFace* face : path.joint().faces) {
        if (face->passes_axis(point_on(sheet_, edge, share), piece->at(share), tolerances_.linear))
          return beyond_radius(edge);
      }
    }
    geometry().curves[edge] = piece->curve;
    geometry().intervals[edge] = piece->interval;
    IdLists<EdgeId, Mark>& marks = Access::tables(layer_).edge_marks;
    for (Mark& mark : marks.empty() ? std::span<Mark>() : marks[edge]) {
      if (mark.orientation != Orientation::internal) continue;
      mark.parameter = parameter_of(piece->curve, layer_.point(mark.vertex), piece->interval);
      geometry().points[mark.vertex] = point_at(piece->curve, mark.parameter);
    }
    return {};
  }

  const Body& sheet_;
  double distance_;
  Tolerances tolerances_;
  Body layer_;
  IdArray<FaceId, OffsetFace> faces_;
  IdArray<EdgeId, OffsetEdge> edges_;
  IdArray<FaceId, std::size_t> slots_;  // each face's index in the latest joint that has it
};

}  // namespace breptopo::detail::sweeping
