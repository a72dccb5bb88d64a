#pragma once

// Where a hole touches the rim of its face, a kernel may leave two loops with a common vertex, and
// then reject that face itself. They are one loop.

#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/model/builder.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

using Chains = std::vector<std::vector<FinId>>;

/// Returns whether a loop has edges, and each has the face on one side only.
inline bool only_bounds(const Body& body, LoopId loop) {
  const auto bounds = [&](FinId fin) { return is_bounding(body.orientation(fin)); };
  return !body.vertex(loop) && std::ranges::all_of(body.fins(loop), bounds);
}

/// Splices one chain into another that it touches. Returns false if none do.
inline bool splice_one(const Body& body, Chains& chains) {
  std::map<VertexId, std::pair<std::size_t, std::size_t>> seen;
  for (std::size_t i = 0; i < chains.size(); ++i) {
    std::vector<FinId>& own = chains[i];
    for (std::size_t k = 0; k < own.size() && body.start(own[k]); ++k) {
      const auto [chain, place] = seen.try_emplace(body.start(own[k]), i, k).first->second;
      if (chain == i) continue;
      std::rotate(own.begin(), own.begin() + k, own.end());
      chains[chain].insert(chains[chain].begin() + place, own.begin(), own.end());
      chains.erase(chains.begin() + i);
      return true;
    }
  }
  return false;
}

/// Returns the body with the touching loops of each face joined. Faces, edges and vertices keep
/// their ids.
inline Result<Body> with_whole_loops(const Body& body) {
  Builder builder;
  History history;
  Copier copier(body, builder, history);
  for (const VertexId vertex : body.vertices()) copier.copy(vertex);
  for (const EdgeId edge : body.edges()) copier.copy(edge);
  bool any = false;
  for (const FaceId face : body.faces()) {
    copier.start_face(face);
    Chains chains;
    for (const LoopId loop : body.loops(face))
      if (only_bounds(body, loop))
        chains.emplace_back(body.fins(loop).begin(), body.fins(loop).end());
    while (splice_one(body, chains)) any = true;
    for (const std::vector<FinId>& chain : chains) {
      std::vector<EdgeUse> uses;
      uses.reserve(chain.size());
      for (const FinId fin : chain) uses.push_back({body.edge(fin), body.orientation(fin)});
      const IdRange<FinId> fins = builder.draft().fins(builder.add_loop(uses));
      for (std::size_t i = 0; i < chain.size(); ++i)
        if (body.trace(chain[i]).uv) builder.set_trace(fins[i], body.trace(chain[i]));
    }
    for (const LoopId loop : body.loops(face))
      if (!only_bounds(body, loop)) copier.copy_loop(loop);
  }
  if (!any) return body;
  copier.fill_as_before();
  return std::move(builder).build_unchecked();
}

}  // namespace breptopo::detail::idealizing
