#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/topology/link.hpp>
#include <breptopo/detail/topology/packaging.hpp>
#include <breptopo/impl/extract/extracted_piece.hpp>

#include <algorithm>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Fills a piece with all tables but those of its shells, regions and geometry. Rows are copied
/// and renumbered; the builder would derive again what the source knows already.
class PieceTopology {
 public:
  PieceTopology(const Body& source, const BodyExtractionView& view, const RebuildPlan& plan,
                ExtractedPiece& piece)
      : source_(source),
        rows_(Access::tables(source)),
        view_(view),
        plan_(plan),
        piece_(piece),
        out_(Access::tables(piece.body)) {
    for (const RebuildStep& step : plan.steps) {
      if (step.kind == ShapeKind::face) face_steps_[origin(step).as<FaceId>()] = &step;
      if (step.kind == ShapeKind::edge) edge_steps_[origin(step).as<EdgeId>()] = &step;
    }
  }

  /// Returns whether some face has lost a loop or a part of one.
  [[nodiscard]] bool reshapes_faces() const { return !face_steps_.empty(); }

  /// Fills the piece with all that lies beneath `roots`, from the top down. Rows that point down or
  /// sideways are written once all is numbered.
  void fill(std::span<const NodeUse> roots) {
    containers_ = decltype(containers_)();
    marks_.clear();
    for (const NodeUse& root : roots) set_member(out_.roots.emplace_back(), root);
    piece_.faces.number();
    add_faces();
    piece_.edges.number();
    pick_vertices();
    piece_.vertices.number();
    renumber();
  }

 private:
  [[nodiscard]] Entity origin(NodeId node) const { return view_.entity(plan_.original(node)); }
  [[nodiscard]] Entity origin(const RebuildStep& step) const { return view_.entity(step.original); }

  /// Sets a member to its old entity and picks that. A container is made at once, with its new id.
  [[gnu::flatten]] void set_member(Member& member, const NodeUse& use) {
    const Entity entity = origin(use.node);
    member = {entity, use.orientation};
    if (const auto face = entity.as<FaceId>()) {
      piece_.faces.pick(face);
    } else if (const auto edge = entity.as<EdgeId>()) {
      piece_.edges.pick(edge);
    } else if (const auto vertex = entity.as<VertexId>()) {
      piece_.vertices.pick(vertex);
    } else {
      member.entity = container(use.node);
    }
  }

  /// Returns the new container for a node, and makes it on the first call. Each level of recursion
  /// has a lower kind, so the depth is bounded.
  [[gnu::noinline]] ContainerId container(NodeId node) {
    if (const auto known = containers_.find(node); known != containers_.end()) return known->second;
    const PlannedView result(view_, plan_);
    std::vector<Member> members(result.child_count(node));
    auto next = members.begin();
    for_each_child(result, node, [&](const NodeUse& use) { set_member(*next++, use); });
    const ContainerId made = add_container(out_, result.kind(node), members);
    piece_.containers.push_back(origin(node));
    if (plan_.step(node) != nullptr && origin(node).as<ContainerId>()) {
      piece_.modified.emplace_back(origin(node), made);
    }
    return containers_[node] = made;
  }

  /// Returns the loops of consecutive faces. They are consecutive too, and so are their fins.
  [[nodiscard]] IdRange<LoopId> loops_of(IdRange<FaceId> faces) const {
    return {rows_.faces[faces.front()].first_loop, rows_.faces[faces.back()].end_loop};
  }
  [[nodiscard]] IdRange<FinId> fins_of(IdRange<LoopId> loops) const {
    if (loops.empty()) return {};
    return {rows_.loops[loops.front()].first_fin, rows_.loops[loops.back()].end_fin};
  }
  template <Identifier I>
  static void shift(I& id, std::uint32_t by) {
    id = I(id.index() + by);  // wraps round to go down
  }

  void add_faces() {
    std::size_t loops = 0;
    for (const IdRange<FaceId> run : piece_.faces.runs()) loops += loops_of(run).size();
    out_.faces.reserve(piece_.faces.size());
    out_.loops.reserve(loops);
    for (const IdRange<FaceId> run : piece_.faces.runs()) {
      FaceId first = run.front();
      for (const FaceId face : reshapes_faces() ? run : IdRange<FaceId>()) {
        if (!face_steps_.contains(face)) continue;
        copy_faces({first, face});
        add_reshaped(face);
        first = FaceId(face.index() + 1);
      }
      copy_faces({first, *run.end()});
    }
  }

  void copy_faces(IdRange<FaceId> faces) {
    if (faces.empty()) return;
    const IdRange<LoopId> loops = loops_of(faces);
    const std::uint32_t by = out_.loops.size() - loops.front().index();
    copy_loops(loops, out_.faces.size() - faces.front().index());
    out_.faces.append(rows_.faces, faces);
    for (FaceRow& row : std::span(out_.faces.end() - faces.size(), faces.size())) {
      shift(row.first_loop, by);
      shift(row.end_loop, by);
    }
  }

  void copy_loops(IdRange<LoopId> loops, std::uint32_t face_shift) {
    if (loops.empty()) return;
    const IdRange<FinId> fins = fins_of(loops);
    const std::uint32_t by = piece_.fins.size() - fins.front().index();
    select_fins(fins);
    piece_.loops.append(loops);
    out_.loops.append(rows_.loops, loops);
    for (LoopRow& row : std::span(out_.loops.end() - loops.size(), loops.size())) {
      shift(row.face, face_shift);
      shift(row.first_fin, by);
      shift(row.end_fin, by);
    }
    if (rows_.loop_vertices.stored_ids().empty()) return;
    for (const LoopId loop : loops) {
      if (!source_.vertex(loop)) continue;
      piece_.vertices.pick(source_.vertex(loop));
      out_.loop_vertices.set(piece_.loops[loop], rows_.loop_vertices[loop]);
    }
  }

  void select_fins(IdRange<FinId> fins) {
    if (fins.empty()) return;
    piece_.fins.append(fins);
    piece_.edges.pick_each(rows_.fins, fins, &FinRow::edge);
  }

  /// Adds a face that has lost a loop or a part of one.
  void add_reshaped(FaceId face) {
    const LoopId first(out_.loops.size());
    for (const NodeUse& use : face_steps_[face]->children) add_child(face, use);
    piece_.modified.emplace_back(face, out_.faces.push_back({first, LoopId(out_.loops.size())}));
  }

  void add_loop(LoopId loop) {
    copy_loops({loop, LoopId(loop.index() + 1)}, out_.faces.size() - source_.face(loop).index());
  }

  /// Adds one loop of a reshaped face: an isolated vertex, a whole loop, or a part of a loop.
  void add_child(FaceId face, const NodeUse& use) {
    const auto loop = origin(use.node).as<LoopId>();
    const RebuildStep* step = plan_.step(use.node);
    if (!loop) {
      add_loop(*std::ranges::find_if(
          source_.loops(origin(use.node).as<VertexId>()),
          [&](LoopId own) { return source_.face(own) == face && !piece_.loops[own]; }));
    } else if (step == nullptr) {
      add_loop(loop);
    } else {
      for (const NodeUse& edge : step->children) {
        for (const FinId fin : source_.fins(origin(edge.node).as<EdgeId>())) {
          if (source_.loop(fin) != loop || piece_.fins[fin]) continue;
          if (source_.orientation(fin) != edge.orientation) continue;
          select_fins({fin, FinId(fin.index() + 1)});
          break;
        }
      }
      piece_.modified.emplace_back(loop, end_loop(loop, step->children.size()));
    }
  }

  /// Adds a loop that holds the last `fin_count` selected fins, and comes from `loop`.
  LoopId end_loop(LoopId loop, std::size_t fin_count) {
    piece_.loops.append(loop);
    const std::size_t end = piece_.fins.size();
    return out_.loops.push_back({FaceId(out_.faces.size()), FinId(end - fin_count), FinId(end)});
  }

  /// Picks the ends of the selected edges, and the marked vertices that stay on them.
  void pick_vertices() {
    for (const IdRange<EdgeId> run : piece_.edges.runs())
      piece_.vertices.pick_each(rows_.edges, run, &EdgeRow::start, &EdgeRow::end);
    if (rows_.edge_marks.empty()) return;
    piece_.edges.for_each([&](EdgeId edge) {
      const auto step = edge_steps_.find(edge);
      const bool whole = step == edge_steps_.end();
      std::vector<Entity> left;
      if (!whole) {
        piece_.modified.emplace_back(edge, piece_.edges[edge]);
        for (const NodeUse& use : step->second->children) left.push_back(origin(use.node));
        sort_ascending(left);
      }
      for (const Mark& mark : source_.marks(edge)) {
        if (!whole && !std::ranges::binary_search(left, Entity(mark.vertex))) continue;
        piece_.vertices.pick(mark.vertex);
        marks_.emplace_back(piece_.edges[edge], mark);
      }
    });
  }

  /// Returns the image of the first fin round an edge, from `first` on, that the piece has.
  [[nodiscard]] FinId surviving(FinId first) const {
    if (const FinId image = piece_.fins[first]) [[likely]]
      return image;
    for (FinId fin = source_.radial(first); fin != first; fin = source_.radial(fin)) {
      if (piece_.fins[fin]) return piece_.fins[fin];
    }
    return {};
  }

  [[nodiscard]] bool is_still_seam(EdgeId edge) const {
    std::vector<FaceId> faces;
    for (const FinId fin : piece_.body.fins(edge)) {
      if (is_bounding(piece_.body.orientation(fin))) faces.push_back(piece_.body.face(fin));
    }
    std::ranges::sort(faces);
    return std::ranges::adjacent_find(faces) != faces.end();
  }

  /// Writes the fins and the edges, and replaces all old ids that remain with new ones.
  void renumber() {
    out_.fins = piece_.fins.take(rows_.fins, [&](const FinRow& row) {
      return FinRow{piece_.loops[row.loop], piece_.edges[row.edge], surviving(row.radial),
                    row.orientation};
    });
    for (const auto& [old, image] : piece_.modified) {  // a loop may have fallen into several
      const auto loop = image.as<LoopId>();
      for (const FinId fin : loop ? piece_.body.fins(loop) : IdRange<FinId>())
        out_.fins[fin].loop = loop;
    }
    bool has_seams = false;
    out_.edges = piece_.edges.take(rows_.edges, [&](const EdgeRow& row) {
      const auto vertex = [&](VertexId old) { return old ? piece_.vertices[old] : old; };
      if (row.seam) has_seams = true;
      return EdgeRow{vertex(row.start), vertex(row.end), row.fin ? surviving(row.fin) : row.fin,
                     row.degenerate, row.seam};
    });
    for (const EdgeId edge : has_seams ? out_.edges.ids() : IdRange<EdgeId>()) {
      if (out_.edges[edge].seam) out_.edges[edge].seam = is_still_seam(edge);
    }
    for (const LoopId loop : out_.loop_vertices.stored_ids()) {
      const IsolatedVertex old = out_.loop_vertices[loop];
      if (old.vertex) out_.loop_vertices.set(loop, {piece_.vertices[old.vertex], old.orientation});
    }
    for (auto& [edge, mark] : marks_) mark.vertex = piece_.vertices[mark.vertex];
    renumber(out_.roots);
    for (const ContainerId id : out_.container_kinds.ids()) renumber(out_.container_members[id]);
    out_.vertex_count = piece_.vertices.size();
    link_vertices(out_, marks_);
  }

  void renumber(std::span<Member> members) const {
    for (Member& member : members) {
      if (const auto face = member.entity.as<FaceId>()) {
        member.entity = piece_.faces[face];
      } else if (const auto edge = member.entity.as<EdgeId>()) {
        member.entity = piece_.edges[edge];
      } else if (const auto vertex = member.entity.as<VertexId>()) {
        member.entity = piece_.vertices[vertex];
      }
    }
  }

  const Body& source_;
  const Tables& rows_;
  const BodyExtractionView& view_;
  const RebuildPlan& plan_;
  ExtractedPiece& piece_;
  Tables& out_;
  std::unordered_map<FaceId, const RebuildStep*> face_steps_;
  std::unordered_map<EdgeId, const RebuildStep*> edge_steps_;
  std::unordered_map<NodeId, ContainerId> containers_;
  std::vector<std::pair<EdgeId, Mark>> marks_;
};

}  // namespace breptopo::detail::extraction
