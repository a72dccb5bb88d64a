#pragma once

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

namespace breptopo::detail {

/// Returns how far the parameters of a doubly closed surface move along a fin.
inline Vec2 parameter_travel(const Body& body, FinId fin, const Vec2& periods) {
  const EdgeId edge = body.edge(fin);
  Vec2 travel = Vec2::Zero();
  if (!body.curve(edge)) return travel;
  const auto uv_at = [&](double t) {
    return parameters_of(body.surface(body.face(fin)), point_at(body.curve(edge), t));
  };
  // In radians. It keeps each step well under half a period, so that its direction is clear.
  constexpr double max_turn = 0.2;
  Vec2 before = uv_at(body.interval(edge).low);
  for (const double t : sample_parameters(body.curve(edge), body.interval(edge), max_turn)) {
    const Vec2 uv = uv_at(t);
    for (const int axis : {0, 1})
      travel[axis] += shortest_offset(uv[axis] - before[axis], periods[axis]);
    before = uv;
  }
  return body.orientation(fin) == Orientation::reversed ? Vec2(-travel) : travel;
}

/// Returns whether a face holds the handle of a torus. It does if no edges go round the handle, and
/// the face has no outer loop.
inline bool has_handle(const Body& body, FaceId face) {
  const Surface& surface = body.surface(face);
  if (!surface) return false;
  const auto* torus = surface.get_if<Torus>();
  if (torus != nullptr && torus->major_radius <= torus->minor_radius) return false;
  const SurfaceDomain domain = domain_of(surface);
  if (!domain.u.closed || !domain.v.closed) return false;
  const Vec2 periods(domain.u.interval.length(), domain.v.interval.length());
  for (const LoopId loop : body.loops(face)) {
    std::map<VertexId, Vec2> reached;
    Vec2 position = Vec2::Zero();
    for (const FinId fin : body.fins(loop)) {
      if (!is_bounding(body.orientation(fin))) break;
      reached.try_emplace(body.start(fin), position);
      position += parameter_travel(body, fin, periods);
      const Vec2 gap = position - reached.try_emplace(body.end(fin), position).first->second;
      if (std::abs(gap.x()) > periods.x() / 2 || std::abs(gap.y()) > periods.y() / 2) return false;
    }
  }
  const Result<FaceDomain> area = face_domain(body, face);
  for (std::size_t loop = 0; area && loop < body.loops(face).size(); ++loop) {
    if (area->loop_kind(loop) == LoopKind::outer) return false;
  }
  return true;
}

}  // namespace breptopo::detail
