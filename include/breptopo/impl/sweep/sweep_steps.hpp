#pragma once

#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/detail/sweeping/layer_joiner.hpp>
#include <breptopo/detail/sweeping/self_intersection.hpp>
#include <breptopo/detail/topology/move_geometry.hpp>
#include <breptopo/impl/sweep/motion_planner.hpp>
#include <breptopo/model/transform.hpp>

#include <cmath>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::sweeping {

/// Returns the translation along `path`, which must be finite and have a length.
inline Result<Motion> translation_by(const Vec3& path, const Tolerances& tolerances) {
  if (!std::isfinite(path.norm()) || path.norm() <= tolerances.linear)
    return Error{ErrorCode::invalid_argument, "the path of a sweep is not finite or has no length"};
  return Motion{{Vec3::Zero(), path.normalized()}, path.norm(), false};
}

/// Returns the rotation about an axis. A negative angle reverses the axis.
inline Result<Motion> rotation_about(const Line& axis, double angle, const Tolerances& tolerances) {
  const double length = axis.direction.norm();
  if (!axis.origin.allFinite() || !std::isfinite(length) || length == 0)
    return Error{ErrorCode::invalid_argument, "the axis is not finite or has no direction"};
  const double amount = std::abs(angle);
  if (!(amount > parallel_angle && amount <= full_turn + tolerances.angular))
    return Error{ErrorCode::invalid_argument, "the angle must be above 0 and at most a full turn"};
  return Motion{{axis.origin, axis.direction / std::copysign(length, angle)},
                amount >= full_turn - tolerances.angular ? full_turn : amount,
                true};
}

/// Sweeps or spins `faces`, without the checks on the result as a whole.
inline Result<EditedBody> sweep_unchecked(const Body& body, std::span<const FaceId> faces,
                                          BodyType type, const Motion& motion,
                                          const Tolerances& tolerances) {
  const Result<SweepPlan> plan = MotionPlanner(body, motion, tolerances).run(faces, type);
  if (!plan) return plan.error();
  Body top = body;
  move_geometry(top, motion.placement());
  return LayerJoiner(*plan, body, top).run();
}

/// Returns the faces that stayed and the faces that moved, when a solid was extended at `faces`.
/// Neither group can have run into itself.
inline std::vector<std::vector<FaceId>> rigid_groups(const EditedBody& grown,
                                                     std::span<const FaceId> faces) {
  const Relation<FaceId>& relation = grown.history.of<FaceId>();
  IdArray<FaceId, bool> moved(grown.body.faces().size());
  for (const FaceId face : faces) {
    for (const FaceId image : relation.images(face)) moved[image] = true;
  }
  std::vector<std::vector<FaceId>> groups(2);
  for (const FaceId face : grown.body.faces()) {
    if (moved[face] || relation.origin(face)) groups[moved[face] ? 1 : 0].push_back(face);
  }
  return groups;
}

/// Returns what the motion tells about the contacts that a swept body can have.
inline query::ContactHints hints_for(const EditedBody& grown, std::span<const FaceId> faces,
                                     BodyType type, const Motion& motion) {
  query::ContactHints hints;
  if (type == BodyType::solid) hints.clear_groups = rigid_groups(grown, faces);
  if (!motion.turns) return hints;
  hints.axis = motion.axis;
  for (const Generation& step : grown.history.generations()) {
    const auto lateral = step.product.as<FaceId>();
    if (lateral && step.source.as<EdgeId>()) hints.revolved.push_back(lateral);
  }
  return hints;
}

/// Sweeps or spins `faces`, and refuses a result that touches itself or is not manifold.
inline Result<EditedBody> sweep_checked(const Body& body, std::span<const FaceId> faces,
                                        BodyType type, const Motion& motion,
                                        const Tolerances& tolerances) {
  if (const std::optional<Error> missing = editing::missing_geometry_of(body)) return *missing;
  Result<EditedBody> grown = sweep_unchecked(body, faces, type, motion, tolerances);
  if (!grown) return grown;
  // With a smaller opening, in radians, the two caps of a spin may touch.
  constexpr double min_opening = 0.01;
  const bool safe =
      type == BodyType::sheet && is_flat_sheet(body, motion, tolerances) &&
      (!motion.turns || motion.is_closed() || motion.amount < full_turn - min_opening);
  if (!safe) {
    // A full turn has few edges at which a contact shows. It has a contact exactly if a spin by
    // more than half a turn has one, so a spin by this angle is tested instead.
    constexpr double test_angle = 4;
    const Result<EditedBody> open =
        motion.is_closed()
            ? sweep_unchecked(body, faces, type, {motion.axis, test_angle, true}, tolerances)
            : grown;
    if (!open) return open.error();
    const Result<void> clear =
        refuse_self_intersection(*open, tolerances.linear, hints_for(*open, faces, type, motion));
    if (!clear) return clear.error();
  }
  if (type == BodyType::general) {
    Access::tables(grown->body).marked_general = general_features(grown->body).empty();
  } else if (Result<void> manifold = refuse_general(*grown); !manifold) {
    return manifold.error();
  }
  return grown;
}

/// Sweeps or spins a whole body, which must enclose no region.
inline Result<EditedBody> sweep_whole_body(const Body& body, const Result<Motion>& motion,
                                           const Tolerances& tolerances) {
  if (!motion) return motion.error();
  const BodyType type = body_type(body);
  if (type == BodyType::empty) return Error{ErrorCode::wrong_body_type, "the body is empty"};
  if (body.regions().size() > 1) {
    return Error{ErrorCode::wrong_body_type,
                 "a body that encloses a region cannot be swept or spun as a whole",
                 {RegionId(1)}};
  }
  const std::vector<FaceId> faces(body.faces().begin(), body.faces().end());
  return sweep_checked(body, faces, type, *motion, tolerances);
}

/// Extends a solid by sweeping or spinning some of its faces.
inline Result<EditedBody> sweep_solid_faces(const Body& body, std::span<const FaceId> faces,
                                            const Result<Motion>& motion,
                                            const Tolerances& tolerances) {
  if (!motion) return motion.error();
  if (body_type(body) != BodyType::solid)
    return Error{ErrorCode::wrong_body_type,
                 "only the faces of a solid can be swept or spun alone"};
  if (faces.empty()) return Error{ErrorCode::invalid_argument, "no face was given"};
  if (motion->is_closed()) {
    return Error{ErrorCode::self_intersection,
                 "a full turn would bring a face back into its solid",
                 {faces.front()}};
  }
  for (const FaceId face : faces) {
    if (!body.faces().contains(face))
      return Error{ErrorCode::no_such_entity, "the body has no such face", {face}};
  }
  return sweep_checked(body, faces, BodyType::solid, *motion, tolerances);
}

}  // namespace breptopo::detail::sweeping
