#include "cli/commands.hpp"
#include "cli/job.hpp"

#include <breptopo/occt/import.hpp>

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_ListOfShape.hxx>
#include <gp_Pnt.hxx>
#include <gp_Trsf.hxx>

#include <cmath>
#include <numbers>

namespace breptopo::cli {
namespace example {

constexpr double sixth_turn = std::numbers::pi / 3;

TopoDS_Shape block(const gp_Pnt& low, const gp_Pnt& high) {
  return BRepPrimAPI_MakeBox(low, high).Shape();
}

TopoDS_Shape rod(const gp_Pnt& base, double radius, double height) {
  return BRepPrimAPI_MakeCylinder(gp_Ax2(base, {0, 0, 1}), radius, height).Shape();
}

TopoDS_Shape polygon(const std::vector<gp_Pnt>& corners) {
  BRepBuilderAPI_MakePolygon outline;
  for (const gp_Pnt& corner : corners) outline.Add(corner);
  outline.Close();
  return BRepBuilderAPI_MakeFace(outline.Wire()).Shape();
}

TopoDS_Shape fused(const TopoDS_Shape& a, const TopoDS_Shape& b) {
  return TopExp_Explorer(BRepAlgoAPI_Fuse(a, b).Shape(), TopAbs_SOLID).Current();
}

TopoDS_Shape cut(const TopoDS_Shape& a, const TopoDS_Shape& b) {
  return TopExp_Explorer(BRepAlgoAPI_Cut(a, b).Shape(), TopAbs_SOLID).Current();
}

/// Returns a drilled angle with a flush rib. Its faces stay split as the Booleans leave them.
TopoDS_Shape bracket() {
  TopoDS_Shape shape = fused(block({0, 0, 0}, {80, 60, 4}), block({0, 0, 0}, {4, 60, 50}));
  shape = fused(shape, block({0, 28, 0}, {80, 32, 30}));
  for (const double y : {14.0, 46.0}) shape = cut(shape, rod({55, y, -1}, 5, 6));
  return shape;
}

/// Returns one general body: two cells with a wall between them, a cavity, a sheet and a wire.
TopoDS_Shape cells() {
  TopTools_ListOfShape pieces;
  pieces.Append(
      cut(block({0, 0, 0}, {30, 30, 24}), BRepPrimAPI_MakeSphere(gp_Pnt(15, 15, 12), 8).Shape()));
  pieces.Append(block({30, 0, 0}, {60, 30, 24}));
  pieces.Append(polygon({{30, 0, 24}, {30, 30, 24}, {38, 30, 42}, {38, 0, 42}}));
  pieces.Append(BRepBuilderAPI_MakeEdge(gp_Pnt(60, 30, 24), gp_Pnt(66, 36, 42)).Shape());
  BRepAlgoAPI_BuilderAlgo joined;
  joined.SetArguments(pieces);
  joined.Build();
  return joined.Shape();
}

/// Returns a bored hub on a disc, with six gussets and six bolt holes.
TopoDS_Shape hub() {
  const TopoDS_Shape gusset =
      BRepPrimAPI_MakePrism(polygon({{16, -2, 6}, {47, -2, 6}, {47, -2, 10}, {16, -2, 38}}),
                            gp_Vec(0, 4, 0))
          .Shape();
  TopoDS_Shape shape = fused(rod({0, 0, 0}, 50, 6), rod({0, 0, 6}, 20, 36));
  for (int i = 0; i < 6; ++i) {
    gp_Trsf turn;
    turn.SetRotation(gp::OZ(), (i + 0.5) * sixth_turn);
    const gp_Pnt hole(38 * std::cos(i * sixth_turn), 38 * std::sin(i * sixth_turn), -1);
    shape = cut(fused(shape, gusset.Moved(turn)), rod(hole, 3.5, 8));
  }
  return cut(shape, rod({0, 0, -1}, 13, 44));
}

TopoDS_Shape bolt() {
  std::vector<gp_Pnt> corners(6);
  for (int i = 0; i < 6; ++i)
    corners[i] = {5.8 * std::cos(i * sixth_turn), 5.8 * std::sin(i * sixth_turn), 1.5};
  return fused(BRepPrimAPI_MakePrism(polygon(corners), gp_Vec(0, 0, 4)).Shape(),
               rod({0, 0, -14}, 3, 15.5));
}

Result<DefinitionId> add_part(Model& model, const TopoDS_Shape& shape, Label label) {
  Result<occt::ImportedBody> part = occt::import_body(shape);
  if (!part) return part.error();
  const DefinitionId id = model.assembly.add_body(std::move(part->body));
  model.labels.definitions[id] = std::move(label);
  return id;
}

DefinitionId add_group(Model& model, const std::vector<Instance>& children, std::string name) {
  const DefinitionId id = *model.assembly.add_subassembly(children);
  model.labels.definitions[id].name = std::move(name);
  return id;
}

/// Adds the hub with six instances of a bolt and its washer.
Result<DefinitionId> add_flange(Model& model) {
  const auto body = add_part(model, hub(), {"Hub", Colour{0.45F, 0.62F, 0.85F}});
  const auto screw = add_part(model, bolt(), {"Bolt", Colour{0.95F, 0.75F, 0.3F}});
  const auto washer = add_part(model, cut(rod({0, 0, 0}, 7, 1.5), rod({0, 0, -1}, 3.2, 4)),
                               {"Washer", Colour{0.45F, 0.78F, 0.62F}});
  for (const auto* part : {&body, &screw, &washer}) {
    if (!*part) return part->error();
  }
  const Placement here = Placement::Identity();
  const DefinitionId fastener = add_group(model, {{*screw, here}, {*washer, here}}, "Fastener");
  std::vector<Instance> children{{*body, here}};
  for (int i = 0; i < 6; ++i) {
    children.push_back({fastener, Placement(Eigen::AngleAxisd(i * sixth_turn, Vec3::UnitZ()) *
                                            Eigen::Translation3d(38, 0, 6))});
  }
  return add_group(model, children, "Flange");
}

/// Adds the shape that `--shape` names, and returns its definition.
Result<DefinitionId> add_shape(Model& model, const std::string& name) {
  if (name == "flange") return add_flange(model);
  if (name == "cells") return add_part(model, cells(), {"Cells"});
  if (name == "block")
    return add_part(model, cut(block({0, 0, 0}, {50, 36, 20}), rod({25, 18, -1}, 9, 22)),
                    {"Block"});
  if (name != "bracket" && name != "brackets")
    return Error{ErrorCode::invalid_argument,
                 "--shape takes brackets, bracket, block, cells or flange"};
  Result<DefinitionId> body = add_part(model, bracket(), {"Bracket", Colour{0.3F, 0.5F, 0.8F}});
  if (!body || name == "bracket") return body;
  const Placement opposite(Eigen::Translation3d(-20, 60, 0) *
                           Eigen::AngleAxisd(std::numbers::pi, Vec3::UnitZ()));
  return add_group(model, {{*body, Placement::Identity()}, {*body, opposite}}, "Two brackets");
}

Result<Report> run(Job& job, const std::string& name) {
  Model model;
  const Result<DefinitionId> root = add_shape(model, name);
  if (!root) return root.error();
  if (Result<void> rooted = model.assembly.set_root({*root}); !rooted) return rooted.error();
  if (Result<void> written = job.write(model); !written) return written.error();
  return Report{};
}

}  // namespace example

Command example_command() {
  auto name = std::make_shared<std::string>("brackets");
  return {
      .name = "example",
      .summary = "Write a small model to try the other commands on",
      .example = "-o brackets.step",
      .writes = Writes::always,
      .reads_file = false,
      .arguments = {{"--shape", "One of brackets, bracket, block, cells and flange", name.get()}},
      .run = [name](Job& job) { return example::run(job, *name); }};
}

}  // namespace breptopo::cli
