#pragma once

#include "support/random.hpp"

#include <breptopo/model/builder.hpp>

#include <utility>
#include <vector>

namespace breptopo::bench {

/// A builder that holds a body again, on the same geometry. With `random`, the vertices, edges and
/// faces, and the members of each shell, come in a random order.
inline Builder builder_of(const Body& body, test::Random* random = nullptr) {
  const auto in_order = [&]<class Range>(const Range& range) {
    std::vector<std::ranges::range_value_t<Range>> items(range.begin(), range.end());
    for (std::size_t i = items.size(); random != nullptr && i > 1; --i)
      std::swap(items[i - 1], items[random->below(i)]);
    return items;
  };
  Builder builder;
  builder.reserve(body.vertices().size(), body.edges().size(), body.faces().size(),
                  body.loops().size(), body.fins().size());
  IdArray<VertexId, VertexId> vertices(body.vertices().size());
  for (const VertexId old : in_order(body.vertices())) {
    vertices[old] = builder.add_vertex(body.point(old));
    builder.set_tolerance(vertices[old], body.tolerance(old));
  }
  const auto vertex = [&](VertexId old) { return old ? vertices[old] : old; };

  IdArray<EdgeId, EdgeId> edges(body.edges().size());
  for (const EdgeId old : in_order(body.edges())) {
    const VertexId start = vertex(body.start(old));
    const VertexId end = vertex(body.end(old));
    edges[old] = body.is_degenerate(old)
                     ? builder.add_degenerate_edge(start, end, body.interval(old))
                     : builder.add_edge(start, end, body.curve(old), body.interval(old));
    builder.set_tolerance(edges[old], body.tolerance(old));
    for (const Mark& mark : body.marks(old))
      builder.add_mark(edges[old], {vertex(mark.vertex), mark.parameter, mark.orientation});
  }

  IdArray<FaceId, FaceId> faces(body.faces().size());
  std::vector<EdgeUse> uses;
  for (const FaceId old : in_order(body.faces())) {
    faces[old] = builder.add_face(body.surface(old), body.is_reversed(old));
    builder.set_tolerance(faces[old], body.tolerance(old));
    for (const LoopId loop : body.loops(old)) {
      if (body.vertex(loop)) {
        builder.add_vertex_loop(vertex(body.vertex(loop)), body.orientation(loop));
        continue;
      }
      const IdRange<FinId> fins = body.fins(loop);
      uses.clear();
      for (const FinId fin : fins) uses.push_back({edges[body.edge(fin)], body.orientation(fin)});
      const IdRange<FinId> made = builder.draft().fins(builder.add_loop(uses));
      for (std::size_t i = 0; i < fins.size(); ++i) {
        if (body.trace(fins[i]).uv) builder.set_trace(made[i], body.trace(fins[i]));
      }
    }
  }

  const auto renamed = [&](Member member) {
    if (const auto face = member.entity.as<FaceId>())
      return Member{faces[face], member.orientation};
    if (const auto edge = member.entity.as<EdgeId>())
      return Member{edges[edge], member.orientation};
    if (const auto at = member.entity.as<VertexId>()) member.entity = vertices[at];
    return member;
  };
  for (const ContainerId container : body.containers()) {
    std::vector<Member> members = in_order(body.members(container));
    if (body.kind(container) != ShapeKind::shell) {  // a solid's outer shell stays first
      members.assign(body.members(container).begin(), body.members(container).end());
    }
    for (Member& member : members) member = renamed(member);
    builder.add_container(body.kind(container), members);
  }
  for (const Member& root : body.roots()) builder.add_root(renamed(root));
  return builder;
}

}  // namespace breptopo::bench
