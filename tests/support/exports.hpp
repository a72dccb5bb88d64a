#pragma once

#include "support/made_bodies.hpp"
#include "support/occt_files.hpp"

#include <breptopo/occt/export.hpp>
#include <breptopo/occt/import.hpp>

#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Poly_Triangulation.hxx>
#include <TopAbs_ShapeEnum.hxx>
#include <TopLoc_Location.hxx>
#include <TopoDS.hxx>

#include <cmath>
#include <string>

namespace breptopo::test::exports {

using files::all;

/// The volume of a solid, or else the area.
inline double size_of(const TopoDS_Shape& shape) {
  // Open CASCADE integrates over an extruded spline only to a per cent.
  const Body imported = occt::import_body(shape)->body;
  if (test::surfaces_of(imported) == "E") return measure(imported)->area;
  GProp_GProps properties;
  if (all(shape, TopAbs_SOLID).IsEmpty()) {
    BRepGProp::SurfaceProperties(shape, properties, 1e-7);
  } else {
    BRepGProp::VolumeProperties(shape, properties, 1e-7);
  }
  return properties.Mass();
}

inline double meshed_area(const TopoDS_Shape& shape, double deflection) {
  const BRepMesh_IncrementalMesh mesher(shape, deflection, false, 0.6);
  double area = 0;
  const auto faces = all(shape, TopAbs_FACE);
  for (int i = 1; i <= faces.Extent(); ++i) {
    TopLoc_Location location;
    const auto& mesh = BRep_Tool::Triangulation(TopoDS::Face(faces(i)), location);
    for (int j = 1; !mesh.IsNull() && j <= mesh->NbTriangles(); ++j) {
      const auto corner = [&](int k) { return mesh->Node(mesh->Triangle(j).Value(k)).XYZ(); };
      area += (corner(2) - corner(1)).CrossMagnitude(corner(3) - corner(1)) / 2;
    }
  }
  return area;
}

inline TopoDS_Shape through_step(const TopoDS_Shape& shape) {
  const test::ScratchFolder folder;
  REQUIRE(occt::write_document({shape}, folder / "shape.step"));
  return occt::read_document(folder / "shape.step")->shape;
}

/// Exports a body as it is, and then turned, mirrored and scaled. `size` is as for `size_of`; by
/// default it is the body's own.
inline void check_exports(const std::string& name, const Body& body, double size = 0) {
  const Measures measures = *measure(body);
  const bool solid = measures.volume > 0;
  if (size == 0) size = solid ? measures.volume : measures.area;
  test::Random random(11);
  for (const double scale : {1.0, 1e-3, 1e3}) {
    INFO(name, " at scale ", scale);
    test::Setting setting{scale == 1 ? Frame() : random.frame(), scale};
    setting.frame.origin *= scale;
    if (scale < 1) setting.frame.y *= -1;
    const Result<occt::ExportedBody> exported = occt::export_body(setting.place(body));
    CHECK(exported.error().message == "");
    if (!exported) continue;
    const TopoDS_Shape& shape = exported->shape;
    const double unit = std::pow(scale, solid ? 3 : 2) * size;
    CHECK(BRepCheck_Analyzer(shape).IsValid());
    CHECK(size_of(shape) / unit == doctest::Approx(1).epsilon(2e-5));
    if (scale == 1) {
      const TopoDS_Shape back = through_step(shape);
      CHECK(BRepCheck_Analyzer(back).IsValid());
      CHECK(size_of(back) / unit == doctest::Approx(1).epsilon(1e-4));
    }
    CHECK(meshed_area(shape, 0.02 * scale) / (scale * scale * measures.area) ==
          doctest::Approx(1).epsilon(0.015));
  }
}

inline int count_of(const Body& body, TopAbs_ShapeEnum kind) {
  return all(occt::export_body(body)->shape, kind).Extent();
}

}  // namespace breptopo::test::exports
