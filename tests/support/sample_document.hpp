#pragma once

#include "support/bodies.hpp"

#include <breptopo/json/document.hpp>
#include <breptopo/model/compound_edits.hpp>

#include <array>
#include <cmath>

namespace breptopo::test {

/// A rubber face with a slit and a lone vertex, a marked wire, a degenerate edge and an acorn.
inline Body oddities() {
  Builder builder;
  for (int i = 0; i < 6; ++i) builder.add_vertex({i / 3.0, -0.0, 5e-324});
  const EdgeId ring = builder.add_edge({}, {}, Circle{{}, 0.1}, {0, 6.25});
  const EdgeId slit = builder.add_edge(VertexId(0), VertexId(1));
  const EdgeId wire = builder.add_edge(VertexId(1), VertexId(3), Line{}, {0, 1});
  const EdgeId pole = builder.add_degenerate_edge(VertexId(0), VertexId(0), {0, 1});
  builder.add_mark(wire, {VertexId(2), 0.5, Orientation::external});
  builder.set_tolerance(builder.add_face({}, true), 0.25);
  builder.add_loop({{ring, Orientation::reversed}, {slit, Orientation::internal}});
  builder.add_loop({{pole, Orientation::external}});
  builder.add_vertex_loop(VertexId(4), Orientation::external);
  builder.set_trace(FinId(1), {Line{}, {2, 3}});
  builder.set_tolerance(VertexId(1), 1e-3);
  builder.set_tolerance(slit, 0);
  return *std::move(builder).build_unchecked();
}

/// One of each type, made of numbers that are the same on every machine.
inline ConstructionGeometry each_type_of_geometry() {
  const Frame f{{1, 2, 3}, {0, 0.6, 0.8}, {1, 0, 0}, {0, -0.8, 0.6}};
  const SplineBasis linear{1, {0, 0, 1, 1}};
  const Curve arc =
      SplineCurve{{2, {0, 0, 0, 2, 2, 2}}, {{1, 0, 0}, {1, 1, 0}, {0, 1, 0}}, {1, 0.7, 1}};
  const Surface patch =
      SplineSurface{linear,
                    {1, {-1, 0, 1, 2, 3}, true},
                    {{0, 0, 0}, {0, 1, 0}, {0, 0, 0}, {1, 0, 0}, {1, 1, 1}, {1, 0, 0}}};
  return {{{0.1, 1e22, -1e-300}},
          {Line{f.origin, f.x}, Circle{f, 2}, Ellipse{f, 3, 2}, Parabola{f, 4}, Hyperbola{f, 5, 6},
           arc, OffsetCurve{arc, 0.5, f.z}, CurveOnSurface{arc, patch}},
          {Plane{f}, Cylinder{f, 2}, Cone{f, 3, 0.5}, Sphere{f, 4}, Torus{f, -1, 2}, patch,
           SweptSurface{arc, f.z}, SpunSurface{arc, {f.origin, f.y}}, OffsetSurface{patch, -2}}};
}

/// A little of everything that a native file can hold.
inline json::Document sample_document() {
  json::Document document;
  Model& model = document.model;
  Body rod = banded_cylinder(1, 2);
  detail::Access::tables(rod).marked_general = true;
  const DefinitionId cells = model.assembly.add_body(voxels({{0, 0, 0}, {1, 0, 0}}, true));
  const DefinitionId odd = model.assembly.add_body(oddities());
  const DefinitionId twin = model.assembly.add_body(model.assembly.body(odd));
  Placement mirror = Placement::Identity();
  mirror.matrix() << 0, 2, 0, 0.1, 2, 0, 0, 0.2, 0, 0, 2, 0.3;
  const DefinitionId inner = *model.assembly.add_subassembly(
      std::array{Instance{cells, mirror}, Instance{odd, {}, Orientation::reversed}});
  const DefinitionId top = *model.assembly.add_subassembly(
      std::array{Instance{inner}, Instance{inner, Placement::Identity()}, Instance{twin}});
  (void)model.assembly.set_root({top, mirror});
  model.file_unit = 25.4;
  model.labels.definitions[top] = {"Ø \"top\" \\ </script>\n[NaN", Colour{0.1F, 0.2F, 1, 0.5F}};
  model.labels.instances[InstanceId(3)] = {"second"};
  model.labels.entities[cells] = {{FaceId(2), {"", Colour{1, 0, 0}}}, {ContainerId(0), {"cell"}}};
  document.annotations[cells] = {{{EdgeId(1), {{"a:", "b"}, {"{", ""}}}},
                                 {{"picked", {RegionId(1), FinId(3)}}},
                                 each_type_of_geometry()};

  AnnotatedBody named{banded_cylinder(1, 3), {"long"}, {{FaceId(2), {"lid"}}}};
  named.annotations.groups = {{"ends", {FaceId(1), FaceId(2)}}};
  const GrownCompound made = *make_compound(std::array{AnnotatedBody{}, AnnotatedBody{rod}, named});
  document.compounds = {remove_from_compound(made.compound, std::array{made.added[0]})->compound,
                        {}};
  return document;
}

}  // namespace breptopo::test
