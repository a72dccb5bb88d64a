#pragma once

#include <breptopo/algorithms/real_parts.hpp>
#include <breptopo/occt/containment.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/import.hpp>

#include <utility>

namespace breptopo::occt {

struct NormalizedDocument {
  Document document;
  /// The history: one definition, instance or entity has the same id in both.
  ModelShapes before;
  ModelShapes after;
};

/// A new document with no low-level instancing: each face, edge or vertex that stood in several
/// places becomes one per place. Instances of parts, names and colours stay.
inline Result<NormalizedDocument> normalize_instancing(const Document& document,
                                                       const Progress& progress = {}) {
  Result<ImportedModel> imported = import_model(document, progress);
  if (!imported) return imported.error();
  Result<ExportedModel> exported = export_model(imported->model, progress);
  if (!exported) return exported.error();
  return NormalizedDocument{std::move(exported->document), std::move(imported->shapes),
                            std::move(exported->shapes)};
}

}  // namespace breptopo::occt
