#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/impl/sweep/sweep_steps.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <span>

namespace breptopo {

BREPTOPO_INLINE Result<EditedBody> sweep(const Body& body, const Vec3& path,
                                         const Tolerances& tolerances) {
  return detail::sweeping::sweep_whole_body(
      body, detail::sweeping::translation_by(path, tolerances), tolerances);
}

BREPTOPO_INLINE Result<EditedBody> spin(const Body& body, const Line& axis, double angle,
                                        const Tolerances& tolerances) {
  return detail::sweeping::sweep_whole_body(
      body, detail::sweeping::rotation_about(axis, angle, tolerances), tolerances);
}

BREPTOPO_INLINE Result<EditedBody> sweep_faces(const Body& solid, std::span<const FaceId> faces,
                                               const Vec3& path, const Tolerances& tolerances) {
  return detail::sweeping::sweep_solid_faces(
      solid, faces, detail::sweeping::translation_by(path, tolerances), tolerances);
}

BREPTOPO_INLINE Result<EditedBody> spin_faces(const Body& solid, std::span<const FaceId> faces,
                                              const Line& axis, double angle,
                                              const Tolerances& tolerances) {
  return detail::sweeping::sweep_solid_faces(
      solid, faces, detail::sweeping::rotation_about(axis, angle, tolerances), tolerances);
}

}  // namespace breptopo
