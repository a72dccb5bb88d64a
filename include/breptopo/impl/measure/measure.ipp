#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/trimming/moments.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/model/measure.hpp>

#include <algorithm>

namespace breptopo {

BREPTOPO_INLINE Result<Measures> measure(const Body& body, const Progress& progress) {
  Measures total;
  for (const VertexId vertex : body.vertices()) total.box.extend(body.point(vertex));
  for (const EdgeId edge : body.edges()) {
    if (body.is_wire(edge) && body.curve(edge)) {
      total.box.extend(bounding_box(body.curve(edge), body.interval(edge)));
    }
  }
  detail::trimming::Moments boundary{Vec3::Zero(), 0, 0, Vec3::Zero(), Vec3::Zero()};
  for (const FaceId face : body.faces()) {
    if (!detail::proceed(progress, "measuring", 1.0 * face.index() / body.faces().size()))
      return detail::cancelled();
    const Result<FaceDomain> domain = face_domain(body, face);
    if (!domain) return domain.error();
    const detail::trimming::Moments own = detail::full_moments(*domain);
    total.box.extend(domain->box());
    total.area += std::max(0.0, own.area);
    const double sign = static_cast<int>(body.is_solid(body.region({face, Side::back}))) -
                        static_cast<int>(body.is_solid(body.region({face, Side::front})));
    if (sign == 0) continue;
    // A centre on the body keeps the terms small when it is far from the origin.
    if (boundary.area == 0) boundary.centre = own.centre;
    const Vec3 arm = own.centre - boundary.centre;
    boundary.area += own.area;
    boundary.flux += sign * (own.flux + arm.dot(own.normal));
    boundary.normal += sign * own.normal;
    boundary.first += own.first + own.area * arm;
  }
  // Where faces meet only within a tolerance, the volume depends on the point it is taken about.
  // The centroid of the boundary is the same however the faces are ordered or split.
  if (boundary.area > 0)
    total.volume = boundary.volume_term(boundary.centre + boundary.first / boundary.area);
  return total;
}

}  // namespace breptopo
