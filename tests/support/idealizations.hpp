#pragma once

#include "support/constructions.hpp"
#include "support/random.hpp"

#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/idealize/idealize.hpp>
#include <breptopo/model/entity_kinds.hpp>
#include <breptopo/model/fault.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/restrictions.hpp>
#include <breptopo/modeling/kept_apart.hpp>
#include <breptopo/occt/booleans.hpp>
#include <breptopo/occt/export.hpp>

#include <BRepCheck_Analyzer.hxx>
#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::test::idealizations {

using Extrusions = std::vector<Extrusion>;

inline const Extrusion floor_plate = block({0, 0, 0}, {200, 100, 4});

inline Extrusion tube(const Vec3& from, const Vec3& to, double outer, double inner) {
  Extrusion made = rod(from, to, outer);
  made.contour.holes.push_back(reversed(circle_contour(Vec2::Zero(), inner).outer));
  return made;
}

inline Extrusion profile(const std::vector<Contour>& pieces, double low, double high) {
  return {Frame{Vec3(0, 0, low)}, contour_union(pieces)->front(), high - low};
}

inline Extrusion placed(const Extrusion& own, const Placement& placement) {
  const auto turn = placement.linear();
  Extrusion made{
      {placement * own.frame.origin, turn * own.frame.x, turn * own.frame.y, turn * own.frame.z},
      own.contour,
      own.length};
  if (made.frame.is_right_handed()) return made;
  made.frame.y = -made.frame.y;
  made.contour = mirrored(own.contour, Vec2::Zero(), Vec2::UnitX());
  return made;
}

inline Idealization sound(Result<Idealization> model) {
  REQUIRE_MESSAGE(model, model.error().message);
  CHECK(model->components == 1);
  CHECK(BRepCheck_Analyzer(occt::export_body(model->body)->shape).IsValid());
  return *std::move(model);
}

/// The model, once a turned and mirrored copy has given the same.
inline Idealization idealized(Extrusions extrusions, const IdealizeOptions& options = {}) {
  Idealization model = sound(idealize(extrusions, occt::Booleans(), options));
  const Placement placement = Random(extrusions.size()).placement(true);
  for (Extrusion& extrusion : extrusions) extrusion = placed(extrusion, placement);
  const Idealization twin = sound(idealize(extrusions, occt::Booleans(), options));
  CHECK(twin.body.faces().size() == model.body.faces().size());
  CHECK(twin.shell_area == doctest::Approx(model.shell_area));
  CHECK(twin.solid_volume == doctest::Approx(model.solid_volume));
  CHECK(twin.beam_volume == doctest::Approx(model.beam_volume));
  return model;
}

/// An edge within a face has that face on both sides.
inline std::size_t edges_with(const Idealization& model, int faces) {
  return std::ranges::count_if(model.body.edges(), [&](EdgeId edge) {
    int sides = 0;
    for (const FinId fin : model.body.fins(edge))
      sides += is_bounding(model.body.orientation(fin)) ? 1 : 2;
    return sides == faces;
  });
}

/// The heights between which the material of a level face at a point lies.
inline void check_material(const Idealization& model, const Vec3& point, double low, double high) {
  const Locator locator = *Locator::make(model.body);
  const FaceId face = locator.nearest_face(point, 1e-6).face;
  REQUIRE(face);
  REQUIRE(model.shells[face]);
  const ShellSection& section = *model.shells[face];
  const bool up = locator.domain(face).normal_at(Vec2::Zero()).z() > 0;
  CHECK(point.z() + (up ? section.front() : section.back()) == doctest::Approx(high));
  CHECK(point.z() - (up ? section.back() : section.front()) == doctest::Approx(low));
}

inline std::string joints(const Idealization& model) {
  std::string all;
  for (const Connection& connection : model.connections)
    all += std::string(to_string(connection.joint)) + (connection.linked ? "+link " : " ");
  return all;
}

}  // namespace breptopo::test::idealizations
