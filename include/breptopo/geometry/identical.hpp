#pragma once

#include <breptopo/geometry/types.hpp>

namespace breptopo {

/// Whether two curves hold exactly equal data, or are both null.
bool identical(const Curve& a, const Curve& b);

/// Whether two surfaces hold exactly equal data, or are both null.
bool identical(const Surface& a, const Surface& b);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/match/identical.ipp>
#endif
