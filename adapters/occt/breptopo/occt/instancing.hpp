#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/document.hpp>

namespace breptopo::occt {

struct NormalizedDocument {
  Document document;
  /// The history: one definition, instance or entity has the same id in both.
  ModelShapes before;
  ModelShapes after;
};

/// A new document with no low-level instancing: each face, edge or vertex that stood in several
/// places becomes one per place. Instances of parts, names and colours stay.
Result<NormalizedDocument> normalize_instancing(const Document& document,
                                                const Progress& progress = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/instancing.ipp>
#endif
