#pragma once

#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/sweeping/motion.hpp>
#include <breptopo/detail/sweeping/plan.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::sweeping {

/// Returns the parameters of points spread over a face. The first of them is well inside.
inline std::vector<Vec2> sample_face(const FaceDomain& domain, const Surface& surface) {
  std::vector<Vec2> found{domain.interior_parameters()};
  const Box box = domain.box();
  // The size of the grid trades time against the chance to miss a small fold.
  constexpr int steps = 5;
  // Each sample lies off the centre of its cell, to avoid planes of symmetry.
  constexpr std::array offset{0.43, 0.53, 0.47};
  for (int i = 0; i < steps * steps * steps; ++i) {
    const Eigen::Vector3i cell(i % steps, i / steps % steps, i / steps / steps);
    const Vec3 share = (cell.cast<double>() + Vec3(offset[0], offset[1], offset[2])) / steps;
    const Vec2 uv = parameters_of(surface, box.min() + share.cwiseProduct(box.sizes()));
    if (domain.classify(uv, 0) == PointLocation::inside) found.push_back(uv);
  }
  return found;
}

/// Plans a sweep or spin, and refuses one that is invalid at any single face, edge or vertex.
class MotionPlanner {
 public:
  MotionPlanner(const Body& body, const Motion& motion, const Tolerances& tolerances)
      : body_(body), motion_(motion), tolerances_(tolerances), plan_(body) {}

  /// Returns the plan for moving `faces`, which are all those of the body unless it is a solid.
  Result<SweepPlan> run(std::span<const FaceId> faces, BodyType type) && {
    plan_.extends = type == BodyType::solid;
    plan_.closed = motion_.is_closed();
    plan_.reach = motion_.amount;
    for (const FaceId face : faces) {
      const Result<int> sense = sense_of(face);
      if (!sense) return sense.error();
      if (plan_.extends && *sense < 0)
        return Error{ErrorCode::self_intersection, "a face would move into its solid", {face}};
      plan_.senses[face] = *sense;
    }
    for (const EdgeId edge : body_.edges()) {
      Result<EdgePlan> made = plan_edge(body_, edge, plan_, type == BodyType::general);
      if (!made) return made.error();
      plan_.edges[edge] = *made;
      if (Result<void> done = finish(edge); !done) return done.error();
    }
    plan_vertices(body_, plan_);
    for (const VertexId vertex : body_.vertices()) {
      if (Result<void> done = finish(vertex); !done) return done.error();
    }
    return std::move(plan_);
  }

 private:
  /// Returns 1 if a face moves to its front, and -1 if to its back. It fails unless the side is the
  /// same all over the face.
  [[nodiscard]] Result<int> sense_of(FaceId face) const {
    double low = 0;
    double high = 0;
    const auto note = [&](const Vec3& point, const Vec3& normal) {
      if (motion_.fixes(point, tolerances_.linear)) return 0.0;
      const double slant = normal.dot(motion_.velocity(point).normalized());
      low = std::min(low, slant);
      high = std::max(high, slant);
      return slant;
    };
    const bool flat = body_.surface(face).get_if<Plane>() != nullptr;
    if (!flat) {
      const Result<FaceDomain> domain = face_domain(body_, face);
      if (!domain) return domain.error();
      for (const Vec2& uv : sample_face(*domain, body_.surface(face)))
        note(domain->point_at(uv), domain->normal_at(uv));
    }
    for (const FinId fin : body_.fins(face)) {
      const BoundedCurve piece = piece_of(body_, body_.edge(fin));
      if (!piece.curve) continue;
      const auto slant_at = [&](double t) {
        const FinSample at = body_.sample(fin, (t - piece.interval.low) / piece.interval.length());
        return note(at.point, at.normal);
      };
      const double sign = slant_at(piece.interval.at(0.5)) < 0 ? -1 : 1;
      if (flat && !motion_.turns) break;
      query::least_along(piece, [&](double t) { return sign * slant_at(t); });
    }
    if (low < -parallel_angle && high > parallel_angle) {
      return Error{
          ErrorCode::self_intersection,
          flat ? "a face reaches across the axis" : "a face folds over the direction of motion",
          {face}};
    }
    if (high - low <= parallel_angle)
      return Error{ErrorCode::invalid_argument, "a face would move within its own surface", {face}};
    return high > parallel_angle ? 1 : -1;
  }

  [[nodiscard]] bool lies_on_axis(EdgeId edge) const {
    // The inner shares tell an edge along the axis from one that only ends on it.
    constexpr std::array sample_shares{0.0, 0.29, 0.5, 0.71, 1.0};
    return std::ranges::all_of(sample_shares, [&](double share) {
      return motion_.fixes(point_on(body_, edge, share), tolerances_.linear);
    });
  }

  /// Checks an edge against the motion, and plans the surface of its lateral face.
  Result<void> finish(EdgeId edge) {
    EdgePlan& plan = plan_.edges[edge];
    if (!plan.moves || body_.is_degenerate(edge)) return {};
    if (lies_on_axis(edge)) {
      if (plan.on_rim) {
        plan = {false, true};
        return {};
      }
      return Error{
          ErrorCode::self_intersection, "an edge on the axis is not on the rim of a sheet", {edge}};
    }
    BoundedCurve piece = piece_of(body_, edge);
    if (motion_.turns) {
      if (query::meets_axis_between_ends(motion_.axis, piece, tolerances_.linear) ||
          (body_.is_ring(edge) && motion_.fixes(piece.at(0), tolerances_.linear))) {
        return Error{
            ErrorCode::self_intersection, "an edge meets the axis between its ends", {edge}};
      }
      piece = query::trimmed_at_axis(motion_.axis, piece, tolerances_.linear);
    }
    if (plan.lateral_sense == 0) return {};
    const auto slant = [&](double t) {
      const Vec3 way = motion_.velocity(point_at(piece.curve, t)).normalized();
      return tangent_at(piece.curve, t).cross(way).norm();
    };
    const bool constant = !motion_.turns && piece.curve.get_if<Line>() != nullptr;
    if ((constant ? slant(0) : query::least_along(piece, slant)) <= parallel_angle)
      return Error{ErrorCode::invalid_argument, "an edge would move along itself", {edge}};
    plan.lateral = motion_.lateral(piece_of(body_, edge), tolerances_);
    return {};
  }

  /// Checks a vertex against the motion, and plans the curve of its lateral edge.
  Result<void> finish(VertexId vertex) {
    VertexPlan& plan = plan_.vertices[vertex];
    if (!plan.moves) return {};
    const std::span<const EdgeId> edges = body_.edges(vertex);
    if (!motion_.fixes(body_.point(vertex), tolerances_.linear)) {
      // The ring from the one vertex of a closed edge would only be a seam.
      if (plan_.closed && edges.size() == 2 && edges[0] == edges[1]) plan.has_lateral_edge = false;
      if (plan.has_lateral_edge) plan.lateral_edge = motion_.path(body_.point(vertex));
      plan.stays = plan.stays && !plan_.closed;
      return {};
    }
    if (const char* why = why_not_on_axis(vertex))
      return Error{ErrorCode::self_intersection, why, {vertex}};
    plan = {false, !plan_.closed || is_tip(vertex)};
    return {};
  }

  /// Returns the reason why a vertex may not lie on the axis, or null if it may.
  [[nodiscard]] const char* why_not_on_axis(VertexId vertex) const {
    const std::span<const EdgeId> edges = body_.edges(vertex);
    const auto count = [&](auto test) { return std::ranges::count_if(edges, test); };
    if (edges.empty()) return "a lone point lies on the axis";
    if (count([&](EdgeId edge) { return body_.is_wire(edge); }) > 0)
      return edges.size() == 1 ? nullptr : "a wire may meet the axis only at its ends";
    const auto hinges = count([&](EdgeId edge) { return !plan_.edges[edge].moves; });
    if (plan_.closed && hinges == 0) return "a fully spun sheet touches the axis at a single point";
    if (hinges == 0 && count([&](EdgeId edge) { return plan_.edges[edge].on_rim; }) == 0)
      return "the axis passes through the sheet";
    return nullptr;
  }

  /// Returns whether a lateral face comes to a point at this vertex on the axis, rather than
  /// closing smoothly.
  [[nodiscard]] bool is_tip(VertexId vertex) const {
    return std::ranges::any_of(body_.edges(vertex), [&](EdgeId edge) {
      if (plan_.edges[edge].lateral_sense == 0) return false;
      const double t = body_.interval(edge).at(body_.start(edge) == vertex ? 0 : 1);
      return std::abs(tangent_at(body_.curve(edge), t).dot(motion_.axis.direction)) >
             parallel_angle;
    });
  }

  const Body& body_;
  const Motion& motion_;
  Tolerances tolerances_;
  SweepPlan plan_;
};

}  // namespace breptopo::detail::sweeping
