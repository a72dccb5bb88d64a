#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/document.hpp>

namespace breptopo::occt {

/// The result of `normalize_instancing`.
struct NormalizedDocument {
  /// The new document, which shares no shape with the input.
  Document document;
  /// The shapes of the input. A definition, instance or entity has the same id here and in `after`,
  /// so together they are the history.
  ModelShapes before;
  /// The shapes of the new document.
  ModelShapes after;
};

/// Returns a new document with no low-level instancing: each face, edge or vertex that stood in
/// several places becomes one per place. Instances of parts, names and colours stay.
Result<NormalizedDocument> normalize_instancing(const Document& document,
                                                const Progress& progress = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/instancing.ipp>
#endif
