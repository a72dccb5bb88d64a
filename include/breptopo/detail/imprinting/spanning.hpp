#pragma once

// What it takes to lay a surface over loops that were made without one.

#include <breptopo/detail/query/contact.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <optional>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

/// Which of some loops must be reversed to bound one area of a surface, or nothing if none will do.
/// A loop has all the others on its left, and a lone one keeps its way if it can.
std::optional<std::vector<bool>> reversals(const BodyEditor& editor, std::span<const LoopId> loops,
                                           const Surface& surface, bool reversed);

/// Two edges of a face that meet away from their vertices, or one that meets itself.
std::optional<std::pair<EdgeId, EdgeId>> crossing_edges(const BodyEditor& editor, FaceId face,
                                            double tolerance);

/// Returns a contact of one of `faces`, or of one of their edges. A body that lacks some geometry
/// has none.
std::optional<query::Contact> clash_with(const Body& body, const std::set<FaceId>& faces,
                                        double tolerance);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/spanning.ipp>
#endif
