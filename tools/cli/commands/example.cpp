#include "cli/commands.hpp"
#include "cli/job.hpp"

#include <breptopo/occt/import.hpp>

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <TopExp_Explorer.hxx>

#include <numbers>

namespace breptopo::cli {
namespace example {

/// A drilled angle with a flush rib, its faces left split as Booleans leave them.
TopoDS_Shape bracket() {
  const auto block = [](const gp_Pnt& low, const gp_Pnt& high) {
    return BRepPrimAPI_MakeBox(low, high).Shape();
  };
  TopoDS_Shape shape =
      BRepAlgoAPI_Fuse(block({0, 0, 0}, {80, 60, 4}), block({0, 0, 0}, {4, 60, 50})).Shape();
  shape = BRepAlgoAPI_Fuse(shape, block({0, 28, 0}, {80, 32, 30})).Shape();
  for (const double y : {14.0, 46.0}) {
    const gp_Ax2 axis({55, y, -1}, {0, 0, 1});
    shape = BRepAlgoAPI_Cut(shape, BRepPrimAPI_MakeCylinder(axis, 5, 6).Shape()).Shape();
  }
  return TopExp_Explorer(shape, TopAbs_SOLID).Current();
}

Result<Report> run(Job& job) {
  Result<occt::ImportedBody> part = occt::import_body(bracket());
  if (!part) return part.error();
  Model model;
  const DefinitionId body = model.assembly.add_body(std::move(part->body));
  const Placement opposite(Eigen::Translation3d(-20, 60, 0) *
                           Eigen::AngleAxisd(std::numbers::pi, Vec3::UnitZ()));
  const DefinitionId pair = *model.assembly.add_subassembly(
      std::array{Instance{body, Placement::Identity()}, Instance{body, opposite}});
  if (Result<void> rooted = model.assembly.set_root({pair}); !rooted) return rooted.error();
  model.labels.definitions = {{body, {"Bracket", Colour{0.3F, 0.5F, 0.8F}}},
                              {pair, {"Two brackets"}}};
  if (Result<void> written = job.write(model); !written) return written.error();
  return Report{};
}

}  // namespace example

Command example_command() {
  return {.name = "example",
          .summary = "Write a small assembly to try the other commands on",
          .example = "-o brackets.step",
          .writes = Writes::always,
          .reads_file = false,
          .run = example::run};
}

}  // namespace breptopo::cli
