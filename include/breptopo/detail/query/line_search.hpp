#pragma once

// Where a line meets a free-form surface. Seen along the line it is one point, so cells of the
// surface are halved until they miss that point or cover it once.

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/derivatives.hpp>
#include <breptopo/detail/geometry/surface_fit.hpp>
#include <breptopo/detail/geometry/surface_search.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::geo {

/// A point of the surface that the search found on the line.
struct CellHit {
  Vec2 uv;
  bool doubtful;  ///< the surface is seen edge-on here, or folds
};

/// Three by three points of a cell, seen along the line.
struct CellView {
  std::array<std::array<Vec2, 3>, 3> at;

  [[nodiscard]] Vec2 along_u() const { return (at[2][1] - at[0][1]) / 2; }
  [[nodiscard]] Vec2 along_v() const { return (at[1][2] - at[1][0]) / 2; }

  /// Returns the range that the cell covers across a direction, with room for bulges between the
  /// points.
  [[nodiscard]] Interval extent_across(const Vec2& direction) const {
    const Vec2 unit = direction.normalized();
    const auto side = [&](int i, int j) { return cross(unit, at[i][j]); };
    Interval span{infinity, -infinity};
    double bulge = 0;
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j < 3; ++j) {
        span = {std::min(span.low, side(i, j)), std::max(span.high, side(i, j))};
      }
      bulge = std::max({bulge, std::abs(side(i, 1) - (side(i, 0) + side(i, 2)) / 2),
                        std::abs(side(1, i) - (side(0, i) + side(2, i)) / 2)});
    }
    // Nine points can miss a bulge. A wider margin is safer, but rejects fewer cells.
    constexpr double spare_share = 0.15;
    const double margin = bulge + spare_share * span.length();
    return {span.low - margin, span.high + margin};
  }

  /// Returns the number of parts to cut the cell into, along u and v. Cutting a thin, curved strip
  /// lengthwise would only make it thinner.
  [[nodiscard]] std::array<int, 2> cuts() const {
    const Vec2 a = along_u();
    const Vec2 b = along_v();
    const Vec2 twist = (at[0][0] + at[2][2] - at[0][2] - at[2][0]) / 4;
    const auto size = [&](const Vec2& e) { return std::abs(cross(e, a)) + std::abs(cross(e, b)); };
    double u = 0;
    double v = 0;
    for (int i = 0; i < 3; ++i) {
      u = std::max(u, size(at[1][i] - (at[0][i] + at[2][i]) / 2) + std::abs(cross(twist, a)));
      v = std::max(v, size(at[i][1] - (at[i][0] + at[i][2]) / 2) + std::abs(cross(twist, b)));
    }
    // A direction that bends this many times less than the other is not cut.
    constexpr double bend_ratio = 4;
    return {bend_ratio * u >= v ? 2 : 1, bend_ratio * v >= u ? 2 : 1};
  }

  /// Returns whether the cell looks so much like a parallelogram that the line crosses it once at
  /// most.
  [[nodiscard]] bool is_nearly_affine() const {
    const Vec2 a = along_u();
    const Vec2 b = along_v();
    // A larger value saves halvings, but may hide a fold.
    constexpr double max_distortion = 0.15;
    const double limit = max_distortion * std::abs(cross(a, b));
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j < 3; ++j) {
        const Vec2 error = at[i][j] - at[1][1] - (i - 1.0) * a - (j - 1.0) * b;
        if (std::abs(cross(error, a)) + std::abs(cross(error, b)) >= limit) return false;
      }
    }
    return true;
  }
};

/// Finds the points at which a line meets a window of a free-form surface.
class LineSearch {
 public:
  LineSearch(const Line& line, const Surface& surface, const Window& window, double tolerance)
      : surface_(surface),
        tolerance_(tolerance),
        view_(Frame::about(line.origin, line.direction)),
        steps_{coarse_steps(surface, 0, window.u), coarse_steps(surface, 1, window.v)} {}

  std::vector<CellHit> run() {
    const auto last = [&](int i) { return static_cast<int>(steps_[i].size()) - 2; };
    search(SpanBlock{{0, 0}, {last(0), last(1)}});
    return hits_;
  }

 private:
  /// The depth at which a cell that is still not regular counts as a fold. It bounds the work.
  static constexpr int max_halvings = 14;

  /// Returns a vector as it is seen along the line.
  [[nodiscard]] Vec2 seen(const Vec3& vector) const {
    return {vector.dot(view_.x), vector.dot(view_.y)};
  }

  /// Searches a block by halving it. Here a block counts steps, not knot spans.
  void search(const SpanBlock& block) {
    const Window window{{steps_[0][block.first[0]], steps_[0][block.last[0] + 1]},
                        {steps_[1][block.first[1]], steps_[1][block.last[1] + 1]}};
    if (misses_poles(window)) return;
    if (block.is_single()) {
      search(window, 0);
    } else {
      for (const SpanBlock& half : block.halves()) search(half);
    }
  }

  /// Returns whether the line misses the box of the spline poles that shape a window.
  [[nodiscard]] bool misses_poles(const Window& window) const {
    const auto [basis, distance] = unwrap_offsets(surface_);
    const auto* spline = basis->get_if<SplineSurface>();
    if (spline == nullptr) return false;
    SpanBlock spans = SpanBlock::all_of(*spline);
    for (std::size_t i = 0; i < 2; ++i) {
      const SplineBasis& knots = i == 0 ? spline->u : spline->v;
      const Interval part = i == 0 ? window.u : window.v;
      const Interval domain = range_of(knots).interval;
      if (domain.contains(part.low) && domain.contains(part.high)) {
        spans.first[i] = span_of(knots, part.low);
        spans.last[i] = span_of(knots, short_of_end(part).high);
      } else if (!knots.periodic) {
        return false;
      }
    }
    const Box box = spans.box(*spline);
    const Vec3 half = box.sizes() / 2;
    const Vec3 centre = box.center() - view_.origin;
    for (int axis = 0; axis < 3; ++axis) {
      const Vec3 side = view_.z.cross(Vec3(Vec3::Unit(axis)));
      const double reach = half.dot(side.cwiseAbs()) + std::abs(distance) + tolerance_;
      if (std::abs(centre.dot(side)) > reach) return true;
    }
    return false;
  }

  /// Searches a cell, and returns whether it held a doubtful hit.
  bool search(const Window& cell, int halvings) {
    CellView view;
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j < 3; ++j) {
        const Vec3 point = point_at(surface_, {cell.u.at(i / 2.0), cell.v.at(j / 2.0)});
        view.at[i][j] = seen(point - view_.origin);
      }
    }
    for (const Vec2& direction : {view.along_u(), view.along_v(), Vec2(1, 0), Vec2(0, 1)}) {
      const Interval covered = view.extent_across(direction);
      if (covered.low > tolerance_ || covered.high < -tolerance_) return false;
    }
    const bool regular = view.is_nearly_affine();
    if (regular || halvings == max_halvings) {
      const Foot foot = solve(cell);
      // Newton's method reaches a true crossing almost exactly, far within the tolerance.
      constexpr double noise_factor = 1e3;
      constexpr double tolerance_share = 1e-3;
      if (regular &&
          foot.distance <= noise_factor * noise_near(view_.origin) + tolerance_share * tolerance_) {
        hits_.push_back({foot.uv, false});
        return false;
      }
      // A crossing just outside a regular cell is its neighbour's; in a fold there is no telling.
      if (regular) return false;
      hits_.push_back({foot.uv, true});
      return true;
    }
    bool doubtful = false;
    const auto [rows, columns] = view.cuts();
    const auto part = [](Interval whole, double index, int count) {
      return Interval{whole.at(index / count), whole.at((index + 1) / count)};
    };
    for (int i = 0; i < rows; ++i) {
      for (int j = 0; j < columns; ++j) {
        // Below these levels, the first doubtful hit ends the search of a cell.
        constexpr int fully_searched_levels = 2;
        // A line that lies in the surface meets thousands of the smallest cells; a few will do.
        if (doubtful && halvings >= fully_searched_levels) return true;
        if (search({part(cell.u, i, rows), part(cell.v, j, columns)}, halvings + 1))
          doubtful = true;
      }
    }
    return doubtful;
  }

  /// Returns the point of a cell that Newton's method brings nearest to the line.
  [[nodiscard]] Foot solve(const Window& cell) const {
    const Window inside{short_of_end(cell.u), short_of_end(cell.v)};
    Vec2 uv(cell.u.at(0.5), cell.v.at(0.5));
    Foot best{uv};
    // A regular cell needs only a few steps, and a fold may never converge.
    constexpr int max_iterations = 20;
    for (int iteration = 0; iteration < max_iterations; ++iteration) {
      Partials s;
      derive(surface_, uv.x(), uv.y(), 1, s);
      const Vec2 miss = seen(s[0][0] - view_.origin);
      if (miss.norm() < best.distance) best = {uv, miss.norm()};
      const Vec2 a = seen(s[1][0]);
      const Vec2 b = seen(s[0][1]);
      if (best.distance <= noise_near(s[0][0]) || cross(a, b) == 0) break;
      const Vec2 next = inside.clamp(uv + Vec2(cross(b, miss), cross(miss, a)) / cross(a, b));
      if (next == uv) break;
      uv = next;
    }
    return best;
  }

  const Surface& surface_;
  double tolerance_;
  Frame view_;
  std::array<std::vector<double>, 2> steps_;
  std::vector<CellHit> hits_;
};

}  // namespace breptopo::detail::geo
