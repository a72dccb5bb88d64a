#pragma once

#include <breptopo/detail/query/contact_index.hpp>
#include <breptopo/model/edited.hpp>

namespace breptopo::detail::sweeping {

/// Refuses a swept body that touches or crosses itself. The error names the two entities of the
/// input that generated the contact.
Result<void> refuse_self_intersection(const EditedBody& grown, double tolerance,
                                      const query::ContactHints& hints = {});

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/self_intersection.ipp>
#endif
