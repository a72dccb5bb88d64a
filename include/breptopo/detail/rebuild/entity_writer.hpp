#pragma once

#include <breptopo/model/builder.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::detail {

/// The place at which an edge uses a vertex.
enum class VertexPlace : std::uint8_t { start, end, mark };

/// Adds copies of single entities to a builder, with all their attributes. `Source` is a Body, or a
/// view with the same queries. The caller keeps the map of ids, so it gives the images of the
/// entities that a copy refers to.
template <class Source>
class EntityWriter {
 public:
  EntityWriter(const Source& source, Builder& builder) : source_(source), builder_(builder) {}

  VertexId add_vertex(VertexId vertex) {
    return with_tolerance(vertex, builder_.add_vertex(source_.point(vertex)));
  }

  /// Adds an edge and its marks. `vertex_image(vertex, place)` is asked for the start, the end and
  /// the marks, in that order. The ends of a ring are null.
  template <class VertexImage>
  EdgeId add_edge(EdgeId edge, VertexImage vertex_image) {
    const VertexId start = vertex_image(source_.start(edge), VertexPlace::start);
    const VertexId end = vertex_image(source_.end(edge), VertexPlace::end);
    const EdgeId made =
        source_.is_degenerate(edge)
            ? builder_.add_degenerate_edge(start, end, source_.interval(edge))
            : builder_.add_edge(start, end, source_.curve(edge), source_.interval(edge));
    for (Mark mark : source_.marks(edge)) {
      mark.vertex = vertex_image(mark.vertex, VertexPlace::mark);
      builder_.add_mark(made, mark);
    }
    return with_tolerance(edge, made);
  }

  /// Adds a face with no loops yet. A turned face has its front and its back exchanged.
  FaceId add_face(FaceId face, bool turned) {
    return with_tolerance(
        face, builder_.add_face(source_.surface(face), source_.is_reversed(face) != turned));
  }

  /// Adds a loop that is one vertex to the latest face.
  LoopId add_vertex_loop(LoopId loop, VertexId vertex_image) {
    return builder_.add_vertex_loop(vertex_image, source_.orientation(loop));
  }

  /// Adds a loop of fins, with their traces, to the latest face. It runs backward if that face is
  /// turned. `edge_image(fin)` returns the edge for the copy of a fin, and `link(fin, copy)` is
  /// called for each fin.
  template <class Fins, class EdgeImage, class Link>
  LoopId add_loop(const Fins& fins, bool turned, EdgeImage edge_image, Link link) {
    fins_.assign(fins.begin(), fins.end());
    if (turned) reverse_bounding_fins();
    uses_.clear();
    for (const FinId fin : fins_) {
      const Orientation way = source_.orientation(fin);
      uses_.push_back({edge_image(fin), turned ? opposite(way) : way});
    }
    const LoopId made = builder_.add_loop(uses_);
    const IdRange<FinId> copies = builder_.draft().fins(made);
    for (std::size_t i = 0; i < fins_.size(); ++i) {
      link(fins_[i], copies[i]);
      if (const Trace& trace = source_.trace(fins_[i]); trace.uv)
        builder_.set_trace(copies[i], trace);
    }
    return made;
  }

  /// Adds a container. `member_image(member)` returns the copy of a member.
  template <class MemberImage>
  ContainerId add_container(ContainerId container, MemberImage member_image) {
    std::vector<Member> members;
    members.reserve(source_.members(container).size());
    for (const Member& member : source_.members(container)) members.push_back(member_image(member));
    return builder_.add_container(source_.kind(container), members);
  }

 private:
  template <Identifier I>
  I with_tolerance(I original, I made) {
    builder_.set_tolerance(made, source_.tolerance(original));
    return made;
  }

  void reverse_bounding_fins() {
    const auto bounds = [&](FinId fin) { return is_bounding(source_.orientation(fin)); };
    std::reverse(fins_.begin(), std::ranges::find_if_not(fins_, bounds));
  }

  const Source& source_;
  Builder& builder_;
  std::vector<FinId> fins_;
  std::vector<EdgeUse> uses_;
};

}  // namespace breptopo::detail
