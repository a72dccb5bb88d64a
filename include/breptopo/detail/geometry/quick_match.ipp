#pragma once

#include <breptopo/detail/geometry/analytic_types.hpp>
#include <breptopo/detail/geometry/quick_match.hpp>
#include <breptopo/detail/linkage.hpp>

#include <optional>

namespace breptopo::detail::geo {

[[gnu::flatten]] BREPTOPO_INLINE std::optional<Match> match_quickly(const Surface& reference,
                                                                    const Surface& other,
                                                                    const Tolerances& tolerances) {
  if (!reference || !other) return Match::none;
  if (reference.identity() == other.identity()) return Match::same;
  const auto* first = reference.get_if<Plane>();
  const auto* second = other.get_if<Plane>();
  if (first != nullptr && second != nullptr)
    return match_planes_quickly(first->frame, second->frame, tolerances);
  const bool alike =
      reference.visit([&]<class T>(const T&) { return other.get_if<T>() != nullptr; });
  if (!alike && is_analytic(reference) && is_analytic(other)) {
    return Match::none;
  }
  return std::nullopt;
}

}  // namespace breptopo::detail::geo
