#pragma once

// What it takes to lay a surface over loops that were made without one.

#include <breptopo/detail/query/clash.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <optional>
#include <set>
#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

/// Which of some loops must be reversed to bound one area of a surface, or nothing if none will do.
/// A loop has all the others on its left, and a lone one keeps its way if it can.
std::optional<std::vector<bool>> reversals(const BodyEditor& editor, std::span<const LoopId> loops,
                                           const Surface& surface, bool reversed);

/// Two edges of a face that meet away from their vertices, or one that meets itself.
std::optional<growth::Clash> crossing_edges(const BodyEditor& editor, FaceId face,
                                            double tolerance);

/// Something that runs through one of `faces`, or that one of their edges runs through. Without all
/// geometry there is no telling.
std::optional<growth::Clash> clash_with(const Body& body, const std::set<FaceId>& faces,
                                        double tolerance);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/spanning.ipp>
#endif
