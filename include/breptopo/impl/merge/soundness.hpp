#pragma once

#include <breptopo/algorithms/maximal_view.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/impl/merge/carrier.hpp>
#include <breptopo/impl/merge/deviation.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/modeling/kept_apart.hpp>
#include <breptopo/modeling/merge_options.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>

namespace breptopo::detail::merging {

/// Decides whether one face on a given surface can stand for a group of faces.
class SoundnessCheck {
 public:
  SoundnessCheck(const Body& body, const MaximalTables& groups, MaximalFaceId group,
                 const Tolerances& tolerances)
      : body_(body),
        groups_(groups),
        faces_(groups.faces[group]),
        loops_(groups.loops[group]),
        tolerances_(tolerances) {}

  /// Returns the fault of the group's boundary, if it has one. This does not depend on the surface.
  [[nodiscard]] std::optional<ApartReason> flaw() const {
    for (const MaximalLoopId loop : loops_) {
      const std::span<const FinId> fins = groups_.fins[loop];
      VertexId reached = body_.end(fins.back());
      for (const FinId fin : fins) {
        if (body_.start(fin) != reached || (!reached && fins.size() > 1)) {
          return ApartReason::open_loop;
        }
        if (!body_.curve(body_.edge(fin))) return ApartReason::invalid_face;
        reached = body_.end(fin);
      }
    }
    return std::nullopt;
  }

  /// Returns the reason why a surface cannot carry the group, if any. The boundary must have no
  /// fault.
  [[nodiscard]] std::optional<ApartReason> flaw(const Carrier& carrier) const {
    for (const MaximalLoopId loop : loops_) {
      for (const FinId fin : groups_.fins[loop]) {
        if (!reaches(carrier, fin)) return ApartReason::off_surface;
      }
    }
    if (crosses_a_fold(carrier)) return ApartReason::off_surface;
    // In a plane the inner edges cancel exactly, so the area needs no second look.
    const auto* plane = carrier.surface.get_if<Plane>();
    if (plane != nullptr && has_one_outer_loop(plane->frame, carrier.reversed)) return std::nullopt;
    return flaw_in_area(carrier);
  }

 private:
  /// The share of an edge at which it is probed. It avoids the middle, which is often special.
  static constexpr double probe_share = 0.47;

  /// Returns whether an edge is about as close to the new surface as to its old one.
  [[nodiscard]] bool reaches(const Carrier& carrier, FinId fin) const {
    // In allowed gaps. The surfaces matched only at samples, and an edge may lie between those.
    constexpr double margin = 10;
    const Surface& own = body_.surface(body_.face(fin));
    if (carrier.shares_parameters(own)) return true;
    const EdgeId edge = body_.edge(fin);
    const double distance = (point_on(body_, edge, 0) - point_on(body_, first_edge(), 0)).norm();
    const double slack = margin * geo::allowed_gap(tolerances_, distance) + body_.tolerance(edge);
    const auto gap = [&](const Surface& surface) {
      return deviation_of(body_.curve(edge), body_.interval(edge), surface, slack).gap;
    };
    const double found = gap(carrier.surface);
    return found <= slack || found <= slack + gap(own);
  }

  /// Returns whether the faces meet where a side of a spline is folded onto itself. The two uses of
  /// such an edge lie apart in the parameters, and not by a period, so no loop could do without it.
  [[nodiscard]] bool crosses_a_fold(const Carrier& carrier) const {
    // In tolerances. Two inexact traces of one edge stay closer than this, and a fold does not.
    constexpr double min_jump = 10;
    if (geo::is_analytic(carrier.surface)) return false;
    const auto [u, v] = geo::ranges_of(carrier.surface);
    const Vec2 sizes(u.interval.length(), v.interval.length());
    const auto is_traced = [&](FinId fin) {
      return body_.trace(fin).uv && carrier.shares_parameters(body_.surface(body_.face(fin)));
    };
    const auto place = [&](FinId fin) -> Vec2 {
      return point_at(body_.trace(fin).uv, body_.trace(fin).interval.at(probe_share)).head<2>();
    };
    for (const FaceId face : faces_) {
      for (const FinId fin : body_.fins(face)) {
        const FinId other = mate(body_, fin);
        if (!other || other < fin || groups_.of_face[body_.face(other)] != groups_.of_face[face] ||
            !is_traced(fin) || !is_traced(other)) {
          continue;
        }
        Vec2 jump = place(other) - place(fin);
        for (const int axis : {0, 1}) jump[axis] = shortest_offset(jump[axis], sizes[axis]);
        const Vec3 halfway = point_at(carrier.surface, place(fin) + jump / 2);
        const double reach = min_jump * (body_.tolerance(body_.edge(fin)) + tolerances_.linear);
        if ((halfway - point_at(carrier.surface, place(fin))).norm() > reach) return true;
      }
    }
    return false;
  }

  [[nodiscard]] EdgeId first_edge() const {
    return body_.edge(groups_.fins[loops_.front()].front());
  }

  /// Returns whether exactly one loop runs anticlockwise about the normal of a planar face.
  [[nodiscard]] bool has_one_outer_loop(const Frame& plane, bool reversed) const {
    const Vec3 normal = (reversed ? -1.0 : 1.0) * plane.x.cross(plane.y);
    return 1 == std::ranges::count_if(
                    loops_, [&](MaximalLoopId loop) { return rough_area(loop).dot(normal) > 0; });
  }

  /// Returns twice the vector area of a polygon that follows a loop.
  [[nodiscard]] Vec3 rough_area(MaximalLoopId loop) const {
    constexpr int curved_steps = 12;  // enough for the sign, and a doubt goes to the exact area
    const Vec3 origin = point_on(body_, body_.edge(groups_.fins[loop].front()), 0);
    Vec3 area = Vec3::Zero();
    for (const FinId fin : groups_.fins[loop]) {
      const EdgeId edge = body_.edge(fin);
      const int steps = body_.curve(edge).get_if<Line>() != nullptr ? 1 : curved_steps;
      const double sign = body_.orientation(fin) == Orientation::forward ? 1 : -1;
      Vec3 from = point_on(body_, edge, 0) - origin;
      for (int i = 1; i <= steps; ++i) {
        const Vec3 to = point_on(body_, edge, static_cast<double>(i) / steps) - origin;
        area += sign * from.cross(to);
        from = to;
      }
    }
    return area;
  }

  /// Returns whether sample points of the inner edges lie inside the merged face. On a closed
  /// surface, the loops also bound the rest of it. The points show which part was taken, at far
  /// less cost than areas do.
  [[nodiscard]] bool holds_inner_edges(const FaceDomain& merged) const {
    constexpr std::size_t most_probes = 4;  // one decides, and the others guard against chance
    const std::size_t stride = (faces_.size() + most_probes - 1) / most_probes;
    const auto is_inner = [&](FinId fin) {
      const FinId other = mate(body_, fin);
      return other && body_.curve(body_.edge(fin)) && body_.face(other) != body_.face(fin) &&
             groups_.of_face[body_.face(other)] == groups_.of_face[body_.face(fin)];
    };
    for (std::size_t i = 0; i < faces_.size(); i += stride) {
      const IdRange<FinId> fins = body_.fins(faces_[i]);
      const auto fin = std::ranges::find_if(fins, is_inner);
      if (fin == fins.end()) return false;
      const EdgeId edge = body_.edge(*fin);
      // The point may be off its old surface, and that off the new one, by the tolerances.
      const double reach = 2 * (body_.tolerance(edge) + tolerances_.linear);
      if (merged.classify(point_on(body_, edge, probe_share), reach) != PointLocation::inside)
        return false;
    }
    return true;
  }

  /// Returns a reason if the merged face would not cover what its members cover.
  [[nodiscard]] std::optional<ApartReason> flaw_in_area(const Carrier& carrier) const {
    const Result<FaceDomain> merged = FaceDomain::make(trimmed(carrier));
    // Where planar loops came this far, they are suspect already.
    if (merged && !carrier.surface.get_if<Plane>() && holds_inner_edges(*merged))
      return std::nullopt;
    double before = 0;
    for (const FaceId face : faces_) {
      const Result<FaceDomain> member = face_domain(body_, face);
      if (!member) return ApartReason::invalid_face;
      before += member->area();
    }
    if (!merged) return ApartReason::area_changes;
    constexpr double area_precision = 1e-6;  // the relative error allowed to the integrals
    const double excess = std::abs(merged->area() - before) - area_precision * before;
    if (excess <= 0 || excess <= doubtful_area()) return std::nullopt;
    return ApartReason::area_changes;
  }

  /// Returns the merged face on a carrier.
  [[nodiscard]] TrimmedSurface trimmed(const Carrier& carrier) const {
    TrimmedSurface face{carrier.surface, carrier.reversed};
    for (const MaximalLoopId loop : loops_) {
      std::vector<BoundaryPiece>& pieces = face.loops.emplace_back();
      for (const FinId fin : groups_.fins[loop]) {
        const EdgeId edge = body_.edge(fin);
        const bool traced = carrier.shares_parameters(body_.surface(body_.face(fin)));
        pieces.push_back({body_.curve(edge), body_.interval(edge), body_.orientation(fin),
                          traced ? body_.trace(fin) : Trace(), Vec3::Zero(),
                          body_.tolerance(edge)});
      }
    }
    return face;
  }

  /// Returns the area of the strips that the tolerances of the edges leave undecided.
  [[nodiscard]] double doubtful_area() const {
    double area = 0;
    for (const FaceId face : faces_) {
      for (const FinId fin : body_.fins(face)) {
        const EdgeId edge = body_.edge(fin);
        if (!body_.curve(edge)) continue;
        const double at_vertex = body_.start(fin) ? body_.tolerance(body_.start(fin)) : 0;
        const double width = std::max(body_.tolerance(edge), at_vertex) + tolerances_.linear;
        area += 2 * width * length_of(body_.curve(edge), body_.interval(edge));
      }
    }
    return area;
  }

  const Body& body_;
  const MaximalTables& groups_;
  std::span<const FaceId> faces_;
  IdRange<MaximalLoopId> loops_;
  const Tolerances& tolerances_;
};

}  // namespace breptopo::detail::merging
