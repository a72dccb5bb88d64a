#pragma once

#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/model/builder.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace breptopo::test {

struct Stripping {
  bool seams = true;     ///< whether seams go, and with them the vertices of closed edges
  int trace_stride = 0;  ///< one fin in this many keeps its trace; 0 for none
};

/// The loops that a face has without its seams and degenerate edges.
inline std::vector<std::vector<FinId>> bare_loops(const Body& body, FaceId face, bool seams) {
  const auto goes = [&](FinId fin) {
    return body.is_degenerate(body.edge(fin)) || (seams && body.is_seam(body.edge(fin)));
  };
  const auto next = [&](FinId fin) {
    for (fin = body.next(fin); goes(fin); fin = body.next(fin)) {
      for (const FinId twin : body.fins(body.edge(fin))) {
        if (twin == fin || body.face(twin) != face) continue;
        fin = twin;
        break;
      }
    }
    return fin;
  };
  std::vector<std::vector<FinId>> loops;
  std::vector<bool> seen(body.fins(face).size());
  const auto flag = [&](FinId fin) { return seen[fin.index() - body.fins(face).front().index()]; };
  for (const FinId first : body.fins(face)) {
    if (goes(first) || flag(first)) continue;
    loops.emplace_back();
    for (FinId fin = first; !flag(fin); fin = next(fin)) {
      flag(fin) = true;
      loops.back().push_back(fin);
    }
  }
  return loops;
}

/// An imported body as it would be if made natively. Its faces keep their ids.
inline Body stripped(const Body& body, const Stripping& how = {}) {
  Builder builder;
  History history;
  detail::Copier copier(body, builder, history);
  for (const EdgeId edge : body.edges()) {
    const auto ends_no_other = [&](EdgeId other) {
      return other == edge || body.is_seam(other) || body.is_degenerate(other);
    };
    if (!how.seams || !body.curve(edge) || body.is_seam(edge) || !body.start(edge) ||
        body.start(edge) != body.end(edge) ||
        !std::ranges::all_of(body.edges(body.start(edge)), ends_no_other) ||
        (point_on(body, edge, 0) - point_on(body, edge, 1)).norm() > body.tolerance(edge)) {
      continue;
    }
    const EdgeId ring = builder.add_edge({}, {}, body.curve(edge), body.interval(edge));
    builder.set_tolerance(ring, body.tolerance(edge));
    history.link(edge, ring);
  }
  for (const FaceId face : body.faces()) {
    copier.start_face(face);
    for (const std::vector<FinId>& fins : bare_loops(body, face, how.seams)) {
      std::vector<EdgeUse> uses;
      uses.reserve(fins.size());
      for (const FinId fin : fins)
        uses.push_back({copier.copy(body.edge(fin)), body.orientation(fin)});
      const IdRange<FinId> made = builder.draft().fins(builder.add_loop(uses));
      for (std::size_t i = 0; i < fins.size() && how.trace_stride > 0; ++i) {
        if (made[i].index() % how.trace_stride == 0)
          builder.set_trace(made[i], body.trace(fins[i]));
      }
    }
  }
  for (const Member& root : body.roots()) builder.add_root(copier.copy(root));
  return *std::move(builder).build_unchecked();
}

}  // namespace breptopo::test
