#pragma once

#include <breptopo/concepts/extraction.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/model/containment.hpp>

#include <vector>

namespace breptopo {

/// A body as an ExtractionView. The body must outlive it.
class BodyExtractionView : public BodyContainment {
 public:
  /// Makes the view, which copies nothing.
  explicit BodyExtractionView(const Body& body) : BodyContainment(body), geometry_(&body) {}

  /// Returns whether a node is an edge of no length.
  [[nodiscard]] bool is_degenerate(NodeId edge) const;
  /// Returns, for each child of a face or solid, whether it goes round a hole or cavity. Fails if
  /// geometry is needed to tell and a face lacks it.
  [[nodiscard]] Result<std::vector<bool>> holes(NodeId owner) const;

 private:
  const Body* geometry_;
};

static_assert(ExtractionView<BodyExtractionView>);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/containment/extraction_view.ipp>
#endif
