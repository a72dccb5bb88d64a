#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/import.hpp>
#include <breptopo/occt/instancing.hpp>

#include <utility>

namespace breptopo::occt {

BREPTOPO_INLINE Result<NormalizedDocument> normalize_instancing(const Document& document,
                                                                const Progress& progress) {
  Result<ImportedModel> imported = import_model(document, progress);
  if (!imported) return imported.error();
  Result<ExportedModel> exported = export_model(imported->model, progress);
  if (!exported) return exported.error();
  return NormalizedDocument{std::move(exported->document), std::move(imported->shapes),
                            std::move(exported->shapes)};
}

}  // namespace breptopo::occt
