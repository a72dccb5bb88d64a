#include "suite/registry.hpp"

#include <breptopo/occt/files.hpp>
#include <breptopo/occt/import.hpp>

namespace breptopo::bench::files {

Result<Sample> read(std::size_t /*faces*/, const std::string& path) {
  const Result<occt::Document> document = occt::read_document(path);
  if (!document) return document.error();
  Result<occt::ImportedModel> imported = occt::import_model(*document);
  if (!imported) return imported.error();
  return Sample{std::move(imported->model.assembly)};
}

const Register<Workload> workloads{{"file", "a STEP, IGES or BREP file", read}};

}  // namespace breptopo::bench::files
