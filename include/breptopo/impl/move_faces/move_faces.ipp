#pragma once

#include <breptopo/detail/imprinting/finish_edit.hpp>
#include <breptopo/detail/imprinting/loop_domains.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/impl/move_faces/face_mover.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/modeling/move_faces.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::moving {

/// Returns the plane that faces on the outside of a solid share, with its z pointing out.
inline Result<Frame> common_plane(const Body& body, std::span<const FaceId> faces,
                                  const Tolerances& tolerances) {
  if (faces.empty()) return Error{ErrorCode::invalid_argument, "no face was given"};
  for (const FaceId face : faces) {
    if (auto error = editing::missing_geometry_of(body, face)) return *error;
    if (!body.is_solid(body.region({face, Side::back})) ||
        body.is_solid(body.region({face, Side::front}))) {
      return Error{ErrorCode::wrong_body_type, "a face is not on the outside of a solid", {face}};
    }
    if (!body.same_surface(faces.front(), face, tolerances))
      return Error{ErrorCode::unsupported, "the faces are not on one plane", {faces.front(), face}};
  }
  const std::optional<AnalyticForm> form = analytic_form(body.surface(faces.front()), tolerances);
  const Plane* plane = form ? form->surface.get_if<Plane>() : nullptr;
  if (plane == nullptr)
    return Error{ErrorCode::unsupported, "only a planar face can be moved", {faces.front()}};
  const double sign = form->reversed != body.is_reversed(faces.front()) ? -1 : 1;
  const Frame& own = plane->frame;
  return Frame::about(own.origin, sign * own.x.cross(own.y), own.x);
}

/// Makes one face of several that are connected. The first absorbs the others one at a time, so
/// that each is walked only once.
inline Result<FaceId> unite(BodyEditor& editor, const std::set<FaceId>& faces) {
  const Body& body = editor.source();
  std::vector<FaceId> reached{*faces.begin()};
  for (std::size_t done = 0; done < reached.size(); ++done) {
    for (const FinId fin : body.fins(reached[done])) {
      const FinId other = mate(body, fin);
      if (!other || !faces.contains(body.face(other)) || !editor.contains(other)) continue;
      const FaceId beyond = editor.face(other);
      dissolve(editor, body.edge(fin));
      if (!editor.contains(beyond)) reached.push_back(beyond);
    }
  }
  for (const FaceId face : faces) {
    if (face != *faces.begin() && editor.contains(face))
      return Error{
          ErrorCode::unsupported, "the faces do not hold together", {*faces.begin(), face}};
  }
  return *faces.begin();
}

/// Refuses a result in which a face that the move touched runs through another.
inline Result<void> refuse_clash(const Body& before, const EditedBody& made, double tolerance) {
  std::set<FaceId> changed;
  for (const FaceId face : made.body.faces()) {
    const Relation<FaceId>& relation = made.history.of<FaceId>();
    if (relation.is_created(face) || relation.is_modified(face)) changed.insert(face);
  }
  std::optional<query::Contact> clash = fold_at(made.body, changed);
  if (!clash) clash = imprinting::clash_with(made.body, changed, tolerance);
  if (clash) {
    return blocked({source_of(made.history, clash->first), source_of(made.history, clash->second)});
  }
  if (general_features(made.body).size() > general_features(before).size()) return blocked({});
  return {};
}

}  // namespace detail::moving

BREPTOPO_INLINE Result<EditedBody> move_faces(const Body& body, std::span<const FaceId> faces,
                                              double distance, const Tolerances& tolerances) {
  namespace moving = detail::moving;
  if (auto error = detail::editing::error_in(tolerances)) return *error;
  if (auto missing = detail::editing::missing_geometry_of(body)) return *missing;
  Result<Frame> plane = moving::common_plane(body, faces, tolerances);
  if (!plane) return plane.error();
  if (distance == 0) return copy_body(body);
  // In a move of fewer tolerances, the new edges could not be told from the old ones.
  constexpr double min_distance_factor = 10;
  // The square or cube of a greater length could overflow.
  constexpr double max_distance = 1e100;
  if (!(std::abs(distance) > min_distance_factor * tolerances.linear &&
        std::abs(distance) < max_distance))
    return Error{ErrorCode::invalid_argument, "the distance is not finite, or within tolerance"};

  BodyEditor editor(body, tolerances);
  const Result<FaceId> face = moving::unite(editor, {faces.begin(), faces.end()});
  if (!face) return face.error();
  (void)euler::set_surface(editor, *face, Plane{*plane});
  const Result<FaceDomain> base =
      detail::imprinting::domain_within(editor, *face, editor.loops(*face));
  if (!base) return Error{base.error().code, base.error().message, {*face}};
  const Vec3 path = distance * plane->z;
  if (const Entity inside = moving::first_within(body, *base, path, tolerances.linear))
    return moving::blocked({inside});
  plane->origin += path;
  if (Result<void> moved = moving::FaceMover(editor, *face, path, tolerances).run(Plane{*plane});
      !moved)
    return moved.error();
  Result<FinishedBody> made = detail::imprinting::finish_edit(editor);
  if (!made) return made.error();
  if (Result<void> clear = moving::refuse_clash(body, *made, tolerances.linear); !clear)
    return clear.error();
  return EditedBody{std::move(made->body), std::move(made->history)};
}

}  // namespace breptopo
