#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/face_index.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::detail::growth {

BREPTOPO_INLINE FaceIndex::FaceIndex(const Body& body, const Locator& locator, double tolerance,
                                     const Layout& layout)
    : body_(body), tolerance_(tolerance), blocks_(layout.blocks), axis_(layout.axis) {
  blocks_.resize(body.faces().size(), Block::none);
  for (const FaceId face : body.faces()) {
    reaches_.push_back(proximity::reach_of(body, face, locator.domain(face).box(), tolerance));
    members_[static_cast<std::size_t>(blocks_[face])].push_back(face);
  }
  for (const FaceId face : layout.spun) {
    proximity::Ring& ring = reaches_[face].ring.emplace();
    for (const FinId fin : body.fins(face)) ring.extend(ring_round(body.edge(fin)));
  }
  for (std::size_t block = 0; block < trees_.size(); ++block) {
    std::vector<proximity::Reach> own;
    own.reserve(members_[block].size());
    for (const FaceId face : members_[block]) own.push_back(reaches_[face]);
    trees_[block] = proximity::ReachTree(own, axis_.value_or(Line()));
  }
}

BREPTOPO_INLINE std::vector<FaceId> FaceIndex::near(EdgeId edge) const {
  proximity::Reach reach = proximity::extent_of(body_, edge).reach(tolerance_);
  if (axis_ && !body_.curve(edge).get_if<Line>()) reach.ring = ring_round(edge);
  Block block = Block::none;  // that of any of its faces
  for (const FinId fin : body_.fins(edge)) block = std::min(block, blocks_[body_.face(fin)]);
  return near(reach, block);
}

BREPTOPO_INLINE proximity::Ring FaceIndex::ring_round(EdgeId edge) const {
  if (!body_.curve(edge)) return {};
  return proximity::ring_round(body_.curve(edge), body_.interval(edge), *axis_,
                               tolerance_ + 2 * body_.tolerance(edge));
}

BREPTOPO_INLINE std::vector<FaceId> FaceIndex::near(const proximity::Reach& reach,
                                                    Block own) const {
  std::vector<FaceId> faces;
  for (std::size_t block = 0; block < trees_.size(); ++block) {
    if (own != Block::none && block == static_cast<std::size_t>(own)) continue;
    for (const std::uint32_t index : trees_[block].near(reach))
      faces.push_back(members_[block][index]);
  }
  std::sort(faces.begin(), faces.end());
  return faces;
}

}  // namespace breptopo::detail::growth
