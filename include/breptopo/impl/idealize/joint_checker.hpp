#pragma once

#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/impl/idealize/contacts.hpp>
#include <breptopo/impl/idealize/fragments.hpp>
#include <breptopo/impl/idealize/patch_intersections.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// Finds the edges, and for beams the vertices, that parts really share. It judges the joints from
/// the topology alone, and trusts nothing that was meant to make them.
class JointChecker {
 public:
  JointChecker(const Fragments& fragments, const ModelParts& parts,
               const std::vector<Patch>& patches)
      : body_(fragments.body), parts_(parts), depth_(parts.all.size()) {
    for (const Patch& patch : patches)
      depth_[patch.part] = std::max(depth_[patch.part], patch.depth());
    for (std::size_t i = 0; i < depth_.size(); ++i)
      if (parts.all[i].is_beam()) depth_[i] = beam_axis_of(parts.all[i], i).size;
    IdArray<VertexId, Owners> at_vertex(body_.vertices().size());
    for (const EdgeId edge : body_.edges()) {
      const Owners& owners = fragments.edge_owners[edge];
      add(owners, edge);
      for (const VertexId end : {body_.start(edge), body_.end(edge)})
        if (end) at_vertex[end].insert(owners.begin(), owners.end());
    }
    for (const VertexId vertex : body_.vertices()) {
      Owners& owners = at_vertex[vertex];
      for (const LoopId loop : body_.loops(vertex))
        owners.insert(fragments.face_owners[body_.face(loop)].begin(),
                      fragments.face_owners[body_.face(loop)].end());
      add(owners, vertex);
      if (owners.size() > 1) pinches_.emplace_back(body_.point(vertex), owners);
    }
  }

  /// Returns, for each part, the other parts and the entities that it shares with them.
  [[nodiscard]] const auto& shared() const { return shared_; }

  /// Returns whether the parts of a contact are joined. Two sheets must be joined at every corner
  /// of their contact, and others somewhere in it.
  [[nodiscard]] bool closes(const PartContact& contact) const {
    const std::size_t a = owner(contact.first);
    const std::size_t b = owner(contact.second);
    if (a == b) return true;
    // Mid-surfaces that meet at a slant do so up to this many depths from their contact.
    constexpr double max_distance = 3;
    const double reach = max_distance * (depth_[contact.first] + depth_[contact.second]);
    if (contact.is_overlap() || !parts_.all[contact.first].is_sheet() ||
        !parts_.all[contact.second].is_sheet()) {
      return are_joined(a, b, contact.box(), reach);
    }
    return std::ranges::all_of(
        contact.corners, [&](const Vec3& corner) { return are_joined(a, b, Box(corner), reach); });
  }

  /// Returns the cross-section of the overlap of two sheets that meet at only one point, or
  /// nothing. It serves as their interface.
  [[nodiscard]] std::optional<Patch> section_of(const PartContact& contact) const {
    // Sheets that cross at less than 30 degrees would give a long, thin section.
    constexpr double min_sine = 0.5;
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
      if (first.cross(second).norm() < min_sine) continue;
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

  /// Returns the kind of joint that was made at a contact.
  [[nodiscard]] Joint joint_of(const PartContact& contact) const {
    const ModelPart& a = parts_.all[contact.first];
    const ModelPart& b = parts_.all[contact.second];
    if (a.is_volume() || b.is_volume()) return Joint::volume;
    if (a.is_beam() || b.is_beam()) return Joint::beam;
    const Vec3 first = a.patch_near(contact.point).normal_near(contact.point);
    const Vec3 second = b.patch_near(contact.point).normal_near(contact.point);
    const double facing =
        std::max(std::abs(first.dot(contact.normal)), std::abs(second.dot(contact.normal)));
    // A contact within 45 degrees of the sheets lies on their sides, not on their rims.
    constexpr double lap_cosine = 0.7;
    if (first.cross(second).norm() < least_crossing)
      return contact.is_overlap() || facing > lap_cosine ? Joint::lap : Joint::butt;
    if (contact.faced) return Joint::rim_to_rim;
    const auto edge = nearest(contact.first, contact.second, contact.point).as<EdgeId>();
    // A contact that is nearly square to both sheets lies on both their rims.
    constexpr double rim_cosine = 0.1;
    if (!edge) return facing < rim_cosine ? Joint::rim_to_rim : Joint::corner;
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

  /// Returns the point of an edge or vertex that is nearest to a point.
  [[nodiscard]] Vec3 closest(Entity entity, const Vec3& point) const {
    const auto edge = entity.as<EdgeId>();
    if (!edge) return body_.point(entity.as<VertexId>());
    const Curve& curve = body_.curve(edge);
    return curve ? point_at(curve, parameter_of(curve, point, body_.interval(edge)))
                 : point_on(body_, edge, 0);
  }

  /// Returns the entities that two parts share, or null.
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

  /// Returns whether two parts share an entity within `reach` of a box.
  [[nodiscard]] bool share(std::size_t a, std::size_t b, const Box& box, double reach) const {
    const std::vector<Entity>* all = between(a, b);
    return all != nullptr && std::ranges::any_of(*all, [&](Entity entity) {
             return box.exteriorDistance(closest(entity, box.center())) <= reach;
           });
  }

  /// Returns whether two parts are joined near a box: directly or, as where three walls meet,
  /// through a third part.
  [[nodiscard]] bool are_joined(std::size_t a, std::size_t b, const Box& box, double reach) const {
    if (share(a, b, box, reach)) return true;
    const auto own = shared_.find(a);
    return own != shared_.end() && std::ranges::any_of(own->second, [&](const auto& entry) {
             return share(entry.first, b, box, reach) && share(a, entry.first, box, reach);
           });
  }

  const Body& body_;
  const ModelParts& parts_;
  std::vector<double> depth_;
  std::vector<std::pair<Vec3, Owners>> pinches_;  // the vertices of several parts
  std::map<std::size_t, std::map<std::size_t, std::vector<Entity>>> shared_;
};

}  // namespace breptopo::detail::idealizing
