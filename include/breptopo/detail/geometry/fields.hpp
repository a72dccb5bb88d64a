#pragma once

// The data of each type of geometry, for code that hashes, copies or stores all types alike.
// The native file uses these names, so they must never change.

#include <breptopo/geometry/types.hpp>

#include <concepts>
#include <string_view>
#include <type_traits>

namespace breptopo::detail::geo {

/// Returns the name of a type of geometry in the native file.
template <class T>
constexpr std::string_view name_of_type() {
  if constexpr (std::same_as<T, Line>) return "line";
  if constexpr (std::same_as<T, Circle>) return "circle";
  if constexpr (std::same_as<T, Ellipse>) return "ellipse";
  if constexpr (std::same_as<T, Parabola>) return "parabola";
  if constexpr (std::same_as<T, Hyperbola>) return "hyperbola";
  if constexpr (std::same_as<T, SplineCurve>) return "spline_curve";
  if constexpr (std::same_as<T, OffsetCurve>) return "offset_curve";
  if constexpr (std::same_as<T, CurveOnSurface>) return "curve_on_surface";
  if constexpr (std::same_as<T, Plane>) return "plane";
  if constexpr (std::same_as<T, Cylinder>) return "cylinder";
  if constexpr (std::same_as<T, Cone>) return "cone";
  if constexpr (std::same_as<T, Sphere>) return "sphere";
  if constexpr (std::same_as<T, Torus>) return "torus";
  if constexpr (std::same_as<T, SplineSurface>) return "spline_surface";
  if constexpr (std::same_as<T, SweptSurface>) return "swept_surface";
  if constexpr (std::same_as<T, SpunSurface>) return "spun_surface";
  if constexpr (std::same_as<T, OffsetSurface>) return "offset_surface";
}

/// Calls `visit(name, field)` for each number, flag, vector, list and handle that `held` is made
/// of. It may be const.
template <class Held, class Visit>
void for_each_field(Held& held, Visit visit) {
  using T = std::remove_const_t<Held>;
  const auto visit_basis = [&](auto& basis, const char* degree, const char* knots,
                               const char* periodic) {
    visit(degree, basis.degree);
    visit(knots, basis.knots);
    visit(periodic, basis.periodic);
  };
  if constexpr (requires { held.frame; }) {
    visit("origin", held.frame.origin);
    visit("x", held.frame.x);
    visit("y", held.frame.y);
    visit("z", held.frame.z);
  }
  if constexpr (std::same_as<T, Line>) visit("origin", held.origin);
  if constexpr (OneOf<T, SweptSurface, SpunSurface>) visit("profile", held.profile);
  if constexpr (OneOf<T, Line, SweptSurface>) visit("direction", held.direction);
  if constexpr (OneOf<T, Circle, Cylinder, Cone, Sphere>) visit("radius", held.radius);
  if constexpr (std::same_as<T, Cone>) visit("half_angle", held.half_angle);
  if constexpr (std::same_as<T, Parabola>) visit("focal_length", held.focal_length);
  if constexpr (OneOf<T, Ellipse, Hyperbola, Torus>) {
    visit("major_radius", held.major_radius);
    visit("minor_radius", held.minor_radius);
  }
  if constexpr (std::same_as<T, SplineCurve>) {
    visit_basis(held.basis, "degree", "knots", "periodic");
  }
  if constexpr (std::same_as<T, SplineSurface>) {
    visit_basis(held.u, "u_degree", "u_knots", "u_periodic");
    visit_basis(held.v, "v_degree", "v_knots", "v_periodic");
  }
  if constexpr (OneOf<T, SplineCurve, SplineSurface>) {
    visit("poles", held.poles);
    visit("weights", held.weights);
  }
  if constexpr (OneOf<T, OffsetCurve, OffsetSurface>) {
    visit("basis", held.basis);
    visit("distance", held.distance);
  }
  if constexpr (std::same_as<T, OffsetCurve>) visit("reference", held.reference);
  if constexpr (std::same_as<T, CurveOnSurface>) {
    visit("uv", held.uv);
    visit("surface", held.surface);
  }
  if constexpr (std::same_as<T, SpunSurface>) {
    visit("origin", held.axis.origin);
    visit("direction", held.axis.direction);
  }
}

}  // namespace breptopo::detail::geo
