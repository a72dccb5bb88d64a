#pragma once

#include <breptopo/json/detail/geometry_table.hpp>

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo::json::detail {

/// Writes the member "orientation", unless it has the usual value.
inline void put_orientation(TextWriter& out, Orientation orientation, Orientation usual) {
  if (orientation != usual) out.key("orientation").put(to_string(orientation));
}

/// Writes the members of a body's object. Whatever has its usual value is left out.
class BodyWriter {
 public:
  BodyWriter(const Body& body, GeometryWriter& geometry, TextWriter& out)
      : body_(body), geometry_(geometry), out_(out) {}

  void run() {
    for (const EdgeId edge : body_.edges()) geometry_.row(body_.curve(edge));
    for (const FinId fin : body_.fins()) geometry_.row(body_.trace(fin).uv);
    require_usable(body_);
    if (Access::tables(body_).marked_general) out_.key("general").put(true);
    out_.key("vertices").rows(body_.vertices(), [&](VertexId id) { put(id); });
    out_.key("edges").rows(body_.edges(), [&](EdgeId id) { put(id); });
    out_.key("faces").rows(body_.faces(), [&](FaceId id) { put(id); });
    out_.key("regions").rows(body_.regions(), [&](RegionId id) {
      if (body_.is_solid(id)) out_.key("solid").put(true);
      out_.key("shells").put_all(body_.shells(id));
    });
    out_.key("containers").rows(body_.containers(), [&](ContainerId id) {
      out_.key("kind").put(to_string(body_.kind(id)));
      put("members", body_.members(id));
    });
    put("roots", body_.roots());
  }

 private:
  void put_unless_null(std::string_view key, Identifier auto id) {
    if (id) out_.key(key).put(id);
  }
  void put_tolerance(double tolerance) {
    if (tolerance != usual_tolerance) out_.key("tolerance").put(tolerance);
  }

  void put(VertexId vertex) {
    out_.key("point").put(body_.point(vertex));
    put_tolerance(body_.tolerance(vertex));
    put_unless_null("shell", body_.shell(vertex));
  }

  void put(EdgeId edge) {
    put_unless_null("start", body_.start(edge));
    put_unless_null("end", body_.end(edge));
    put_unless_null("curve", geometry_.row(body_.curve(edge)));
    out_.key("interval").put(body_.interval(edge));
    put_tolerance(body_.tolerance(edge));
    if (body_.is_degenerate(edge)) out_.key("degenerate").put(true);
    put_unless_null("shell", body_.shell(edge));
    fins_.clear();
    for (const FinId fin : body_.fins(edge)) fins_.push_back(fin);
    if (!std::ranges::is_sorted(fins_)) out_.key("fins").put(fins_);
    if (body_.marks(edge).empty()) return;
    out_.key("marks").objects(body_.marks(edge), [&](const Mark& mark) {
      out_.key("vertex").put(mark.vertex);
      out_.key("parameter").put(mark.parameter);
      put_orientation(out_, mark.orientation, Orientation::internal);
    });
  }

  void put(FaceId face) {
    put_unless_null("surface", geometry_.row(body_.surface(face)));
    if (body_.is_reversed(face)) out_.key("reversed").put(true);
    put_tolerance(body_.tolerance(face));
    out_.key("shells").put_all(Access::tables(body_).faces[face].shells);
    out_.key("loops").objects(body_.loops(face), [&](LoopId id) { put(id); });
  }

  void put(LoopId loop) {
    if (body_.vertex(loop)) {
      out_.key("vertex").put(body_.vertex(loop));
      put_orientation(out_, body_.orientation(loop), Orientation::internal);
    }
    if (body_.fins(loop).empty()) return;
    std::vector<EdgeId> edges;
    std::string senses;
    bool traced = false;
    for (const FinId fin : body_.fins(loop)) {
      edges.push_back(body_.edge(fin));
      senses += sense_letters[static_cast<std::size_t>(body_.orientation(fin))];
      traced = traced || body_.trace(fin).uv;
    }
    out_.key("edges").put(edges);
    out_.key("senses").put(std::string_view(senses));
    if (!traced) return;
    out_.key("traces").objects(body_.fins(loop), [&](FinId fin) {
      if (!body_.trace(fin).uv) return;
      out_.key("curve").put(geometry_.row(body_.trace(fin).uv));
      out_.key("interval").put(body_.trace(fin).interval);
    });
  }

  void put(std::string_view key, std::span<const Member> members) {
    out_.key(key).objects(members, [&](const Member& member) {
      out_.key(to_string(member.entity.kind())).put(member.entity.index());
      put_orientation(out_, member.orientation, Orientation::forward);
    });
  }

  const Body& body_;
  GeometryWriter& geometry_;
  TextWriter& out_;
  std::vector<FinId> fins_;
};

}  // namespace breptopo::json::detail
