#pragma once

#include <breptopo/detail/geometry/surface_search.hpp>
#include <breptopo/detail/intersection/cells.hpp>
#include <breptopo/detail/intersection/seeds.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/minima.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::intersection {

BREPTOPO_INLINE std::optional<Seed> seed_near(const SurfacePair& pair, const Meeting& start,
                                              double reach) {
  const std::optional<Meeting> crossing = pair.crossing_near(start, Vec3::Zero(), reach);
  if (crossing && !pair.touches(*crossing)) return Seed{*crossing};
  const std::optional<Meeting> level = pair.level_near(crossing ? *crossing : start, reach);
  if (level && level->height() <= pair.tolerance() / 2) return Seed{*level, true};
  if (crossing && crossing->crossing().norm() > computed_angle) return Seed{*crossing};
  return std::nullopt;
}

BREPTOPO_INLINE bool coincide_at(const SurfacePair& pair, const Meeting& at, double reach) {
  return at.distance() <= pair.tolerance() && at.crossing().norm() <= max_sampled_tilt &&
         std::abs(pair.gap_shape(at).strong) * reach <= max_sampled_tilt;
}

/// Divides one surface, the host, and measures its cells against the other.
class SeedSearch {
 public:
  SeedSearch(const SurfacePair& pair, const Box& box)
      : pair_(pair),
        box_(box),
        swapped_(cost_of(pair.second()) > cost_of(pair.first())),
        host_(swapped_ ? pair.second() : pair.first()),
        other_(swapped_ ? pair.first() : pair.second()),
        tolerance_(pair.tolerance()),
        region_(widened(box.intersection(widened(hull_of(other_.surface(), box), tolerance_)),
                        tolerance_)) {}

  Result<Seeds> run() && {
    if (region_.isEmpty()) return std::move(found_);
    for (const geo::Window& window : coarse_cells(host_.surface(), region_)) {
      // Evaluation at a knot takes the next span, which a crease sets apart from this cell.
      pending_.push_back(
          Cell::make(host_.surface(), {geo::short_of_end(window.u), geo::short_of_end(window.v)}));
      while (!pending_.empty() && !found_.coincident) {
        if (++visited_ > max_cells) {
          return Error{ErrorCode::limit_exceeded,
                       "the surfaces stay too close over too large an area to find all branches"};
        }
        Cell cell = pending_.back();
        pending_.pop_back();
        visit(cell);
      }
      if (found_.coincident) break;
    }
    return std::move(found_);
  }

 private:
  static constexpr std::size_t max_cells = 400'000;  ///< bounds the work to seconds
  static constexpr double flat_turn = 0.4;   ///< radians over which heights follow their samples
  static constexpr double fine_turn = 0.04;  ///< radians over which a gap is about quadratic
  static constexpr double wild_turn = 1.5;   ///< radians that show a jump between nearest points
  static constexpr double min_cell = 4;      ///< in tolerances; a smaller cell is a point

  /// The share of the other surface's wave length below which a cell is not divided.
  static constexpr double least_wave_share = 1.0 / 256;

  /// Returns a rank for the choice of the host, whose distance is never needed.
  static int cost_of(const HeightField& field) {
    if (const auto* spline = field.surface().get_if<SplineSurface>())
      return 3 + static_cast<int>(spline->poles.size());
    if (!field.is_analytic()) return 2;
    return field.surface().get_if<Plane>() ? 0 : 1;
  }

  void split(const Cell& cell, int direction) {
    for (const int side : {0, 1}) pending_.push_back(cell.half(host_.surface(), direction, side));
  }

  const Footing& measure(Cell& cell, int i) const {
    if (!cell.measured[i]) cell.samples[i].second = other_.footing(cell.samples[i].point);
    cell.measured[i] = true;
    return cell.samples[i].second;
  }

  void visit(Cell& cell) {
    using At = const Meeting&;
    const Vec2 sides = cell.greatest([](At a, At b, At c) {
      return 2 * std::max((a.point - b.point).norm(), (b.point - c.point).norm());
    });
    const Vec2 sag =
        cell.greatest([](At a, At b, At c) { return (a.point + c.point - 2 * b.point).norm(); });
    Box bounds;
    for (At at : cell.samples) bounds.extend(at.point);
    const double radius = sides.sum() / 2;
    if (!widened(bounds, sag.sum() / 2).intersects(region_) ||
        measure(cell, 4).distance > radius + tolerance_) {
      return;
    }
    double least = geo::infinity;
    for (int i = 0; i < 9; ++i) least = std::min(least, measure(cell, i).distance);
    if (least > radius / 2 + tolerance_) return;
    const int longer = sides.x() >= sides.y() ? 0 : 1;
    if (radius <= min_cell * tolerance_) return add_at_singular_point(cell);
    const Vec2 turns = cell.greatest([](At a, At b, At c) {
      const auto turn = [](At p, At q) {
        return (p.first.normal - q.first.normal).norm() +
               (p.second.normal - q.second.normal).norm();
      };
      return turn(a, b) + turn(b, c);
    });
    const double wave = other_.wave_length(cell.samples[4].second.uv);
    if (sides[longer] > std::min(wave, box_.diagonal().norm())) return split(cell, longer);
    // What still turns in so small a part of a wave is a crease, or a jump between two borders.
    const bool is_least = std::isfinite(wave) && sides[longer] < least_wave_share * wave;
    if (turns.maxCoeff() > wild_turn && !is_least) return split(cell, longer);
    int bent = turns.x() >= turns.y() ? 0 : 1;
    // Narrowing a cell does not lessen the turn at a crease or an apex.
    constexpr double max_aspect = 1e4;
    if (sides[bent] <= tolerance_ || sides[bent] * max_aspect < sides[longer]) bent = longer;
    if (turns.maxCoeff() > flat_turn && !is_least) return split(cell, bent);

    const Vec2 bow = cell.greatest([](At a, At b, At c) {
      return std::abs(a.second.height + c.second.height - 2 * b.second.height);
    });
    Interval heights{geo::infinity, -geo::infinity};
    double sine = 1;
    for (At at : cell.samples) {
      heights = {std::min(heights.low, at.second.height), std::max(heights.high, at.second.height)};
      sine = std::min(sine, at.crossing().norm());
    }
    // A parabola dips below its samples by an eighth of its bow at most. The rest is a margin.
    if (std::max(heights.low, -heights.high) > bow.sum() / 2 + tolerance_) return;
    const bool transversal = sine > turns.sum() + max_sampled_tilt;
    if (!transversal && is_shared(cell, radius)) {
      found_.coincident = true;
    } else if (transversal || is_least || turns.maxCoeff() <= fine_turn) {
      add_crossings(cell, radius);
      if (!transversal) add_round_level(cell, radius);
    } else {
      split(cell, bent);
    }
  }

  [[nodiscard]] Meeting in_order(const Meeting& at) const {
    return swapped_ ? Meeting{at.point, at.second, at.first} : at;
  }

  /// Returns whether the surfaces coincide on a quarter of a cell.
  [[nodiscard]] bool is_shared(const Cell& cell, double radius) const {
    const auto agrees = [&](int i) {
      return coincide_at(pair_, in_order(cell.samples[i]), radius);
    };
    if (!agrees(4)) return false;
    for (const int corner : {0, 1, 3, 4}) {
      Box quarter;
      for (const int offset : {0, 1, 3, 4}) quarter.extend(cell.samples[corner + offset].point);
      if (quarter.intersects(box_) && agrees(corner) && agrees(corner + 1) && agrees(corner + 3) &&
          agrees(corner + 4)) {
        return true;
      }
    }
    return false;
  }

  /// Adds the seed near a point. One beyond the box or a border first slides along its branch.
  void add(const Meeting& start, double radius) {
    struct Slide {
      double t;
      std::optional<Seed> seed;
      double excess;
    };
    for (const Seed& seed : border_seeds(pair_, start, radius)) {
      if (box_.contains(seed.at.point)) found_.all.push_back(seed);
    }
    const std::optional<Seed> seed = seed_near(pair_, start, 2 * radius);
    if (!seed) return;
    Slide best{0, seed, pair_.excess(seed->at, box_)};
    if (best.excess > 0 && best.excess < radius) {
      const Vec3 along = seed->tangential ? pair_.gap_shape(seed->at).along
                                          : Vec3(seed->at.crossing().normalized());
      constexpr int steps = 14;  // they leave a thousandth of the cell
      const auto slide = [&](double t) -> Slide {
        if (best.excess <= 0) return best;
        const auto moved =
            seed_near(pair_, pair_.meeting(seed->at.point + t * along, seed->at), radius);
        Slide probe{t, moved, moved ? pair_.excess(moved->at, box_) : geo::infinity};
        if (probe.excess <= 0) best = probe;
        return probe;
      };
      golden_section_search({-radius, radius}, best, steps, slide,
                            [](const Slide& a, const Slide& b) { return a.excess < b.excess; });
    }
    if (best.excess <= 0) found_.all.push_back(*best.seed);
  }

  /// Adds seeds where the height changes sign between samples, or else near the lowest sample.
  void add_crossings(const Cell& cell, double radius) {
    bool changes = false;
    for (const int direction : {0, 1}) {
      for (int i = 0; i < 4; ++i) {
        const Meeting& a = cell.samples[Cell::index(direction, i % 2, i / 2 * 2)];
        const Meeting& b = cell.samples[Cell::index(direction, i % 2 + 1, i / 2 * 2)];
        if ((a.second.height < 0) == (b.second.height < 0)) continue;
        changes = true;
        const double share = a.second.height / (a.second.height - b.second.height);
        add(pair_.meeting(a.point + share * (b.point - a.point), in_order(a)), radius);
      }
    }
    if (changes) return;
    const Meeting* lowest = cell.samples.data();
    for (const Meeting& at : cell.samples) {
      if (at.second.distance < lowest->second.distance) lowest = &at;
    }
    add(in_order(*lowest), radius);
  }

  /// Adds the place where the gap is level if the surfaces touch there, or else the crossings round
  /// it. Every small loop has such a place inside.
  void add_round_level(const Cell& cell, double radius) {
    for (const bool both_ways : {true, false}) {
      const auto level = pair_.level_near(in_order(cell.samples[4]), 2 * radius, both_ways);
      if (!level) continue;
      if (std::abs(level->gap()) <= tolerance_) return add(*level, radius);
      const GapShape shape = pair_.gap_shape(*level);
      const double width = std::sqrt(-2 * level->gap() / shape.strong);
      if (!(width <= 2 * radius)) continue;
      for (const double side : {-width, width})
        add(pair_.meeting(level->point + side * shape.across, *level), radius);
    }
  }

  /// Adds a cell that has shrunk to a point without becoming flat, as at an apex.
  void add_at_singular_point(const Cell& cell) {
    for (const Meeting& at : cell.samples) {
      if (at.distance() <= tolerance_ && pair_.excess(at, box_) <= 0)
        return found_.all.push_back({in_order(at), pair_.touches(in_order(at))});
    }
  }

  const SurfacePair& pair_;
  const Box& box_;
  bool swapped_;
  const HeightField& host_;
  const HeightField& other_;
  double tolerance_;
  Box region_;
  std::vector<Cell> pending_;
  std::size_t visited_ = 0;
  Seeds found_;
};

BREPTOPO_INLINE Result<Seeds> find_seeds(const SurfacePair& pair, const Box& box) {
  return SeedSearch(pair, box).run();
}

}  // namespace breptopo::detail::intersection
