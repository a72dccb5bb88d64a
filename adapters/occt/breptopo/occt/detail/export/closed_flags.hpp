#pragma once

#include <breptopo/occt/detail/seams/export_plan.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Works out the `Closed` flags of exported shells and wires.
class ClosedFlags {
 public:
  explicit ClosedFlags(const seams::ExportPlan& plan)
      : plan_(plan), body_(plan.wireframe().body()) {}

  /// Returns whether a shell uses each edge, or a wire each vertex, an even number of times.
  bool is_closed(ContainerId container) {
    odd_.resize(std::max(body_.edges().size(), body_.vertices().size()));
    const auto for_each_joint = [&](auto visit) {
      for (const Member& member : body_.members(container)) {
        if (!is_bounding(member.orientation)) continue;
        if (const auto edge = member.entity.as<EdgeId>();
            edge && body_.start(edge) && body_.end(edge)) {
          visit(body_.start(edge).index());
          visit(body_.end(edge).index());
        }
        const auto face = member.entity.as<FaceId>();
        for (const FinId fin : face ? body_.fins(face) : IdRange<FinId>()) {
          if (is_bounding(body_.orientation(fin)) && !body_.is_degenerate(body_.edge(fin)))
            visit(body_.edge(fin).index());
        }
      }
    };
    bool any = false;
    bool closed = true;
    for (const Member& member : body_.members(container)) {
      const auto face = member.entity.as<FaceId>();
      const auto edge = member.entity.as<EdgeId>();
      const seams::FaceForm* form = face ? plan_.form(face) : nullptr;
      any = any || form != nullptr || (edge && plan_.wireframe().find(edge) != nullptr);
      closed = closed && (form == nullptr || !form->has_new_rim);
    }
    for_each_joint([&](std::uint32_t joint) {
      odd_[joint] ^= 1U;
      any = true;
    });
    for_each_joint(
        [&](std::uint32_t joint) { closed = std::exchange(odd_[joint], 0) == 0 && closed; });
    return any && closed;
  }

 private:
  const seams::ExportPlan& plan_;
  const Body& body_;
  std::vector<std::uint8_t> odd_;
};

}  // namespace breptopo::occt::detail
