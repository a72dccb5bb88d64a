#pragma once

// Very many faces at one vertex, and very many curves on one face, with their right answers.

#include "support/polyhedra.hpp"

#include <breptopo/geometry/transform.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

namespace breptopo::test {

/// The sloping faces of a regular pyramid on the xy plane, each about 1 wide at the rim.
struct BentFan {
  std::size_t facets = 0;

  [[nodiscard]] double step() const { return 2 * std::numbers::pi / static_cast<double>(facets); }
  [[nodiscard]] double radius() const { return 1 / step(); }
  [[nodiscard]] Vec3 apex() const { return {0, 0, radius() / 2}; }
  [[nodiscard]] Vec3 corner(std::size_t i) const {
    const double angle = step() * static_cast<double>(i % facets);
    return radius() * Vec3(std::cos(angle), std::sin(angle), 0);
  }
  void add_to(Polyhedra& shapes) const {
    for (std::size_t i = 0; i < facets; ++i) shapes.face({corner(i), corner(i + 1), apex()});
  }
  [[nodiscard]] Body sheet() const {
    Polyhedra shapes;
    add_to(shapes);
    return shapes.build();
  }

  /// The area that it covers from above.
  [[nodiscard]] double shadow() const {
    return std::numbers::pi * std::pow(radius(), 3) * std::sin(step());
  }
  /// By Pappus's rule, from the section through the middle of a facet.
  [[nodiscard]] double thickened_volume(double thickness) const {
    const double apothem = radius() * std::cos(step() / 2);
    const double slant = std::hypot(apothem, apex().z());
    const double shift = thickness * apex().z() / slant;
    const double mitre = thickness * thickness * apex().z() / apothem / 2;
    const double moment = slant * thickness * (apothem + shift) / 2 + mitre * shift / 3;
    return 2 * static_cast<double>(facets) * std::tan(step() / 2) * moment;
  }
};

/// Curves on a square round the origin, and the number of faces that they cut it into.
struct Drawing {
  double side = 0;
  std::size_t faces = 0;
  std::vector<BoundedCurve> curves = {};
};

inline std::vector<BoundedCurve> placed_curves(std::vector<BoundedCurve> curves,
                                               const Placement& placement) {
  for (BoundedCurve& path : curves)
    path = {transformed(path.curve, placement), transformed(path.interval, path.curve, placement)};
  return curves;
}

/// Rows of circles of radius 1 that run either way.
inline Drawing rings(std::size_t count) {
  const auto row = static_cast<std::size_t>(std::ceil(std::sqrt(count)));
  Drawing made{3.0 * static_cast<double>(row), count + 1};
  const auto place = [&](std::size_t i) {
    return 3.0 * static_cast<double>(i) + 1.5 - made.side / 2;
  };
  for (std::size_t i = 0; i < count; ++i) {
    const Frame frame =
        Frame::about({place(i % row), place(i / row), 0}, {0, 0, i % 3 == 0 ? -1.0 : 1.0});
    made.curves.push_back(whole_curve(Circle{frame, 1}));
  }
  return made;
}

/// Slanting lines right across.
inline Drawing hatching(std::size_t count) {
  Drawing made{static_cast<double>(count), count + 1};
  for (std::size_t i = 0; i < count; ++i) {
    const Vec3 middle(static_cast<double>(i) + 0.3 - made.side / 2, 0, 0);
    const Vec3 half(made.side, made.side, 0);
    made.curves.push_back(line_segment(middle - half, middle + half));
  }
  return made;
}

/// Lines between the centre and the outside, some inward and some outward.
inline Drawing star(std::size_t count) {
  Drawing made{static_cast<double>(count), count};
  const BentFan fan{count};
  for (std::size_t i = 0; i < count; ++i) {
    const Vec3 tip = 7 * fan.corner(i);
    made.curves.push_back(i % 3 == 0 ? line_segment(tip, Vec3::Zero())
                                     : line_segment(Vec3::Zero(), tip));
  }
  return made;
}

/// One chain from side to side, whose links each end where the one before began.
inline Drawing zigzag(std::size_t count) {
  Drawing made{static_cast<double>(count), 2};
  const auto corner = [&](std::size_t i) {
    return Vec3(static_cast<double>(i) - made.side / 2, static_cast<double>(i % 2), 0);
  };
  for (std::size_t i = 0; i < count; ++i)
    made.curves.push_back(line_segment(corner(i + 1), corner(i)));
  return made;
}

}  // namespace breptopo::test
