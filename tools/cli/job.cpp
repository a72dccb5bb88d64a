#include "cli/job.hpp"

#include <breptopo/io/format.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/files.hpp>
#include <breptopo/occt/import.hpp>

#include <OSD.hxx>

#include <csignal>

namespace breptopo::cli {

Result<void> Job::read(const std::filesystem::path& input) {
  const Stopwatch watch{seconds_.read};
  const Result<occt::Document> document = occt::read_document(input, progress_);
  if (!document) return document.error();
  warnings_ = document->warnings;
  Result<occt::ImportedModel> imported = occt::import_model(*document, progress_);
  if (!imported) return imported.error();
  model_ = std::move(imported->model);
  names_.follow(document->shape, std::move(imported->shapes));
  return {};
}

std::string Job::output_extension() const { return io::detail::lower_extension(output_); }

Result<void> Job::write(const Model& model) {
  if (output_.empty()) return {};
  const Stopwatch watch{seconds_.write};
  const Result<occt::ExportedModel> exported = occt::export_model(model, progress_);
  if (!exported) return exported.error();
  return occt::write_document(exported->document, output_, progress_);
}

Result<void> Job::write_text(std::string_view text) {
  if (output_.empty()) return {};
  const Stopwatch watch{seconds_.write};
  return io::write_whole(output_, text);
}

void trap_kernel_crashes() {
  OSD::SetSignal(false);
  // Open CASCADE takes these too, and would leave the user unable to interrupt.
  std::signal(SIGINT, SIG_DFL);
#ifndef _WIN32
  std::signal(SIGHUP, SIG_DFL);
  std::signal(SIGQUIT, SIG_DFL);
#endif
}

}  // namespace breptopo::cli
