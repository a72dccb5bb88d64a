#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/impl/sweep/move.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <span>

namespace breptopo {

BREPTOPO_INLINE Result<EditedBody> sweep(const Body& body, const Vec3& path,
                                         const Tolerances& tolerances) {
  return detail::growth::grow_body(body, detail::growth::shift_by(path, tolerances), tolerances);
}

BREPTOPO_INLINE Result<EditedBody> spin(const Body& body, const Line& axis, double angle,
                                        const Tolerances& tolerances) {
  return detail::growth::grow_body(body, detail::growth::turn_about(axis, angle, tolerances),
                                   tolerances);
}

BREPTOPO_INLINE Result<EditedBody> sweep_faces(const Body& solid, std::span<const FaceId> faces,
                                               const Vec3& path, const Tolerances& tolerances) {
  return detail::growth::grow_faces(solid, faces, detail::growth::shift_by(path, tolerances),
                                    tolerances);
}

BREPTOPO_INLINE Result<EditedBody> spin_faces(const Body& solid, std::span<const FaceId> faces,
                                              const Line& axis, double angle,
                                              const Tolerances& tolerances) {
  return detail::growth::grow_faces(
      solid, faces, detail::growth::turn_about(axis, angle, tolerances), tolerances);
}

}  // namespace breptopo
