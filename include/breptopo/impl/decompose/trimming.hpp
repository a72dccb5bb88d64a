#pragma once

// Maximal primitives run deep into each other. Cutting back one where another holds it leaves their
// union as it was, and turns a volume interface into a surface.

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/extrusions/extrusion_spans.hpp>
#include <breptopo/impl/decompose/budget_tracker.hpp>
#include <breptopo/impl/decompose/pinches.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// Returns how deeply the boxes of two extrusions overlap, each seen in the frame of the other. It
/// is negative if they are apart.
inline double box_overlap(const Extrusion& a, const Box2& a_flat, const Extrusion& b,
                          const Box2& b_flat) {
  const auto depth_in = [&](const Frame& frame) {
    const Box first = extrusion_box_in(frame, a, a_flat);
    const Box second = extrusion_box_in(frame, b, b_flat);
    return (first.max().cwiseMin(second.max()) - first.min().cwiseMax(second.min())).minCoeff();
  };
  return std::min(depth_in(a.frame), depth_in(b.frame));
}

/// Cuts off whichever ends of an extrusion lie in `other`.
inline void shorten(Extrusion& own, const Extrusion& other, double tolerance) {
  std::vector<double> levels;
  for (const ContourSegment& segment : all_segments(other.contour)) {
    const auto height = [&](const Vec2& at, double z) {
      return own.frame.local(other.point(at, z)).z();
    };
    if (std::abs(height(segment.start, 0) - height(segment.point(0.5), 0)) > tolerance) continue;
    for (const double z : {0.0, other.length}) levels.push_back(height(segment.start, z));
  }
  // A cut nearer to a base than this many tolerances would gain nothing, or leave a sliver.
  constexpr double min_length = 100;
  std::erase_if(levels,
                [&](double z) { return std::min(z, own.length - z) < min_length * tolerance; });
  const auto same = [&](double a, double b) { return b - a <= tolerance; };
  sort_unique(levels, same);
  const auto is_held = [&](Interval slab) {
    const std::vector<Contour> spans = spanned_by(other, own.frame, slab, tolerance);
    if (spans.empty()) return false;
    const Result<bool> within = contains(spans, own.contour, {tolerance});
    return within && *within;
  };
  Interval kept{0, own.length};
  for (std::size_t i = 0; i < levels.size() && is_held({0, levels[i]}); ++i) kept.low = levels[i];
  for (std::size_t i = levels.size();
       i-- > 0 && levels[i] > kept.low && is_held({levels[i], own.length});)
    kept.high = levels[i];
  own.frame.origin += kept.low * own.frame.z;
  own.length = kept.length();
}

/// Returns the pieces of an extrusion outside `spans` if their contours are simpler, or else the
/// extrusion itself.
inline std::vector<Extrusion> narrowed(const Extrusion& own, const std::vector<Contour>& spans,
                                       double tolerance) {
  if (spans.empty()) return {own};
  const auto left = contour_difference(own.contour, spans, {tolerance});
  if (!left) return {own};
  std::vector<Extrusion> pieces;
  std::size_t segments = 0;
  // A piece whose area over its perimeter is fewer tolerances is a sliver.
  constexpr double min_width = 20;
  for (const Contour& piece : *left) {
    if (area(piece) < min_width * tolerance * perimeter(piece)) return {own};
    segments += all_segments(piece).size();
    pieces.push_back({own.frame, piece, own.length});
  }
  const std::size_t before = all_segments(own.contour).size();
  if (segments + (pieces.size() > 1 ? 1 : 0) > before) return {own};
  for (const Contour& piece : *left)
    if (!pinches_of(piece, tolerance).empty()) return {own};
  return pieces;
}

/// Returns a block as the shortest of the three extrusions that make it. Any other extrusion is
/// returned as it is.
inline Extrusion shortest_way(const Extrusion& own) {
  const ContourLoop& sides = own.contour.outer;
  if (!own.contour.holes.empty() || sides.size() != 4) return own;
  // The corners must be square apart from rounding, since the block is made anew.
  constexpr double max_cosine = 1e-10;
  for (std::size_t i = 0; i < 4; ++i)
    if (sides[i].is_arc() ||
        std::abs(sides[i].tangent(0).dot(sides[(i + 1) % 4].tangent(0))) > max_cosine)
      return own;
  const std::size_t longer = sides[0].length() >= sides[1].length() ? 0 : 1;
  const double thickness = sides[1 - longer].length();
  // Rounding must not turn a block that has two equal sides.
  constexpr double rounding = 1e-9;
  if (thickness >= own.length * (1 - rounding)) return own;
  const Vec3 x = own.frame.direction(sides[longer].tangent(0).x(), sides[longer].tangent(0).y());
  return {{own.point(sides[longer].start, 0), own.frame.z, x, own.frame.z.cross(x)},
          rectangle_contour({0, 0}, {own.length, sides[longer].length()}),
          thickness};
}

/// The rule for which of two overlapping primitives is cut back. Each rule gives a variant of their
/// interface.
enum class Trim : std::uint8_t {
  smaller,   ///< the smaller one
  larger,    ///< the larger one
  contours,  ///< only contours do, so lengths stay maximal
};

/// Returns extrusions with the same union and less overlap. The primitives must come largest first.
inline std::vector<Extrusion> trimmed(std::vector<Extrusion> all, Trim trim, double tolerance,
                                      BudgetTracker& budget) {
  if (trim != Trim::larger) std::ranges::reverse(all);
  std::vector<Box2> boxes;
  boxes.reserve(all.size());
  for (const Extrusion& extrusion : all) boxes.push_back(bounding_box(extrusion.contour));
  const std::size_t count = all.size();
  const auto narrow = [&](std::size_t i, const std::vector<Contour>& spans) {
    const std::vector<Extrusion> pieces = narrowed(all[i], spans, tolerance);
    if (pieces.empty()) all[i].length = 0;
    for (std::size_t p = 0; p < pieces.size(); ++p) {
      (p == 0 ? all[i] : all.emplace_back()) = pieces[p];
      (p == 0 ? boxes[i] : boxes.emplace_back()) = bounding_box(pieces[p].contour);
    }
  };
  // Boxes that overlap by fewer tolerances only touch.
  constexpr double min_overlap = 10;
  for (std::size_t i = 0; i < all.size() && budget.proceed(); ++i) {
    std::vector<Contour> together;
    for (std::size_t k = 0; k < all.size() && all[i].length > 0; ++k) {
      const std::size_t j = k < count && trim != Trim::larger ? count - 1 - k : k;
      if (j == i || box_overlap(all[i], boxes[i], all[j], boxes[j]) <= min_overlap * tolerance)
        continue;
      if (trim != Trim::contours) shorten(all[i], all[j], tolerance);
      const std::vector<Contour> spans =
          spanned_by(all[j], all[i].frame, {0, all[i].length}, tolerance);
      narrow(i, spans);
      together.insert(together.end(), spans.begin(), spans.end());
    }
    if (all[i].length > 0 && together.size() > 1) narrow(i, together);
  }
  std::erase_if(all, [](const Extrusion& extrusion) { return extrusion.length == 0; });
  if (trim != Trim::larger) std::ranges::reverse(all);
  return all;
}

}  // namespace breptopo::detail::construction
