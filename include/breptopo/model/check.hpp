#pragma once

#include <breptopo/model/body.hpp>
#include <breptopo/model/fault.hpp>

#include <vector>

namespace breptopo {

/// Lists every broken invariant of a body's topology and geometry. A gap is a fault when it passes
/// the entity's own tolerance by more than `tolerances.linear`. It does not look for faces that run
/// through each other.
[[nodiscard]] std::vector<Fault> check(const Body& body, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/check/check.ipp>
#endif
