#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/features/extrusion.hpp>
#include <breptopo/impl/decompose/free_cells.hpp>
#include <breptopo/impl/decompose/meter.hpp>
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
  std::vector<FaceId> ceilings = {};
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
    joined.back().ceilings.insert(joined.back().ceilings.end(), level.ceilings.begin(),
                                  level.ceilings.end());
  }
  return joined;
}

/// Finds the longest and widest extrusions that rise from a level. A cross-section of the solid is
/// carried up, and loses the shadow of each face that it meets. So it never leaves the solid.
class Riser {
 public:
  Riser(const View& view, Meter& meter)
      : view_(view), meter_(meter), shadows_(view), extents_(view.solid.maximal.faces().size()) {
    const Solid& solid = view.solid;
    for (const FaceId face : solid.boundary)
      extents_[solid.maximal.maximal(face)].extend(view.boxes[face]);
    // A wall's end is known less exactly than a plane, so it gives way to one.
    for (const FaceId face : solid.boundary) {
      if (view.roles[face] == Role::floor || view.roles[face] == Role::ceiling)
        planes_.push_back(view.height(solid.faces[face].middle));
    }
    sort_ascending(planes_);
    for (const FaceId face : solid.boundary) {
      if (view.roles[face] == Role::ceiling || view.roles[face] == Role::wall)
        stops_.push_back(level_of(face, extent(face).high));
    }
    stops_ = joined_levels(std::move(stops_), view.tolerance);
    for (const VertexId vertex : solid.body.vertices())
      corners_.push_back(view.height(solid.body.point(vertex)));
    sort_ascending(corners_);
  }

  /// Lets extrusions also end where a wall runs into one of the given faces, and returns the levels
  /// at which they can start from there.
  std::vector<Level> stop_at(const std::vector<FaceId>& slopes) {
    const Body& body = view_.solid.body;
    std::vector<Level> starts;
    for (const FaceId slope : slopes) {
      if (view_.roles[slope] != Role::obstacle) continue;
      for (const FinId fin : body.fins(slope)) {
        const FaceId wall = body.face(body.radial(fin));
        if (view_.roles[wall] != Role::wall) continue;
        // A base that only grazed the slope would be the hardest of cases for a kernel.
        const Interval own = extent(wall);
        const double below = extent(slope).at(-0.005);
        const double above = extent(slope).at(1.005);
        const double reach = view_.solid.depth;
        if (extent(slope).low < own.high - reach) stops_.push_back(level_of(wall, below));
        starts.push_back(level_of(wall, extent(slope).high > own.low + reach ? above : own.low));
        starts.push_back(start_of(wall));
      }
    }
    stops_ = joined_levels(std::move(stops_), view_.tolerance);
    return starts;
  }

  /// Where an extrusion that shows a floor or a wall starts.
  [[nodiscard]] Level start_of(FaceId face) const { return level_of(face, extent(face).low); }

  /// Those that hold a probe of `start`, and end on a base or where one of their walls does.
  std::vector<Extrusion> rise(const Level& start) {
    found_.clear();
    std::vector<Column> columns;
    int attempts = 0;
    for (const Level& stop : stops_) {
      if (stop.height < start.height + 4 * view_.solid.depth) continue;
      if (attempts < most_attempts) {
        // In a very thin slab, the shadows of steep faces are too narrow to close a cell.
        columns = first_columns(start, stop.height);
        attempts = columns.empty() ? attempts + 1 : most_attempts;
      }
      std::vector<Column> next;
      for (Column& column : columns) raise(std::move(column), start, stop, next);
      columns = std::move(next);
    }
    for (const Column& column : columns) emit(column, start);
    return std::move(found_);
  }

  /// Those that hold a probe of `start` and end at `top`, whether or not a face does.
  std::vector<Extrusion> span(const Level& start, double top) {
    found_.clear();
    if (top < start.height + 4 * view_.solid.depth) return {};
    for (Column& column : first_columns(start, top)) {
      column.end = top;
      emit(column, start);
    }
    return std::move(found_);
  }

 private:
  static constexpr int most_attempts = 2;

  struct Column {
    Contour contour;
    Region region;
    double reached = 0;              ///< it is clear up to here
    std::optional<double> end = {};  ///< the highest level at which it was seen to end
  };

  [[nodiscard]] Interval extent(FaceId face) const {
    const Box& box = extents_[view_.solid.maximal.maximal(face)];
    return {box.min().z(), box.max().z()};
  }

  [[nodiscard]] Level level_of(FaceId face, double height) const {
    const double reach = view_.solid.depth;
    const auto plane = std::ranges::lower_bound(planes_, height - reach);
    Level level{plane != planes_.end() && *plane <= height + reach ? *plane : height};
    for (const Vec3& probe : view_.solid.faces[face].probes)
      level.probes.push_back(view_.flat(probe));
    if (view_.roles[face] == Role::ceiling) level.ceilings.push_back(face);
    return level;
  }

  /// A height in the slab that is far from every vertex.
  [[nodiscard]] double clear_height(Interval slab) const {
    Interval widest;
    auto corner = std::ranges::upper_bound(corners_, slab.low);
    for (double low = slab.low; low < slab.high;) {
      const double high = corner == corners_.end() ? slab.high : std::min(*corner++, slab.high);
      if (high - low > widest.length()) widest = {low, high};
      low = high;
    }
    return widest.at(0.4371);
  }

  std::vector<Column> first_columns(const Level& start, double top) {
    std::vector<Column> columns;
    if (!meter_.take_section()) return columns;
    const Interval slab{start.height, top};
    const double height = clear_height(slab);
    std::vector<ContourSegment> walls;
    Box2 everywhere;
    for (const FaceId face : view_.solid.boundary) {
      everywhere.extend(view_.flat_box(face));
      if (view_.roles[face] == Role::wall && view_.heights(face).contains(height))
        view_.add_section(face, height, walls);
    }
    std::vector<Contour> shadows;
    shadows_.add(slab, slab.low, everywhere, shadows);
    for (Contour& cell : free_cells(walls, shadows, view_.tolerance)) {
      Region region(cell);
      if (!region.holds_any(start.probes)) continue;
      const Vec2 inside = interior_point(cell);
      if (view_.solid.holds(view_.frame.point(inside.x(), inside.y(), height)))
        columns.push_back({std::move(cell), std::move(region), top});
    }
    return columns;
  }

  /// A large ceiling can cover a column and yet have no probe above it.
  [[nodiscard]] bool ends_at(const Column& column, const Level& start, const Level& stop) const {
    if (column.region.holds_any(stop.probes)) return true;
    if (stop.ceilings.empty()) return false;
    const auto seed = std::ranges::find_if(
        start.probes, [&](const Vec2& probe) { return column.region.holds(probe); });
    return seed != start.probes.end() && std::ranges::any_of(stop.ceilings, [&](FaceId ceiling) {
             return view_.flat_box(ceiling).contains(*seed) &&
                    view_.solid.is_on(ceiling,
                                      view_.frame.point(seed->x(), seed->y(), stop.height));
           });
  }

  void raise(Column column, const Level& start, const Level& stop, std::vector<Column>& next) {
    if (!ends_at(column, start, stop)) {
      next.push_back(std::move(column));
      return;
    }
    std::vector<Contour> shadows;
    if (column.reached < stop.height)
      shadows_.add({start.height, stop.height}, column.reached, column.region.box(), shadows);
    if (!shadows.empty()) {
      std::vector<Contour> pieces;
      if (meter_.take_section()) {
        auto left = contour_difference(column.contour, shadows, view_.solid.tolerances);
        if (left) pieces = *std::move(left);
      }
      const double lost = area(column.contour) - (pieces.empty() ? 0 : area(pieces.front()));
      if (pieces.size() != 1 ||
          lost > std::pow(view_.solid.depth, 2) + 1e-12 * area(column.contour)) {
        emit(column, start);
        for (Contour& piece : pieces) {
          if (piece.outer.empty()) continue;
          Column part{{}, Region(piece), stop.height};
          part.contour = std::move(piece);
          if (ends_at(part, start, stop)) part.end = stop.height;
          if (part.region.holds_any(start.probes)) next.push_back(std::move(part));
        }
        return;
      }
    }
    column.reached = stop.height;
    column.end = stop.height;
    next.push_back(std::move(column));
  }

  void emit(const Column& column, const Level& start) {
    if (!column.end || area(column.contour) < view_.solid.depth * perimeter(column.contour)) return;
    Frame frame = view_.frame;
    frame.origin += start.height * frame.z;
    for (Contour& contour : unpinched(column.contour, view_.tolerance))
      found_.push_back({frame, std::move(contour), *column.end - start.height});
  }

  const View& view_;
  Meter& meter_;
  Shadows shadows_;
  IdArray<MaximalFaceId, Box> extents_;
  std::vector<double> planes_;
  std::vector<double> corners_;
  std::vector<Level> stops_;
  std::vector<Extrusion> found_;
};

}  // namespace breptopo::detail::construction
