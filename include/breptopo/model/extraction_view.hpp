#pragma once

#include <breptopo/concepts/extraction.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/model/containment.hpp>

#include <vector>

namespace breptopo {
namespace detail {

/// For each loop of a face, whether the face does without it. A rim of a tube is no hole.
Result<std::vector<bool>> holes_of(const Body& body, FaceId face);

/// For each member of a solid, whether it goes round a cavity.
Result<std::vector<bool>> cavities_by_volume(const Body& body, ContainerId solid);

}  // namespace detail

/// A body as an ExtractionView. The body must outlive it.
class BodyExtractionView : public BodyContainment {
 public:
  explicit BodyExtractionView(const Body& body) : BodyContainment(body), geometry_(&body) {}

  [[nodiscard]] bool is_degenerate(NodeId edge) const;
  [[nodiscard]] Result<std::vector<bool>> holes(NodeId owner) const;

 private:
  const Body* geometry_;
};

static_assert(ExtractionView<BodyExtractionView>);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/containment/extraction_view.ipp>
#endif
