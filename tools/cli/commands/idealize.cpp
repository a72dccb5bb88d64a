#include "cli/commands.hpp"
#include "cli/idealized.hpp"
#include "cli/page/features.hpp"

#include <breptopo/model/edited.hpp>

namespace breptopo::cli {
namespace idealizing {

/// Returns labels that name each face and beam for its section, for the formats that keep names.
EntityLabels labels_of(const Idealization& model) {
  const auto source = [](const auto& section) {
    return (section.link ? "link at P" : "P") + std::to_string(section.source.index() + 1);
  };
  EntityLabels labels;
  for (const FaceId face : model.body.faces()) {
    if (const std::optional<ShellSection>& section = model.shells[face])
      labels[face].name = source(*section) + " thickness=" + rounded(section->thickness) +
                          " offset=" + rounded(section->offset);
  }
  for (const EdgeId edge : model.body.edges())
    if (const std::optional<BeamSection>& section = model.beams[edge])
      labels[edge].name = source(*section) + " area=" + rounded(section->area);
  return labels;
}

Result<Report> run(Job& job, const IdealizeArguments& arguments) {
  const Result<IdealizedBodies> bodies = idealize_bodies(job, arguments);
  if (!bodies) return bodies.error();
  const Model& input = job.model();
  Result<EditedAssembly> edited = edit_bodies(
      input.assembly, [&](DefinitionId id, const Body&) -> Result<std::optional<EditedBody>> {
        if (!bodies->contains(id)) return std::optional<EditedBody>();
        return std::optional(EditedBody{bodies->at(id).model.body, {}});
      });
  if (!edited) return edited.error();
  Model output{std::move(edited->assembly), input.labels, input.file_unit};
  for (const auto& [definition, body] : *bodies)
    output.labels.entities[definition] = labels_of(body.model);
  if (Result<void> written = write_idealized(job, output, *bodies, arguments.tolerances); !written)
    return written.error();
  const std::string format = job.output_extension();
  if (format == ".step" || format == ".stp" || format == ".iges" || format == ".igs")
    job.warn(
        "this format may part faces that meet at a joint: .brep and .json keep every shared edge");
  return idealization_report(input, *bodies);
}

}  // namespace idealizing

Command idealize_command() {
  auto given = std::make_shared<IdealizeArguments>();
  return {.name = "idealize",
          .summary = "Reduce a thin-walled solid to a connected mid-surface model",
          .example = "bracket.step -o mid-surface.brep",
          .writes = Writes::optionally,
          .other_outputs = {".html"},
          .arguments = given->flags(),
          .run = [given](Job& job) { return idealizing::run(job, *given); }};
}

}  // namespace breptopo::cli
