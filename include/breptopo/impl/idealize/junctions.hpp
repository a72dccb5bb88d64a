#pragma once

#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/impl/idealize/cells.hpp>
#include <breptopo/impl/idealize/contacts.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// The edges, and for beams the vertices, that parts really share. It judges the joints from the
/// topology alone, and trusts nothing that was meant to make them.
class Junctions {
 public:
  Junctions(const Cells& cells, const Parts& parts, const std::vector<Patch>& patches)
      : body_(cells.body), parts_(parts), depth_(parts.all.size()) {
    for (const Patch& patch : patches)
      depth_[patch.part] = std::max(depth_[patch.part], patch.depth());
    for (std::size_t i = 0; i < depth_.size(); ++i)
      if (parts.all[i].is_beam()) depth_[i] = bar_of(parts.all[i], i).size;
    IdArray<VertexId, Owners> at_vertex(body_.vertices().size());
    for (const EdgeId edge : body_.edges()) {
      const Owners& owners = cells.edge_owners[edge];
      add(owners, edge);
      for (const VertexId end : {body_.start(edge), body_.end(edge)})
        if (end) at_vertex[end].insert(owners.begin(), owners.end());
    }
    for (const VertexId vertex : body_.vertices()) {
      Owners& owners = at_vertex[vertex];
      for (const LoopId loop : body_.loops(vertex))
        owners.insert(cells.face_owners[body_.face(loop)].begin(),
                      cells.face_owners[body_.face(loop)].end());
      add(owners, vertex);
      if (owners.size() > 1) pinches_.emplace_back(body_.point(vertex), owners);
    }
  }

  /// For each part, those that it shares something with.
  [[nodiscard]] const auto& shared() const { return shared_; }

  /// Two sheets must be joined at every corner of their contact, and others somewhere in it.
  [[nodiscard]] bool closes(const Contact& contact) const {
    const std::size_t a = owner(contact.first);
    const std::size_t b = owner(contact.second);
    if (a == b) return true;
    const double reach = 3 * (depth_[contact.first] + depth_[contact.second]);
    if (contact.is_overlap() || !parts_.all[contact.first].is_sheet() ||
        !parts_.all[contact.second].is_sheet()) {
      return are_joined(a, b, contact.box(), reach);
    }
    return std::ranges::all_of(
        contact.corners, [&](const Vec3& corner) { return are_joined(a, b, Box(corner), reach); });
  }

  /// Two sheets that overlap may still meet at only one point. This is the cross-section of their
  /// overlap there, which serves as an interface.
  [[nodiscard]] std::optional<Patch> section_of(const Contact& contact) const {
    for (const auto& pinch : pinches_) {
      const Vec3& point = pinch.first;
      const Owners& owners = pinch.second;
      if (!owners.contains(contact.first) || !owners.contains(contact.second) ||
          contact.box().exteriorDistance(point) > depth_[contact.first] + depth_[contact.second])
        continue;
      const Patch& a = parts_.all[contact.first].patch_near(point);
      const Patch& b = parts_.all[contact.second].patch_near(point);
      const Vec3 first = a.normal_near(point);
      const Vec3 second = b.normal_near(point);
      if (first.cross(second).norm() < 0.5) continue;
      const Frame frame = Frame::about(point, first.cross(second), first);
      const auto corner = [&](double side_a, double side_b) {
        const double x = a.offset + side_a * a.thickness / 2 - a.local(point).z();
        const double height = b.offset + side_b * b.thickness / 2 - b.local(point).z();
        return Vec2(x, (height - x * second.dot(frame.x)) / second.dot(frame.y));
      };
      return Patch{frame,
                   {polygon_contour({corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)})}};
    }
    return std::nullopt;
  }

  [[nodiscard]] Joint joint_of(const Contact& contact) const {
    const Part& a = parts_.all[contact.first];
    const Part& b = parts_.all[contact.second];
    if (a.is_volume() || b.is_volume()) return Joint::volume;
    if (a.is_beam() || b.is_beam()) return Joint::beam;
    const Vec3 first = a.patch_near(contact.point).normal_near(contact.point);
    const Vec3 second = b.patch_near(contact.point).normal_near(contact.point);
    const double facing =
        std::max(std::abs(first.dot(contact.normal)), std::abs(second.dot(contact.normal)));
    if (first.cross(second).norm() < 0.1)
      return contact.is_overlap() || facing > 0.7 ? Joint::lap : Joint::butt;
    if (contact.faced) return Joint::rim_to_rim;
    const auto edge = nearest(contact.first, contact.second, contact.point).as<EdgeId>();
    if (!edge) return facing < 0.1 ? Joint::rim_to_rim : Joint::corner;
    int faces = 0;
    for (const FinId fin : body_.fins(edge)) faces += is_bounding(body_.orientation(fin)) ? 1 : 2;
    return faces > 2 ? Joint::tee : Joint::corner;
  }

 private:
  [[nodiscard]] std::size_t owner(std::size_t part) const {
    return parts_.all[part].is_volume() ? any_volume : part;
  }

  void add(const Owners& owners, Entity entity) {
    const auto is_beam = [&](std::size_t part) {
      return part != any_volume && parts_.all[part].is_beam();
    };
    for (const std::size_t a : owners)
      for (const std::size_t b : owners)
        if (a != b && (entity.as<EdgeId>() || is_beam(a) || is_beam(b)))
          shared_[a][b].push_back(entity);
  }

  [[nodiscard]] Vec3 closest(Entity entity, const Vec3& point) const {
    const auto edge = entity.as<EdgeId>();
    if (!edge) return body_.point(entity.as<VertexId>());
    const Curve& curve = body_.curve(edge);
    return curve ? point_at(curve, parameter_of(curve, point, body_.interval(edge)))
                 : point_on(body_, edge, 0);
  }

  [[nodiscard]] const std::vector<Entity>* between(std::size_t a, std::size_t b) const {
    const auto own = shared_.find(a);
    return own != shared_.end() && own->second.contains(b) ? &own->second.at(b) : nullptr;
  }

  [[nodiscard]] Entity nearest(std::size_t a, std::size_t b, const Vec3& point) const {
    const std::vector<Entity>* all = between(a, b);
    if (all == nullptr) return {};
    return std::ranges::min(*all, {},
                            [&](Entity entity) { return (closest(entity, point) - point).norm(); });
  }

  [[nodiscard]] bool share(std::size_t a, std::size_t b, const Box& box, double reach) const {
    const std::vector<Entity>* all = between(a, b);
    return all != nullptr && std::ranges::any_of(*all, [&](Entity entity) {
             return box.exteriorDistance(closest(entity, box.center())) <= reach;
           });
  }

  /// Directly or, as where three walls meet, through a third part that both join there.
  [[nodiscard]] bool are_joined(std::size_t a, std::size_t b, const Box& box, double reach) const {
    if (share(a, b, box, reach)) return true;
    const auto own = shared_.find(a);
    return own != shared_.end() && std::ranges::any_of(own->second, [&](const auto& entry) {
             return share(entry.first, b, box, reach) && share(a, entry.first, box, reach);
           });
  }

  const Body& body_;
  const Parts& parts_;
  std::vector<double> depth_;
  std::vector<std::pair<Vec3, Owners>> pinches_;  // the vertices of several parts
  std::map<std::size_t, std::map<std::size_t, std::vector<Entity>>> shared_;
};

}  // namespace breptopo::detail::idealizing
