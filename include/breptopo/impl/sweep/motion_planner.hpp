#pragma once

#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/sweeping/motion.hpp>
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

/// A face or edge at fewer radians than this to its motion moves along itself.
inline constexpr double least_slant = parallel_angle;

/// Parameters of points spread over a face, the first of them well inside.
inline std::vector<Vec2> spread_over(const FaceDomain& domain, const Surface& surface) {
  std::vector<Vec2> found{domain.interior_parameters()};
  const Box box = domain.box();
  constexpr int steps = 5;
  for (int i = 0; i < steps * steps * steps; ++i) {
    const Eigen::Vector3i cell(i % steps, i / steps % steps, i / steps / steps);
    const Vec3 share = (cell.cast<double>() + Vec3(0.43, 0.53, 0.47)) / steps;
    const Vec2 uv = parameters_of(surface, box.min() + share.cwiseProduct(box.sizes()));
    if (domain.classify(uv, 0) == PointLocation::inside) found.push_back(uv);
  }
  return found;
}

/// Plans a sweep or spin, and refuses what is wrong with it at any one face, edge or vertex.
class MotionPlanner {
 public:
  MotionPlanner(const Body& body, const Motion& motion, const Tolerances& tolerances)
      : body_(body), motion_(motion), tolerances_(tolerances), plan_(body) {}

  /// `faces` are all those of the body, unless it is a solid.
  Result<Plan> run(std::span<const FaceId> faces, BodyType type) && {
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
  /// The side that a face moves out of, which must be the same all over it.
  [[nodiscard]] Result<int> sense_of(FaceId face) const {
    double low = 0;
    double high = 0;
    const auto note = [&](const Vec3& point, const Vec3& normal) {
      if (motion_.pins(point, tolerances_.linear)) return 0.0;
      const double slant = normal.dot(motion_.velocity(point).normalized());
      low = std::min(low, slant);
      high = std::max(high, slant);
      return slant;
    };
    const bool flat = body_.surface(face).get_if<Plane>() != nullptr;
    if (!flat) {
      const Result<FaceDomain> domain = face_domain(body_, face);
      if (!domain) return domain.error();
      for (const Vec2& uv : spread_over(*domain, body_.surface(face)))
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
      least_along(piece, [&](double t) { return sign * slant_at(t); });
    }
    if (low < -least_slant && high > least_slant) {
      return Error{
          ErrorCode::self_intersection,
          flat ? "a face reaches across the axis" : "a face folds over the direction of motion",
          {face}};
    }
    if (high - low <= least_slant)
      return Error{ErrorCode::invalid_argument, "a face would move within its own surface", {face}};
    return high > least_slant ? 1 : -1;
  }

  [[nodiscard]] bool lies_on_axis(EdgeId edge) const {
    return std::ranges::all_of(std::array{0.0, 0.29, 0.5, 0.71, 1.0}, [&](double share) {
      return motion_.pins(point_on(body_, edge, share), tolerances_.linear);
    });
  }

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
      if (meets_between_ends(motion_.axis, piece, tolerances_.linear) ||
          (body_.is_ring(edge) && motion_.pins(piece.at(0), tolerances_.linear))) {
        return Error{
            ErrorCode::self_intersection, "an edge meets the axis between its ends", {edge}};
      }
      piece = clear_of(motion_.axis, piece, tolerances_.linear);
    }
    if (plan.wall_sense == 0) return {};
    const auto slant = [&](double t) {
      const Vec3 way = motion_.velocity(point_at(piece.curve, t)).normalized();
      return tangent_at(piece.curve, t).cross(way).norm();
    };
    const bool constant = !motion_.turns && piece.curve.get_if<Line>() != nullptr;
    if ((constant ? slant(0) : least_along(piece, slant)) <= least_slant)
      return Error{ErrorCode::invalid_argument, "an edge would move along itself", {edge}};
    plan.wall = motion_.wall(piece_of(body_, edge), tolerances_);
    return {};
  }

  Result<void> finish(VertexId vertex) {
    VertexPlan& plan = plan_.vertices[vertex];
    if (!plan.moves) return {};
    const std::span<const EdgeId> edges = body_.edges(vertex);
    if (!motion_.pins(body_.point(vertex), tolerances_.linear)) {
      // The ring from the one vertex of a closed edge would only be a seam.
      if (plan_.closed && edges.size() == 2 && edges[0] == edges[1]) plan.has_rail = false;
      if (plan.has_rail) plan.rail = motion_.path(body_.point(vertex));
      plan.stays = plan.stays && !plan_.closed;
      return {};
    }
    if (const char* why = objection_on_axis(vertex))
      return Error{ErrorCode::self_intersection, why, {vertex}};
    plan = {false, !plan_.closed || is_tip(vertex)};
    return {};
  }

  [[nodiscard]] const char* objection_on_axis(VertexId vertex) const {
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

  /// Whether a wall comes to a point at this vertex on the axis, rather than closing smoothly.
  [[nodiscard]] bool is_tip(VertexId vertex) const {
    return std::ranges::any_of(body_.edges(vertex), [&](EdgeId edge) {
      if (plan_.edges[edge].wall_sense == 0) return false;
      const double t = body_.interval(edge).at(body_.start(edge) == vertex ? 0 : 1);
      return std::abs(tangent_at(body_.curve(edge), t).dot(motion_.axis.direction)) > least_slant;
    });
  }

  const Body& body_;
  const Motion& motion_;
  Tolerances tolerances_;
  Plan plan_;
};

}  // namespace breptopo::detail::sweeping
