#include "samples.hpp"

#include "support/cells.hpp"
#include "support/quilt.hpp"
#include "support/sample_document.hpp"
#include "support/sample_geometry.hpp"

#include <breptopo/detail/geometry/derived_forms.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/primitives.hpp>

#include <numbers>

namespace breptopo::fuzz {
namespace sampling {

using test::quilt;
constexpr double pi = std::numbers::pi;

void add_primitives(std::vector<Body>& all) {
  all.insert(all.end(), {*make_minimum({1, 0, 0}), *make_disc(1), *make_polygon(1, 3),
                         *make_block(1, 1, 1), *make_cylinder(1, 2), *make_cone(1, 0, 2),
                         *make_sphere(1), *make_torus(2, 1), *make_torus(1, 2), *make_torus(-1, 2),
                         test::banded_cylinder(1, 2, 2), test::oddities()});
  all.push_back(*make_polyline(std::vector<Vec3>{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {2, 1, 0}}));
  for (const Curve& curve : sample_curves()) {
    if (curve) all.push_back(*make_wire(curve, test::finite_part(domain_of(curve))));
  }
}

void add_general_bodies(std::vector<Body>& all) {
  all.push_back(test::voxels({{0, 0, 0}, {1, 0, 0}}, true));
  all.push_back(test::voxels({{0, 0, 0}, {1, 1, 0}}));
  all.push_back(test::voxels({{0, 0, 0}, {1, 0, 0}}));
  test::Random random(3);
  all.push_back(test::random_complex(random, 1, 0.9));

  test::Polyhedra hollow;
  hollow.builder.fill(test::add_ball(hollow.builder, {0, 0, 0}, 4));
  hollow.builder.fill({test::add_ball(hollow.builder, {0, 0, 0}, 1).face, Side::front});
  hollow.face({{2, 0, 0}, {3, 0, 0}, {2, 1, 0}});
  hollow.edge({2, 0, 0}, {2, 0, 1});
  hollow.vertex({0, 0, 0});
  all.push_back(hollow.build());

  test::Polyhedra plugged;
  plugged.face({{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {0, 4, 0}}, {{{1, 1, 0}, {1, 2, 0}, {2, 1, 0}}});
  plugged.builder.add_vertex_loop(plugged.vertex({3, 3, 0}));
  plugged.face({{1, 1, 0}, {2, 1, 0}, {1, 2, 0}});
  plugged.builder.add_mark(plugged.edge({3, 3, 0}, {3, 3, 2}).edge, {plugged.vertex({3, 3, 1}), 1});
  all.push_back(plugged.build());
}

/// Faces that merge, with seams and poles.
void add_quilts(std::vector<Body>& all) {
  const std::vector<double> whole{0, 2 * pi};
  const std::vector<double> halves{0, pi, 2 * pi};
  for (const bool traced : {false, true}) {
    all.push_back(quilt(Plane{}, {0, 1, 2}, {0, 1, 2}, traced));
    all.push_back(quilt(Cylinder{}, traced ? whole : halves, {0, 1, 2}, traced));
    all.push_back(quilt(Cone{{}, 0, 0.5}, halves, {0, 1}, traced));
    all.push_back(quilt(Sphere{}, traced ? whole : halves, {-pi / 2, 0, pi / 2}, traced, true));
    all.push_back(quilt(Torus{}, traced ? whole : halves, halves, traced, true));
  }
  for (const Surface& surface : sample_surfaces()) {
    if (!surface) continue;
    const SurfaceDomain domain = domain_of(surface);
    const Interval u = test::finite_part(domain.u);
    const Interval v = test::finite_part(domain.v);
    all.push_back(quilt(surface, {u.low, u.at(0.5), u.high}, {v.at(0.25), v.at(0.45)},
                        !detail::geo::is_analytic(surface)));
  }
  const SplineCurve side{{1, {0, 0, 1, 1}}, {{0, 1, 0}, {2, 1, 0}}};
  all.push_back(quilt(test::spline_spin(side, test::spline_arc(4)), {0, 2, 4}, {0, 1}, false));
  all.push_back(quilt(test::hills(2, 1), {0, 0.5, 1}, {0, 0.3}, false));
}

}  // namespace sampling

const std::vector<Body>& sample_bodies() {
  static const std::vector<Body> bodies = [] {
    std::vector<Body> all(1);
    sampling::add_primitives(all);
    sampling::add_general_bodies(all);
    sampling::add_quilts(all);
    return all;
  }();
  return bodies;
}

const std::vector<Curve>& sample_curves() {
  static const std::vector<Curve> curves{
      Curve(),
      Line{},
      Circle{},
      Ellipse{{}, 2, 1},
      Parabola{},
      Hyperbola{},
      test::wave(2, 2),
      test::oval(),
      test::spline_arc(2),
      OffsetCurve{Ellipse{{}, 2, 1}, 0.5},
      CurveOnSurface{Line{{0, 0, 0}, {0.8, 0.6, 0}}, Cylinder{}}};
  return curves;
}

const std::vector<Surface>& sample_surfaces() {
  static const std::vector<Surface> surfaces{Surface(),
                                             Plane{},
                                             Cylinder{},
                                             Cone{{}, 2, 0.5},
                                             Sphere{},
                                             Torus{},
                                             test::hills(2, 1),
                                             SweptSurface{Ellipse{{}, 2, 1}},
                                             SweptSurface{test::wave(2, 1)},
                                             SpunSurface{test::wave(2, 1), {{0, -4, 0}, {1, 0, 0}}},
                                             OffsetSurface{SweptSurface{Parabola{}}, 0.2},
                                             OffsetSurface{Sphere{}, 0.5}};
  return surfaces;
}

}  // namespace breptopo::fuzz
