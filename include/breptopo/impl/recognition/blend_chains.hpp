#pragma once

#include <breptopo/impl/recognition/rolling_ball.hpp>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace breptopo::detail::recognition {

/// Puts blend faces into chains, and finds which chains roll on and meet which.
class ChainLinker {
 public:
  ChainLinker(const Survey& survey, const Blends& blends)
      : survey_(survey), blends_(blends), links_(blends.size()), chain_of_(blends.size()) {}

  IdArray<BlendChainId, BlendChain> run() && {
    for (const Blend& blend : blends_)
      if (blend) links_[blend.strip.face] = links_of(blend);
    for (const Blend& blend : blends_)
      if (blend && !chain_of_[blend.strip.face]) add_chain(blend.strip.face);
    for (const BlendChainId id : chains_.ids()) relate(id);
    return std::move(chains_);
  }

 private:
  /// The edges by which a face would go on, at its start and at its end.
  using Links = std::array<MaximalEdgeId, 2>;

  /// A face, and the end by which a walk leaves it.
  struct Step {
    MaximalFaceId face = {};
    std::size_t end = 0;
  };

  /// Returns the blend beyond a cross edge, if that is a cross edge of it too.
  const Blend* met_at(MaximalFaceId face, MaximalEdgeId edge) const {
    const MaximalFaceId other = survey_.neighbour(face, edge);
    if (!other || !blends_[other] || is_on_side(blends_[other].strip, edge)) return nullptr;
    return &blends_[other];
  }

  /// Returns whether two blends that share a sharp cross edge are one ball's way round a corner.
  static bool is_mitre(const BlendFace& a, const BlendFace& b) {
    constexpr double same_radius = 1.02;  // allows for fitted radii
    if (a.radius.low > same_radius * b.radius.high || b.radius.low > same_radius * a.radius.high)
      return false;
    for (const StripSide& side : a.sides) {
      for (const MaximalFaceId support : side.supports)
        if (holds(b.sides[0].supports, support) || holds(b.sides[1].supports, support)) return true;
    }
    return false;
  }

  Links links_of(const Blend& blend) const {
    const MaximalFaceId face = blend.strip.face;
    std::vector<MaximalEdgeId> smooth;
    std::vector<MaximalEdgeId> mitres;
    for (const MaximalEdgeId edge : blend.strip.cross_edges) {
      const Blend* other = met_at(face, edge);
      if (other == nullptr) continue;
      if (survey_.is_smooth(edge)) {
        smooth.push_back(edge);
      } else if (is_mitre(blend.strip, other->strip)) {
        mitres.push_back(edge);
      }
    }
    Links links;
    if (blend.strip.kind == StripKind::corner) {
      if (smooth.size() == 2) links = {smooth[0], smooth[1]};
    } else {
      for (const std::size_t end : {0, 1}) {
        std::vector<MaximalEdgeId> ways = at_end(blend, smooth, end);
        if (ways.empty()) ways = at_end(blend, mitres, end);
        if (ways.size() == 1) links[end] = ways.front();
      }
    }
    for (MaximalEdgeId& edge : links)
      if (edge && met_at(face, edge)->convexity != blend.convexity) edge = {};
    return links;
  }

  /// Returns those of some cross edges that are at the start (0) or the end (1) of an edge blend.
  std::vector<MaximalEdgeId> at_end(const Blend& blend, std::vector<MaximalEdgeId> edges,
                                    std::size_t end) const {
    std::erase_if(edges, [&](MaximalEdgeId edge) {
      const Sample at = survey_.middle(blend.strip.face, edge);
      return (at.inward().dot(at.direction(blend.along)) > 0) != (end == 0);
    });
    return edges;
  }

  /// Returns the step after one, whose face is null unless both faces agree on the link.
  Step after(Step step) const {
    const MaximalEdgeId edge = links_[step.face][step.end];
    if (!edge) return {};
    const MaximalFaceId next = survey_.neighbour(step.face, edge);
    if (links_[next][0] == edge) return {next, 1};
    return links_[next][1] == edge ? Step{next, 0} : Step{};
  }

  /// Returns whether a face is a ring by itself: one of its sides is a whole loop.
  bool is_ring(const Strip& strip) const {
    for (const MaximalLoopId loop : survey_.maximal.loops(strip.face)) {
      std::vector<MaximalEdgeId> edges;
      survey_.add_edges(loop, edges);
      for (const StripSide& side : strip.sides) {
        const auto on_side = [&](MaximalEdgeId edge) { return holds(side.edges, edge); };
        if (!edges.empty() && std::ranges::all_of(edges, on_side)) return true;
      }
    }
    return false;
  }

  void add_chain(MaximalFaceId seed) {
    BlendChain chain{.convexity = blends_[seed].convexity, .radius = blends_[seed].strip.radius};
    Step first{seed, 0};
    for (Step step = after(first); step.face && !chain.closed; step = after(step)) {
      chain.closed = step.face == seed;
      first = step;
    }
    const BlendChainId id(chains_.size());
    for (Step step{first.face, 1 - first.end}; step.face && !chain_of_[step.face];
         step = after(step)) {
      chain_of_[step.face] = id;
      BlendFace& face = chain.faces.emplace_back(blends_[step.face].strip);
      if (step.end == 0 && face.kind == StripKind::edge) std::swap(face.sides[0], face.sides[1]);
      chain.radius = hull(chain.radius, face.radius);
    }
    if (chain.faces.size() == 1) chain.closed = is_ring(chain.faces.front());
    chains_.push_back(std::move(chain));
  }

  void relate(BlendChainId id) {
    BlendChain& chain = chains_[id];
    const auto add = [&](std::vector<BlendChainId>& list, MaximalFaceId face) {
      if (chain_of_[face] && chain_of_[face] != id) list.push_back(chain_of_[face]);
    };
    for (const BlendFace& face : chain.faces) {
      for (const StripSide& side : face.sides)
        for (const MaximalFaceId support : side.supports) add(chain.rolls_on, support);
      for (const MaximalEdgeId edge : face.cross_edges)
        if (const Blend* other = met_at(face.face, edge)) add(chain.meets, other->strip.face);
    }
    sort_unique(chain.rolls_on);
    sort_unique(chain.meets);
  }

  const Survey& survey_;
  const Blends& blends_;
  IdArray<MaximalFaceId, Links> links_;
  IdArray<MaximalFaceId, BlendChainId> chain_of_;
  IdArray<BlendChainId, BlendChain> chains_;
};

}  // namespace breptopo::detail::recognition
