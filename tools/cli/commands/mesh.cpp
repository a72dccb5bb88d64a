#include "cli/commands.hpp"
#include "cli/idealized.hpp"

#include <breptopo/idealize/idealize.hpp>
#include <breptopo/idealize/inp.hpp>
#include <breptopo/model/occurrences.hpp>
#ifndef BREPTOPO_WITHOUT_GMSH
#include <breptopo/gmsh/mesh.hpp>
#endif

namespace breptopo::cli {
namespace meshing {

struct Arguments {
  IdealizeArguments idealize;
  double size = 0;
  bool linear = false;
  bool solid = false;
  ElasticMaterial material;
};

#ifdef BREPTOPO_WITHOUT_GMSH

Result<Report> run(Job&, const Arguments&) {
  return Error{ErrorCode::missing_dependency,
               "meshing needs Gmsh: install it (on Debian, libgmsh-dev) and build again"};
}

#else

/// Returns the solids with nothing idealised, for a mesh to compare with.
Result<IdealizedBodies> whole_solids(Job& job) {
  const Result<std::vector<PlacedBody>> placed = placed_bodies(job.model().assembly);
  if (!placed) return placed.error();
  IdealizedBodies bodies;
  for (const PlacedBody& one : *placed) {
    Result<Idealization> model = unreduced(*one.body);
    if (!model)
      return job.names().explain(model.error(), job.names().first_occurrence(one.definition));
    if (const double size = model->solid_volume; size > 0)
      bodies[one.definition] = {*std::move(model), one.instances, size};
  }
  if (bodies.empty()) return Error{ErrorCode::wrong_body_type, "the model holds no solid"};
  return bodies;
}

/// Meshes each body once, and returns one mesh with a copy for each instance.
Result<ElementMesh> placed_mesh(const Assembly& assembly, const IdealizedBodies& bodies,
                                const Arguments& arguments) {
  constexpr double most_nodes = 5e7;  // their coordinates alone take over a gigabyte
  std::map<DefinitionId, ElementMesh> parts;
  double nodes = 0;
  for (const auto& [definition, body] : bodies) {
    Result<ElementMesh> part =
        gmsh::mesh(body.model, {.size = arguments.size, .quadratic = !arguments.linear});
    if (!part) return part.error();
    nodes += static_cast<double>(body.instances) * static_cast<double>(part->nodes.size());
    if (nodes > most_nodes)
      return Error{ErrorCode::limit_exceeded,
                   "the placed mesh would have more than 50 million nodes"};
    parts[definition] = *std::move(part);
  }
  ElementMesh mesh;
  for (const Occurrence& where : occurrences(assembly))
    if (parts.contains(where.definition)) append(mesh, parts.at(where.definition), where.placement);
  return mesh;
}

Result<Report> run(Job& job, const Arguments& arguments) {
  const ElasticMaterial& material = arguments.material;
  if (!(material.modulus > 0 && material.density > 0 &&
        std::isfinite(material.modulus + material.density) && material.poisson > -1 &&
        material.poisson < 0.5))
    return Error{ErrorCode::invalid_argument,
                 "the modulus and density must be above 0, and Poisson's ratio between -1 and 0.5"};
  const Result<IdealizedBodies> bodies =
      arguments.solid ? whole_solids(job) : idealize_bodies(job, arguments.idealize);
  if (!bodies) return bodies.error();
  const Result<ElementMesh> mesh =
      job.timed([&] { return placed_mesh(job.model().assembly, *bodies, arguments); });
  if (!mesh) return mesh.error();
  if (!job.output().empty()) {
    if (Result<void> written = job.write_text(to_inp(*mesh, material)); !written)
      return written.error();
  }

  std::array<std::size_t, 3> counts{};
  for (const ShellElements& block : mesh->shells) counts[0] += block.triangles.size();
  for (const BeamElements& block : mesh->beams) counts[1] += block.lines.size();
  for (const Elements& block : mesh->solids) counts[2] += block.size();
  Report report = idealization_report(job.model(), *bodies);
  report.json["nodes"] = mesh->nodes.size();
  report.json["elements"] = {{"shell", counts[0]}, {"beam", counts[1]}, {"solid", counts[2]}};
  report.text += counted(mesh->nodes.size(), "node") + "; " + std::to_string(counts[0]) +
                 " shell, " + std::to_string(counts[1]) + " beam and " + std::to_string(counts[2]) +
                 " solid elements\n";
  return report;
}

#endif

}  // namespace meshing

Command mesh_command() {
  auto given = std::make_shared<meshing::Arguments>();
  std::vector<Argument> arguments = given->idealize.flags();
  arguments.insert(
      arguments.begin(),
      {{"--size", "The length of an element's side; 0 picks one", &given->size},
       {"--linear", "Elements with no middle nodes", &given->linear},
       {"--solid", "Idealise nothing, and fill the solid with tetrahedra", &given->solid},
       {"--modulus", "Young's modulus", &given->material.modulus},
       {"--poisson", "Poisson's ratio", &given->material.poisson},
       {"--density", "The density", &given->material.density}});
  return {.name = "mesh",
          .summary = "Write the idealised model's finite-element mesh for CalculiX or Abaqus",
          .example = "bracket.step -o bracket.inp",
          .writes = Writes::optionally,
          .other_outputs = {".inp"},
          .writes_models = false,
          .arguments = std::move(arguments),
          .run = [given](Job& job) { return meshing::run(job, *given); }};
}

}  // namespace breptopo::cli
