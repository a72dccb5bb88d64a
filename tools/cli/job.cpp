#include "cli/job.hpp"

#include <breptopo/io/format.hpp>
#include <breptopo/io/write_whole.hpp>
#include <breptopo/json/files.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/files.hpp>
#include <breptopo/occt/import.hpp>

#include <algorithm>

namespace breptopo::cli {

namespace {

/// Returns whether the root leads to a body that is not empty.
bool holds_brep(const Assembly& assembly) {
  IdArray<DefinitionId, bool> holds;
  for (const DefinitionId id : assembly.definitions()) {
    bool any = assembly.body(id) && !assembly.body(id)->shells().empty();
    for (const InstanceId arc : assembly.instances(id))
      any = any || holds[assembly.instance(arc).definition];
    holds.push_back(any);
  }
  return assembly.root().definition && holds[assembly.root().definition];
}

}  // namespace

Job::Job(std::filesystem::path output, Progress progress, Executor executor)
    : output_(std::move(output)), progress_(std::move(progress)), executor_(std::move(executor)) {}

Job::~Job() = default;

Result<void> Job::read(const std::filesystem::path& input) {
  const Stopwatch watch{seconds_.read};
  input_ = input;
  if (io::format_of(input) == io::Format::json) return read_native(input);
  const Result<occt::Document> document = occt::read_document(input, progress_);
  if (!document) return document.error();
  warnings_ = document->warnings;
  Result<occt::ImportedModel> imported = occt::import_model(*document, progress_);
  if (!imported) return io::about_file(input, imported.error());
  model_ = std::move(imported->model);
  names_.follow(document->shape, std::move(imported->shapes));
  return {};
}

Result<void> Job::read_native(const std::filesystem::path& input) {
  Result<json::Document> document = json::read_document(input, {.progress = progress_});
  if (!document) return document.error();
  model_ = std::move(document->model);
  annotations_ = std::move(document->annotations);
  if (!holds_brep(model_.assembly))
    return io::about_file(input, {ErrorCode::no_brep, "it holds no face, edge or vertex"});
  if (!document->split.empty()) warn("the children of compound bodies are read as separate bodies");
  return {};
}

std::size_t body_count(const Assembly& assembly) {
  return std::ranges::count_if(assembly.definitions(),
                               [&](DefinitionId id) { return assembly.body(id) != nullptr; });
}

std::string Job::output_extension() const { return io::extension_of(output_); }

Result<void> Job::write(const Model& model) {
  if (output_.empty()) return {};
  const Stopwatch watch{seconds_.write};
  const bool native = io::format_of(output_) == io::Format::json;
  if (native && &model == &model_)
    return json::write_document({model, annotations_}, output_, progress_);
  if (!annotations_.empty()) warn("groups, attributes and construction geometry are not written");
  if (native) return json::write_document({model}, output_, progress_);
  const Result<occt::ExportedModel> exported = occt::export_model(model, progress_);
  if (!exported) return exported.error();
  return occt::write_document(exported->document, output_, progress_);
}

Result<void> Job::write_text(std::string_view text) {
  if (output_.empty()) return {};
  const Stopwatch watch{seconds_.write};
  return io::write_whole(output_, text);
}

}  // namespace breptopo::cli
