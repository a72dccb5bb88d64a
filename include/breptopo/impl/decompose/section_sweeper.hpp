#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/features/extrusion.hpp>
#include <breptopo/impl/decompose/budget_tracker.hpp>
#include <breptopo/impl/decompose/free_cells.hpp>
#include <breptopo/impl/decompose/indexed_contour.hpp>
#include <breptopo/impl/decompose/pinches.hpp>
#include <breptopo/impl/decompose/shadows.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A height, and the probes of the faces that start or end there.
struct Level {
  double height = 0;
  std::vector<Vec2> probes = {};
  std::vector<FaceId> upper_bases = {};  ///< the upper bases at this height
};

/// Sorts levels, and makes one of those within the tolerance.
inline std::vector<Level> joined_levels(std::vector<Level> levels, double tolerance) {
  std::ranges::stable_sort(levels, {}, &Level::height);
  std::vector<Level> joined;
  for (const Level& level : levels) {
    if (joined.empty() || level.height - joined.back().height > 2 * tolerance)
      joined.push_back({level.height});
    joined.back().probes.insert(joined.back().probes.end(), level.probes.begin(),
                                level.probes.end());
    joined.back().upper_bases.insert(joined.back().upper_bases.end(), level.upper_bases.begin(),
                                     level.upper_bases.end());
  }
  return joined;
}

/// Finds the longest and widest extrusions that rise from a level. A cross-section of the solid is
/// carried up, and loses the shadow of each face that it meets. So it never leaves the solid.
class SectionSweeper {
 public:
  SectionSweeper(const AxialView& view, BudgetTracker& budget)
      : view_(view), budget_(budget), shadows_(view), extents_(view.solid.maximal.faces().size()) {
    const SampledSolid& solid = view.solid;
    for (const FaceId face : solid.boundary)
      extents_[solid.maximal.maximal(face)].extend(view.boxes[face]);
    // A lateral face's end is known less exactly than a plane, so it gives way to one.
    for (const FaceId face : solid.boundary) {
      if (view.roles[face] == FaceRole::lower_base || view.roles[face] == FaceRole::upper_base)
        planes_.push_back(view.height(solid.faces[face].middle));
    }
    sort_ascending(planes_);
    for (const FaceId face : solid.boundary) {
      if (view.roles[face] == FaceRole::upper_base || view.roles[face] == FaceRole::lateral)
        stops_.push_back(level_of(face, extent(face).high));
    }
    stops_ = joined_levels(std::move(stops_), view.tolerance);
    for (const VertexId vertex : solid.body.vertices())
      corners_.push_back(view.height(solid.body.point(vertex)));
    sort_ascending(corners_);
  }

  /// Lets extrusions also end where a lateral face runs into one of the given faces, and returns
  /// the levels at which they can start from there.
  std::vector<Level> stop_at(const std::vector<FaceId>& slopes) {
    const Body& body = view_.solid.body;
    std::vector<Level> starts;
    // Bases keep a little clear of the slope. To graze it is the hardest case for a kernel.
    constexpr double just_below = -0.005;
    constexpr double just_above = 1.005;
    for (const FaceId slope : slopes) {
      if (view_.roles[slope] != FaceRole::obstacle) continue;
      for (const FinId fin : body.fins(slope)) {
        const FaceId lateral = body.face(body.radial(fin));
        if (view_.roles[lateral] != FaceRole::lateral) continue;
        const Interval own = extent(lateral);
        const double below = extent(slope).at(just_below);
        const double above = extent(slope).at(just_above);
        const double reach = view_.solid.depth;
        if (extent(slope).low < own.high - reach) stops_.push_back(level_of(lateral, below));
        starts.push_back(level_of(lateral, extent(slope).high > own.low + reach ? above : own.low));
        starts.push_back(start_of(lateral));
      }
    }
    stops_ = joined_levels(std::move(stops_), view_.tolerance);
    return starts;
  }

  /// Returns the level at which an extrusion starts that shows a lower base or a lateral face.
  [[nodiscard]] Level start_of(FaceId face) const { return level_of(face, extent(face).low); }

  /// Returns the extrusions that hold a probe of `start`, and end on a base or where one of their
  /// lateral faces does.
  std::vector<Extrusion> rise(const Level& start) {
    found_.clear();
    std::vector<Prism> prisms;
    int attempts = 0;
    for (const Level& stop : stops_) {
      if (stop.height < start.height + min_length * view_.solid.depth) continue;
      if (attempts < most_attempts) {
        // In a very thin slab, the shadows of steep faces are too narrow to close a cell.
        prisms = first_prisms(start, stop.height);
        attempts = prisms.empty() ? attempts + 1 : most_attempts;
      }
      std::vector<Prism> next;
      for (Prism& prism : prisms) raise(std::move(prism), start, stop, next);
      prisms = std::move(next);
    }
    for (const Prism& prism : prisms) emit(prism, start);
    return std::move(found_);
  }

  /// Returns the extrusions that hold a probe of `start` and end at `top`, whether or not a face
  /// does.
  std::vector<Extrusion> span(const Level& start, double top) {
    found_.clear();
    if (top < start.height + min_length * view_.solid.depth) return {};
    for (Prism& prism : first_prisms(start, top)) {
      prism.end = top;
      emit(prism, start);
    }
    return std::move(found_);
  }

 private:
  /// The number of slabs in which a first cross-section is sought. Each costs an overlay.
  static constexpr int most_attempts = 2;
  /// The least length of an extrusion, in probe depths. It must hold the probes of both bases.
  static constexpr double min_length = 4;

  /// A cross-section on its way up.
  struct Prism {
    Contour contour;
    IndexedContour region;
    double reached = 0;              ///< the height up to which no face is in its way
    std::optional<double> end = {};  ///< the highest level at which it was seen to end
  };

  /// Returns the heights of the maximal face that a face is part of.
  [[nodiscard]] Interval extent(FaceId face) const {
    const Box& box = extents_[view_.solid.maximal.maximal(face)];
    return {box.min().z(), box.max().z()};
  }

  /// Returns the level of a face at a height, moved onto a base if one is close.
  [[nodiscard]] Level level_of(FaceId face, double height) const {
    const double reach = view_.solid.depth;
    const auto plane = std::ranges::lower_bound(planes_, height - reach);
    Level level{plane != planes_.end() && *plane <= height + reach ? *plane : height};
    for (const Vec3& probe : view_.solid.faces[face].probes)
      level.probes.push_back(view_.flat(probe));
    if (view_.roles[face] == FaceRole::upper_base) level.upper_bases.push_back(face);
    return level;
  }

  /// Returns a height in the slab that is far from every vertex.
  [[nodiscard]] double clear_height(Interval slab) const {
    Interval widest;
    auto corner = std::ranges::upper_bound(corners_, slab.low);
    for (double low = slab.low; low < slab.high;) {
      const double high = corner == corners_.end() ? slab.high : std::min(*corner++, slab.high);
      if (high - low > widest.length()) widest = {low, high};
      low = high;
    }
    // The middle is avoided, since symmetric edges turn there.
    constexpr double share = 0.4371;
    return widest.at(share);
  }

  /// Returns the cross-sections that are solid from `start` up to `top`, and hold a probe of
  /// `start`.
  std::vector<Prism> first_prisms(const Level& start, double top) {
    std::vector<Prism> prisms;
    if (!budget_.take_section()) return prisms;
    const Interval slab{start.height, top};
    const double height = clear_height(slab);
    std::vector<ContourSegment> laterals;
    Box2 everywhere;
    for (const FaceId face : view_.solid.boundary) {
      everywhere.extend(view_.flat_box(face));
      if (view_.roles[face] == FaceRole::lateral && view_.heights(face).contains(height))
        view_.add_section(face, height, laterals);
    }
    std::vector<Contour> shadows;
    shadows_.add(slab, slab.low, everywhere, shadows);
    for (Contour& cell : free_cells(laterals, shadows, view_.tolerance)) {
      IndexedContour region(cell);
      if (!region.holds_any(start.probes)) continue;
      const Vec2 inside = interior_point(cell);
      if (view_.solid.holds(view_.frame.point(inside.x(), inside.y(), height)))
        prisms.push_back({std::move(cell), std::move(region), top});
    }
    return prisms;
  }

  /// Returns whether a face of a prism ends at `stop`. A large upper base can cover a prism and yet
  /// have no probe above it.
  [[nodiscard]] bool ends_at(const Prism& prism, const Level& start, const Level& stop) const {
    if (prism.region.holds_any(stop.probes)) return true;
    if (stop.upper_bases.empty()) return false;
    const auto seed = std::ranges::find_if(
        start.probes, [&](const Vec2& probe) { return prism.region.holds(probe); });
    return seed != start.probes.end() &&
           std::ranges::any_of(stop.upper_bases, [&](FaceId upper_base) {
             return view_.flat_box(upper_base).contains(*seed) &&
                    view_.solid.is_on(upper_base,
                                      view_.frame.point(seed->x(), seed->y(), stop.height));
           });
  }

  /// Carries a prism up to `stop`, and appends what is left of it. If a shadow narrows it, the
  /// prism so far is recorded.
  void raise(Prism prism, const Level& start, const Level& stop, std::vector<Prism>& next) {
    if (!ends_at(prism, start, stop)) {
      next.push_back(std::move(prism));
      return;
    }
    std::vector<Contour> shadows;
    if (prism.reached < stop.height)
      shadows_.add({start.height, stop.height}, prism.reached, prism.region.box(), shadows);
    // A loss of this share of the area is only the rounding of the Boolean.
    constexpr double rounding = 1e-12;
    if (!shadows.empty()) {
      std::vector<Contour> pieces;
      if (budget_.take_section()) {
        auto left = contour_difference(prism.contour, shadows, view_.solid.tolerances);
        if (left) pieces = *std::move(left);
      }
      const double lost = area(prism.contour) - (pieces.empty() ? 0 : area(pieces.front()));
      if (pieces.size() != 1 ||
          lost > std::pow(view_.solid.depth, 2) + rounding * area(prism.contour)) {
        emit(prism, start);
        for (Contour& piece : pieces) {
          if (piece.outer.empty()) continue;
          Prism part{{}, IndexedContour(piece), stop.height};
          part.contour = std::move(piece);
          if (ends_at(part, start, stop)) part.end = stop.height;
          if (part.region.holds_any(start.probes)) next.push_back(std::move(part));
        }
        return;
      }
    }
    prism.reached = stop.height;
    prism.end = stop.height;
    next.push_back(std::move(prism));
  }

  /// Records the extrusions of a prism, unless it has no end or is a sliver.
  void emit(const Prism& prism, const Level& start) {
    if (!prism.end || area(prism.contour) < view_.solid.depth * perimeter(prism.contour)) return;
    Frame frame = view_.frame;
    frame.origin += start.height * frame.z;
    for (Contour& contour : unpinched(prism.contour, view_.tolerance))
      found_.push_back({frame, std::move(contour), *prism.end - start.height});
  }

  const AxialView& view_;
  BudgetTracker& budget_;
  Shadows shadows_;
  IdArray<MaximalFaceId, Box> extents_;
  std::vector<double> planes_;   ///< the heights of the bases, in ascending order
  std::vector<double> corners_;  ///< the heights of the vertices, in ascending order
  std::vector<Level> stops_;     ///< the levels at which extrusions may end
  std::vector<Extrusion> found_;
};

}  // namespace breptopo::detail::construction
