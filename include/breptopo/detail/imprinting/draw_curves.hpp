#pragma once

#include <breptopo/detail/imprinting/curve_contacts.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/geometry/curve_measures.hpp>

#include <cstddef>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace breptopo::detail::imprinting {

/// An edited body, and its edges along the curves that were drawn.
struct DrawnEdges : EditedBody {
  std::vector<EdgeId> edges;
};

/// Calls `draw(piece)` on the simple pieces of each curve. It fails if a curve is invalid, or no
/// part of it is drawn.
template <class Draw>
Result<void> draw_all(std::span<const BoundedCurve> curves, double tolerance, Draw draw) {
  // The ends and the middle of a shorter curve could not be told apart.
  constexpr double min_length_factor = 4;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const BoundedCurve& path = curves[i];
    const std::string name = curves.size() == 1 ? "the curve" : "curve " + std::to_string(i);
    if (!path.curve) return Error{ErrorCode::missing_geometry, name + " is null"};
    if (auto error = editing::error_in(path)) return *error;
    if (!(length_of(path.curve, path.interval) > min_length_factor * tolerance))
      return Error{ErrorCode::invalid_geometry, name + " has no length"};
    bool any = false;
    for (const BoundedCurve& piece : simple_pieces(path, tolerance)) {
      const Result<bool> drew = draw(piece);
      if (!drew) return drew.error();
      any = any || *drew;
    }
    if (!any)
      return Error{ErrorCode::invalid_argument, "no part of " + name + " lies where it is to go"};
  }
  return {};
}

/// Finishes an edit, and returns the body with the new ids of `edges`.
Result<DrawnEdges> finish_along(const BodyEditor& editor, const std::set<EdgeId>& edges);

/// Imprints curves on faces, as `imprint_curves` does. The curves may miss the faces and their
/// edges by `reach`, while the result must be valid within `tolerances`.
Result<DrawnEdges> imprint_on_faces(const Body& body, std::span<const FaceId> faces,
                                    std::span<const BoundedCurve> curves, double reach,
                                    const Tolerances& tolerances);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/draw_curves.ipp>
#endif
