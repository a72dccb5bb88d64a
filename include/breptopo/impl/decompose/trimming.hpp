#pragma once

// Maximal primitives run deep into each other. Cutting back one where another holds it leaves their
// union as it was, and turns a volume interface into a surface.

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/extrusions/extrusion_spans.hpp>
#include <breptopo/impl/decompose/meter.hpp>
#include <breptopo/impl/decompose/pinches.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// The box round an extrusion, in a frame.
inline Box box_in(const Frame& frame, const Extrusion& extrusion, const Box2& flat) {
  Box box;
  for (const double x : {flat.min().x(), flat.max().x()})
    for (const double y : {flat.min().y(), flat.max().y()})
      for (const double z : {0.0, extrusion.length})
        box.extend(frame.local(extrusion.frame.point(x, y, z)));
  return box;
}

/// How deeply the boxes of two extrusions overlap, each seen in the frame of the other. It is
/// negative if they are apart.
inline double box_overlap(const Extrusion& a, const Box2& a_flat, const Extrusion& b,
                          const Box2& b_flat) {
  const auto depth_in = [&](const Frame& frame) {
    const Box first = box_in(frame, a, a_flat);
    const Box second = box_in(frame, b, b_flat);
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
  std::erase_if(levels, [&](double z) { return std::min(z, own.length - z) < 100 * tolerance; });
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

/// The pieces of an extrusion outside `spans`, if their contours are simpler, or else itself.
inline std::vector<Extrusion> narrowed(const Extrusion& own, const std::vector<Contour>& spans,
                                       double tolerance) {
  if (spans.empty()) return {own};
  const auto left = contour_difference(own.contour, spans, {tolerance});
  if (!left) return {own};
  std::vector<Extrusion> pieces;
  std::size_t segments = 0;
  for (const Contour& piece : *left) {
    if (area(piece) < 20 * tolerance * perimeter(piece)) return {own};
    segments += all_segments(piece).size();
    pieces.push_back({own.frame, piece, own.length});
  }
  const std::size_t before = all_segments(own.contour).size();
  if (segments + (pieces.size() > 1 ? 1 : 0) > before) return {own};
  for (const Contour& piece : *left)
    if (!pinches_of(piece, tolerance).empty()) return {own};
  return pieces;
}

/// A block is an extrusion in three ways. This picks the shortest.
inline Extrusion shortest_way(const Extrusion& own) {
  const ContourLoop& sides = own.contour.outer;
  if (!own.contour.holes.empty() || sides.size() != 4) return own;
  for (std::size_t i = 0; i < 4; ++i)
    if (sides[i].is_arc() ||
        std::abs(sides[i].tangent(0).dot(sides[(i + 1) % 4].tangent(0))) > 1e-10)
      return own;
  const std::size_t longer = sides[0].length() >= sides[1].length() ? 0 : 1;
  const double thickness = sides[1 - longer].length();
  if (thickness >= own.length * (1 - 1e-9)) return own;
  const Vec3 x = own.frame.direction(sides[longer].tangent(0).x(), sides[longer].tangent(0).y());
  return {{own.point(sides[longer].start, 0), own.frame.z, x, own.frame.z.cross(x)},
          rectangle_contour({0, 0}, {own.length, sides[longer].length()}),
          thickness};
}

/// Which of two overlapping primitives gives way. Each choice is a variant of their interface.
enum class Trim : std::uint8_t {
  smaller,   ///< the smaller one
  larger,    ///< the larger one
  contours,  ///< only contours do, so lengths stay maximal
};

/// The same union with less overlap. The primitives must come largest first.
inline std::vector<Extrusion> trimmed(std::vector<Extrusion> all, Trim trim, double tolerance,
                                      Meter& meter) {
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
  for (std::size_t i = 0; i < all.size() && meter.proceed(); ++i) {
    std::vector<Contour> together;
    for (std::size_t k = 0; k < all.size() && all[i].length > 0; ++k) {
      const std::size_t j = k < count && trim != Trim::larger ? count - 1 - k : k;
      if (j == i || box_overlap(all[i], boxes[i], all[j], boxes[j]) <= 10 * tolerance) continue;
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
