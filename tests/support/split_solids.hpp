#pragma once

// Solids of all five analytic surfaces, whose faces Open CASCADE has split at random.

#include "support/occt_files.hpp"
#include "support/random.hpp"

#include <breptopo/occt/geometry.hpp>

#include <BRepAlgoAPI_Common.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeSolid.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <gp_Pln.hxx>

#include <cmath>
#include <numbers>

namespace breptopo::test::split {

inline gp_Dir direction_of(const Vec3& vector) { return {vector.x(), vector.y(), vector.z()}; }

/// A solid about the origin, a few units across.
struct Recipe {
  enum Kind : std::uint8_t {
    box,
    cylinder,
    frustum,
    cone,
    sphere,
    torus,
    bead,
    drilled_box,
    count
  };
  Kind kind = box;
  double radius = 2;

  /// The same point set each time, but with its seams and poles somewhere else.
  [[nodiscard]] TopoDS_Shape make(Random& random) const {
    const double turn = random.uniform(0, 2 * std::numbers::pi);
    const gp_Dir seam(std::cos(turn), std::sin(turn), 0);
    const double up = random.chance() ? 1 : -1;
    const auto axes = [&](double low) { return gp_Ax2({0, 0, up * low}, {0, 0, up}, seam); };
    const auto taper = [&](double bottom, double top) {
      return BRepPrimAPI_MakeCone(axes(-2), up > 0 ? bottom : top, up > 0 ? top : bottom, 4)
          .Shape();
    };
    const auto ball = [&](const gp_Ax2& frame) {
      return BRepPrimAPI_MakeSphere(frame, radius).Shape();
    };
    const auto drilled = [&](const TopoDS_Shape& blank) {
      return BRepAlgoAPI_Cut(blank, BRepPrimAPI_MakeCylinder(axes(-5), 0.7, 10).Shape()).Shape();
    };
    const TopoDS_Shape block = BRepPrimAPI_MakeBox(gp_Pnt(-radius, -2, -1), gp_Pnt(radius, 2, 1));
    switch (kind) {
      case cylinder:
        return BRepPrimAPI_MakeCylinder(axes(-2), radius, 4);
      case frustum:
        return taper(radius, 1);
      case cone:
        return taper(radius, 0);
      case sphere:
        return ball({gp::Origin(), direction_of(random.direction())});
      case torus:
        return BRepPrimAPI_MakeTorus(axes(0), radius, 0.8);
      case bead:
        return drilled(ball(axes(0)));
      case drilled_box:
        return drilled(block);
      default:
        return block;
    }
  }
};

/// Two halves from two makings of a solid, fused across its axis or along it.
inline TopoDS_Shape of_two_halves(const Recipe& recipe, Random& random) {
  const gp_Pnt corner =
      random.chance() ? gp_Pnt(-9, -9, random.uniform(-0.5, 0.5)) : gp_Pnt(0, -9, -9);
  const TopoDS_Shape half = BRepPrimAPI_MakeBox(corner, gp_Pnt(9, 9, 9));
  const TopoDS_Shape first = BRepAlgoAPI_Common(recipe.make(random), half);
  return BRepAlgoAPI_Fuse(first, BRepAlgoAPI_Cut(recipe.make(random), half));
}

/// Cuts the faces of a solid, but not its inside, by random planes. Null if that fails.
inline TopoDS_Shape with_faces_cut(const TopoDS_Shape& solid, Random& random, std::size_t cuts) {
  const TopTools_IndexedMapOfShape shells = files::all(solid, TopAbs_SHELL);
  if (shells.Extent() != 1) return {};
  if (cuts == 0) return solid;
  TopTools_ListOfShape arguments;
  TopTools_ListOfShape tools;
  arguments.Append(shells(1));
  for (std::size_t i = 0; i < cuts; ++i) {
    const gp_Pnt origin = occt::to_point(random.point(0.5));
    tools.Append(
        BRepBuilderAPI_MakeFace(gp_Pln(origin, direction_of(random.direction())), -9, 9, -9, 9));
  }
  BRepAlgoAPI_Splitter splitter;
  splitter.SetArguments(arguments);
  splitter.SetTools(tools);
  splitter.Build();
  const TopTools_IndexedMapOfShape cut = files::all(splitter.Shape(), TopAbs_SHELL);
  return cut.Extent() == 1 ? BRepBuilderAPI_MakeSolid(TopoDS::Shell(cut(1))).Shape()
                           : TopoDS_Shape();
}

/// With its geometry turned, moved, scaled and perhaps mirrored.
inline TopoDS_Shape placed_anyhow(const TopoDS_Shape& shape, Random& random, double scale) {
  Placement placement = random.placement(random.chance());
  placement.matrix().topRows<3>() *= scale;
  return BRepBuilderAPI_Transform(shape, occt::to_trsf(placement), true);
}

}  // namespace breptopo::test::split
