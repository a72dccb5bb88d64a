#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/contact.hpp>
#include <breptopo/detail/sweeping/self_intersection.hpp>
#include <breptopo/model/locator.hpp>

#include <optional>

namespace breptopo::detail::sweeping {

BREPTOPO_INLINE Result<void> refuse_self_intersection(const EditedBody& grown, double tolerance,
                                                      const query::ContactHints& hints) {
  const Result<Locator> locator = Locator::make(grown.body);
  if (!locator) return Error{ErrorCode::self_intersection, "a face would turn inside out"};
  const std::optional<query::Contact> contact =
      query::ContactFinder(grown.body, *locator, tolerance, hints).first();
  if (!contact) return {};
  return Error{
      ErrorCode::self_intersection,
      "the result would run through itself",
      {source_of(grown.history, contact->first), source_of(grown.history, contact->second)}};
}

}  // namespace breptopo::detail::sweeping
