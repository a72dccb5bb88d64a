#pragma once

#include <breptopo/detail/geometry/derived_forms.hpp>
#include <breptopo/detail/geometry/periodic_form.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail::merging {

/// The surface of a merged face.
struct Carrier {
  Surface surface = {};
  bool reversed = false;
  /// The surface of a member that has the same parameters, or null.
  Surface source = {};

  /// Returns whether traces on `other` hold on this surface too.
  [[nodiscard]] bool shares_parameters(const Surface& other) const {
    return source && identical(source, other);
  }
};

/// Returns the surfaces that might carry a group of faces, best first. All the faces lie on the
/// surface of `widest`. An analytic surface comes first because it has no boundary, and so covers
/// every member.
inline std::vector<Carrier> carriers_for(const Body& body, std::span<const FaceId> faces,
                                         FaceId widest, const Tolerances& tolerances) {
  std::vector<Carrier> carriers;
  const auto exact = std::ranges::find_if(
      faces, [&](FaceId face) { return geo::is_analytic(body.surface(face)); });
  if (exact != faces.end()) {
    carriers.push_back({body.surface(*exact), body.is_reversed(*exact), body.surface(*exact)});
    if (*exact == widest) return carriers;
  }
  const Surface& surface = body.surface(widest);
  if (const std::optional<AnalyticForm> form = analytic_form(surface, tolerances)) {
    carriers.push_back({form->surface, body.is_reversed(widest) != form->reversed});
  }
  carriers.push_back({geo::periodic_form(surface), body.is_reversed(widest), surface});
  return carriers;
}

}  // namespace breptopo::detail::merging
