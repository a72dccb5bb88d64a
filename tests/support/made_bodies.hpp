#pragma once

#include "support/bodies.hpp"

#include <breptopo/geometry/contour.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/primitives.hpp>

#include <doctest/doctest.h>

#include <array>
#include <string>
#include <vector>

namespace breptopo::test {

/// Where and how large a test makes its shapes.
struct Setting {
  Frame frame;
  double scale = 1;

  [[nodiscard]] Placement placement() const {
    Placement result;
    result.matrix() << scale * frame.x, scale * frame.y, scale * frame.z, frame.origin;
    return result;
  }
  [[nodiscard]] Body place(const Result<Body>& body) const {
    return transformed(*body, placement())->body;
  }
  [[nodiscard]] Vec3 path(double x, double y, double z) const {
    return scale * frame.direction(x, y, z);
  }
  /// The image of an axis, about which turns keep their sense even in a mirror.
  [[nodiscard]] Line axis(const Vec3& origin, const Vec3& direction) const {
    const double sign = frame.is_right_handed() ? 1 : -1;
    return {placement() * origin,
            sign * frame.direction(direction.x(), direction.y(), direction.z())};
  }
};

/// The world's own frame, and then turned, mirrored and scaled ones.
inline std::vector<Setting> settings() {
  Random random(5);
  std::vector<Setting> all{{}};
  for (const double scale : {1.0, 0.05, 40.0}) {
    all.push_back({random.frame(), scale});
    if (scale != 1) all.back().frame.y *= -1;
  }
  return all;
}

/// The numbers of faces, edges and vertices.
inline std::string counts_of(const Body& body) {
  return std::to_string(body.faces().size()) + ' ' + std::to_string(body.edges().size()) + ' ' +
         std::to_string(body.vertices().size());
}

/// A letter per face, sorted: Cylinder, Extruded, Free-form, Kone, Offset, Plane, Revolved,
/// Sphere or Torus.
inline std::string surfaces_of(const Body& body) {
  std::string letters;
  for (const FaceId face : body.faces()) {
    const Surface& s = body.surface(face);
    const std::array<const void*, 8> held{s.get_if<Cylinder>(),      s.get_if<SweptSurface>(),
                                          s.get_if<SplineSurface>(), s.get_if<Cone>(),
                                          s.get_if<Plane>(),         s.get_if<SpunSurface>(),
                                          s.get_if<Sphere>(),        s.get_if<Torus>()};
    const auto index =
        std::ranges::find_if(held, [](const void* type) { return type != nullptr; }) - held.begin();
    letters += "CEFKPRSTO"[index];
  }
  std::ranges::sort(letters);
  return letters;
}

/// What a body should be at scale 1. An empty text or a negative measure is not compared.
struct Expected {
  BodyType type = BodyType::solid;
  std::string counts = {};
  std::string surfaces = {};
  double volume = -1;
  double area = -1;
};

inline void expect(const Body& body, const Expected& expected, double scale = 1) {
  INFO("expecting ", expected.counts, " ", expected.surfaces, " at scale ", scale);
  CHECK(faults_of(body) == "");
  CHECK(to_string(body_type(body)) == to_string(expected.type));
  if (!expected.counts.empty()) CHECK(counts_of(body) == expected.counts);
  if (!expected.surfaces.empty()) CHECK(surfaces_of(body) == expected.surfaces);
  const Result<Measures> measures = measure(body);
  REQUIRE(measures.error().message == "");
  if (expected.volume >= 0)
    CHECK(measures->volume / std::pow(scale, 3) == doctest::Approx(expected.volume).epsilon(1e-6));
  if (expected.area >= 0)
    CHECK(measures->area / (scale * scale) == doctest::Approx(expected.area).epsilon(1e-6));
}

inline void expect(const Result<Body>& made, const Expected& expected, double scale = 1) {
  CHECK_MESSAGE(made.error().message == "", expected.counts, " ", expected.surfaces);
  if (made) expect(*made, expected, scale);
}

inline void expect(const Result<EditedBody>& made, const Expected& expected, double scale = 1) {
  CHECK_MESSAGE(made.error().message == "", expected.counts, " ", expected.surfaces);
  if (made) expect(made->body, expected, scale);
}

/// The name of the code with which something was refused.
template <class T>
std::string refusal(const Result<T>& result) {
  return result ? "none" : std::string(to_string(result.error().code));
}

inline Result<Body> polyline(const std::vector<Vec3>& points) { return make_polyline(points); }

}  // namespace breptopo::test
