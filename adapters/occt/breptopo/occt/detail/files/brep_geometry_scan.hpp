#pragma once

#include <breptopo/core/vector.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/occt/detail/files/brep_tokens.hpp>

#include <BSplCLib.hxx>
#include <Eigen/Geometry>
#include <NCollection_Array1.hxx>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string_view>
#include <utility>

namespace breptopo::occt::detail {

/// Checks the curves and surfaces of a BREP file. Open CASCADE passes over one that it cannot make
/// without a word, and then misreads or misnumbers those that follow.
class BrepGeometryScan {
 public:
  explicit BrepGeometryScan(BrepTokens& in) : in_(in) {}

  /// Checks one curve. `wrappers` counts the curves and surfaces round it.
  void curve(int dimension, int wrappers = 0) {
    enum : int { line = 1, circle, ellipse, parabola, hyperbola, bezier, spline, trimmed, offset };
    const int type = kind(offset, wrappers);
    if (type == line) {
      point(dimension);
      direction(dimension);
    } else if (type >= circle && type <= hyperbola) {
      frame(dimension);
      const double major = size();
      const double minor = type == ellipse || type == hyperbola ? size() : 0;
      demand(type != ellipse || minor <= major, "an ellipse's radii are swapped");
    } else if (type == bezier) {
      const bool rational = in_.flag();
      poles(degree() + 1, 1, dimension, rational);
    } else if (type == spline) {
      const bool rational = in_.flag();
      Basis basis{.periodic = in_.flag(), .degree = degree(), .poles = in_.count()};
      basis.knots = in_.count();
      poles(basis.poles, 1, dimension, rational);
      knots(basis);
    } else if (type >= trimmed) {
      if (type == trimmed) range();
      if (type == offset) in_.real();
      if (type == offset && dimension == 3) direction(3);
      curve(dimension, wrappers + 1);
    }
  }

  /// Checks one surface. `wrappers` counts the surfaces round it.
  void surface(int wrappers = 0) {
    enum : int { plane = 1, cone = 3, torus = 5, swept, spun, bezier, spline, trimmed, offset };
    const int type = kind(offset, wrappers);
    if (type >= plane && type <= torus) {
      frame(3);
      if (type != plane) size();
      if (type == torus) size();
      const double angle = type == cone ? std::abs(in_.real()) : 1;
      demand(angle > 0 && angle < breptopo::detail::half_turn / 2,
             "a cone is flat or has no taper");
    } else if (type == swept || type == spun) {
      if (type == spun) point(3);
      direction(3);
      curve(3, wrappers + 1);
    } else if (type == bezier || type == spline) {
      net(type == spline);
    } else if (type >= trimmed) {
      for (int axis = 0; axis < 2 && type == trimmed; ++axis) range();
      if (type == offset) in_.real();
      surface(wrappers + 1);
    }
  }

 private:
  /// The deepest nesting of trimmed and offset geometry, which is read by recursion.
  static constexpr int max_wrappers = 100;
  /// The highest degree that Open CASCADE takes.
  static constexpr std::size_t max_degree = 25;
  /// A multiplicity is capped at this, far above any valid one, so that it fits an int.
  static constexpr double max_multiplicity = 100;

  struct Basis {
    bool periodic = false;
    std::size_t degree = 0;
    std::size_t poles = 0;
    std::size_t knots = 0;
  };

  void demand(bool sound, std::string_view cause) {
    in_.require(sound, cause, ErrorCode::invalid_geometry);
  }

  /// Reads the kind of a curve or surface, from 1 to `last`. Returns 0 after a fault.
  int kind(int last, int wrappers) {
    const double value = in_.code();
    in_.require(value >= 1 && value <= last, "a curve or surface is of an unknown kind");
    in_.require(wrappers <= max_wrappers, "geometry is nested too deep", ErrorCode::limit_exceeded);
    return in_.fault() ? 0 : static_cast<int>(value);
  }

  Vec3 point(int dimension) {
    Vec3 read = Vec3::Zero();
    for (int axis = 0; axis < dimension; ++axis) read[axis] = in_.real();
    return read;
  }

  Vec3 direction(int dimension) {
    Vec3 read = point(dimension);
    demand(read.norm() > 0, "a direction has zero length");
    return read;
  }

  void frame(int dimension) {
    point(dimension);
    const Vec3 first = direction(dimension);
    demand(first.cross(direction(dimension)).norm() > 0, "the axes of a frame are parallel");
    if (dimension == 3) direction(3);
  }

  /// Reads a radius or length. Open CASCADE takes zero, which the import refuses where it is used.
  double size() {
    const double value = in_.real();
    demand(value >= 0, "a radius or length is negative");
    return value;
  }

  void range() {
    const double low = in_.real();
    demand(low != in_.real(), "a curve or surface is trimmed to zero length");
  }

  std::size_t degree() {
    const std::size_t value = in_.degree();
    demand(value >= 1 && value <= max_degree, "a degree is not from 1 to 25");
    return value;
  }

  /// Checks a spline surface or, if it has no knots, a Bézier surface.
  void net(bool has_knots) {
    bool rational = in_.flag();
    rational = in_.flag() || rational;
    Basis u{.periodic = has_knots && in_.flag()};
    Basis v{.periodic = has_knots && in_.flag()};
    for (Basis* basis : {&u, &v}) basis->degree = degree();
    for (Basis* basis : {&u, &v}) basis->poles = has_knots ? in_.count() : basis->degree + 1;
    for (Basis* basis : {&u, &v}) basis->knots = has_knots ? in_.count() : 0;
    poles(u.poles, v.poles, 3, rational);
    if (!has_knots) return;
    knots(u);
    knots(v);
  }

  void poles(std::size_t rows, std::size_t columns, int dimension, bool rational) {
    in_.fits(static_cast<double>(rows) * static_cast<double>(columns));
    for (std::size_t i = 0; i < rows * columns && !in_.fault(); ++i) {
      point(dimension);
      if (rational) demand(in_.real() > 0, "a weight is not positive");
    }
  }

  void knots(const Basis& basis) {
    demand(basis.knots >= 2, "a spline has too few knots");
    if (in_.fault()) return;
    NCollection_Array1<int> repeats(1, static_cast<int>(basis.knots));
    double last = -HUGE_VAL;
    for (int i = 1; i <= repeats.Upper() && !in_.fault(); ++i) {
      const double knot = in_.real();
      demand(knot > std::exchange(last, knot), "knots are not in rising order");
      repeats(i) = static_cast<int>(std::clamp(in_.integer(), 0.0, max_multiplicity));
    }
    if (in_.fault()) return;
    const int wanted = BSplCLib::NbPoles(static_cast<int>(basis.degree), basis.periodic, repeats);
    demand(wanted >= 2 && static_cast<std::size_t>(wanted) == basis.poles,
           "the number of poles does not fit the knots");
  }

  BrepTokens& in_;
};

}  // namespace breptopo::occt::detail
