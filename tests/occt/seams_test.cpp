#include "support/exports.hpp"
#include "support/stripped.hpp"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <gp_Pnt.hxx>

#include <numbers>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::seams_test {

using namespace test::exports;
using std::numbers::pi;

TEST_CASE("primitives export with the seams and poles that Open CASCADE gives its own") {
  const auto check = [](const char* name, const Result<Body>& body, double volume, int edges) {
    check_exports(name, *body, volume);
    CHECK(count_of(*body, TopAbs_EDGE) == edges);
    CHECK(all(occt::export_body(*body)->shape, TopAbs_SHELL)(1).Closed());
  };
  check("cylinder", make_cylinder(1, 2), 2 * pi, 3);
  check("cone", make_cone(1, 0, 3), pi, 3);
  check("frustum", make_cone(1, 2, 3), 7 * pi, 3);
  check("sphere", make_sphere(3), 36 * pi, 3);
  check("torus", make_torus(3, 1), 6 * pi * pi, 2);
  check("apple", make_torus(1, 2), 0, 3);
  check("lemon", make_torus(-1, 2), 0, 3);
  CHECK(count_of(*make_cone(1, 0, 3), TopAbs_VERTEX) == 2);
}

std::vector<std::pair<std::string, TopoDS_Shape>> carved_solids() {
  const auto cut = [](const TopoDS_Shape& a, const TopoDS_Shape& b) {
    return BRepAlgoAPI_Cut(a, b).Shape();
  };
  const auto rod = [](const gp_Pnt& from, const gp_Dir& way, double radius, double length) {
    return BRepPrimAPI_MakeCylinder(gp_Ax2(from, way), radius, length).Shape();
  };
  const auto box = [](const gp_Pnt& corner) {
    return BRepPrimAPI_MakeBox(corner, 9, 9, 9).Shape();
  };
  const auto spline = [](const TopoDS_Shape& shape) {
    return BRepBuilderAPI_NurbsConvert(shape).Shape();
  };
  const TopoDS_Shape drum = BRepPrimAPI_MakeCylinder(2, 4).Shape();
  const TopoDS_Shape ball = BRepPrimAPI_MakeSphere(2).Shape();
  const TopoDS_Shape ring = BRepPrimAPI_MakeTorus(3, 1).Shape();
  const TopoDS_Shape cone = BRepPrimAPI_MakeCone(2, 0, 4).Shape();
  const TopoDS_Shape drilled = cut(drum, rod({-3, 0, 2}, {1, 0, 0}, 0.7, 6));
  return {{"drum drilled through its seam", drilled},
          {"notched drum", cut(cut(drum, box({0.5, 0.5, 3})), box({-9.3, -9.8, -8}))},
          {"drilled ball", cut(ball, rod({-3, 0.2, 0.3}, {1, 0, 0}, 0.7, 6))},
          {"ball without an octant", cut(ball, box({0, 0, 0}))},
          {"ball with a bite at its pole", cut(ball, rod({0.5, 0, 1}, {0, 0, 1}, 0.5, 6))},
          {"ring drilled through both seams", cut(ring, rod({3.4, 0, 0}, {1, 0, 0}, 0.4, 3))},
          {"drilled ring", cut(ring, rod({0, 3, -2}, {0, 0, 1}, 0.5, 4))},
          {"gapped ring", cut(ring, box({-10, 1, -4}))},
          {"cone without a quarter", cut(cone, box({-9, 0, 1}))},
          {"drilled cone", cut(cone, rod({-3, 0, 1}, {1, 0, 0}, 0.4, 6))},
          {"spline drum", spline(drilled)},
          {"spline ball", spline(ball)},
          {"spline ring", spline(ring)}};
}

TEST_CASE("solids stripped of seams, poles and traces export whole again") {
  for (const auto& solid : carved_solids()) {
    const std::string& name = solid.first;
    const TopoDS_Shape& shape = solid.second;
    const Body body = occt::import_body(shape)->body;
    check_exports(name, test::stripped(body));
    for (const test::Stripping how :
         {test::Stripping{false, 0}, {false, 2}, {true, 1}, {true, 2}}) {
      INFO(name, ": seams go ", how.seams, ", stride ", how.trace_stride);
      const Result<occt::ExportedBody> exported = occt::export_body(test::stripped(body, how));
      CHECK(exported.error().message == "");
      if (!exported) continue;
      CHECK(BRepCheck_Analyzer(exported->shape).IsValid());
      CHECK(size_of(exported->shape) == doctest::Approx(measure(body)->volume).epsilon(2e-5));
      if (!how.seams)
        CHECK(all(exported->shape, TopAbs_EDGE).Extent() <= all(shape, TopAbs_EDGE).Extent());
    }
  }
}

}  // namespace breptopo::seams_test
