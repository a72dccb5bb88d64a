#pragma once

// The kernel cuts all sheets, wires and solids by each other. This finds what each piece stands
// for.

#include <breptopo/impl/idealize/beams.hpp>
#include <breptopo/impl/idealize/model_parts.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// The parts that an entity belongs to. All volumes count as one.
using Owners = std::set<std::size_t>;
/// The owner that stands for all volumes.
inline constexpr std::size_t any_volume = std::numeric_limits<std::size_t>::max();

/// The body that the kernel's `fragment` returns, with what each face and edge stands for.
struct Fragments {
  Body body;
  IdArray<FaceId, std::optional<ShellSection>> shells = {};
  IdArray<EdgeId, std::optional<BeamSection>> beams = {};
  /// The parts of each face. A face that is to be dropped has none.
  IdArray<FaceId, Owners> face_owners = {};
  /// The parts of each edge, with those of its faces.
  IdArray<EdgeId, Owners> edge_owners = {};
  /// Parts that came to lie on one face, although there is a gap between their materials.
  Owners forked = {};
};

/// The distance, in tolerances, by which a fragment may lie off its patch or beam. It is twice
/// `joint_slack`, since the kernel may move what was joined.
inline constexpr double fragment_slack = 2 * joint_slack;

/// The share of a patch's area or a beam's length that the fragments may miss. A larger error
/// means that a piece was lost or doubled.
inline constexpr double max_fragment_error = 1e-3;

inline bool is_solid(const Body& body, FaceId face, Side side) {
  return body.is_solid(body.region({face, side}));
}

/// Gives a face its owners and its section. `layers` are the patches on the face, each with the
/// heights of its material.
inline void assign_section(Fragments& fragments, FaceId face,
                           std::vector<std::pair<Interval, const Patch*>> layers,
                           const ModelParts& parts) {
  Owners& owners = fragments.face_owners[face];
  for (const auto& layer : layers) owners.insert(layer.second->part);
  const auto is_link = [](const auto& layer) { return layer.second->link; };
  const bool link = std::ranges::all_of(layers, is_link);
  if (!link) std::erase_if(layers, is_link);
  std::ranges::stable_sort(layers, {}, [](const auto& layer) { return layer.first.low; });
  Interval band = layers.front().first;
  std::size_t source = any_volume;
  for (const auto& [layer, patch] : layers) {
    if (layer.low > band.high + joint_slack * parts.tolerance)
      fragments.forked.insert(owners.begin(), owners.end());
    band.high = std::max(band.high, layer.high);
    source = std::min(source, patch->part);
  }
  if (is_solid(fragments.body, face, Side::back)) band.low = std::max(band.low, 0.0);
  if (is_solid(fragments.body, face, Side::front)) band.high = std::min(band.high, 0.0);
  if (band.length() <= joint_slack * parts.tolerance) return;
  const double offset = std::abs(band.at(0.5)) > parts.tolerance ? band.at(0.5) : 0;
  fragments.shells[face] = ShellSection{band.length(), offset, parts.all[source].id, link};
}

/// Finds the owners and the section of each face. Fails if the faces do not add up to the patches.
inline Result<void> attribute_faces(Fragments& fragments, const std::vector<Patch>& patches,
                                    const ModelParts& parts) {
  const Body& body = fragments.body;
  const PatchIndex index(patches);
  std::vector<double> found(patches.size());
  // A face on a patch has its normal to within a degree. A face that crosses it does not.
  constexpr double min_cosine = 0.9999;
  for (const FaceId face : body.faces()) {
    const Result<FaceDomain> domain = face_domain(body, face);
    if (!domain)
      return Error{ErrorCode::kernel_failure, "the kernel made a face that bounds no area"};
    const Vec2 inside = domain->interior_parameters();
    const Vec3 point = domain->point_at(inside);
    const Vec3 normal = domain->normal_at(inside);
    std::vector<std::pair<Interval, const Patch*>> layers;
    for (const std::size_t i : index.nearby(Box(point))) {
      const Patch& patch = patches[i];
      const Vec3 own = patch.local(point);
      const double sense = patch.normal(own.head<2>()).dot(normal);
      const Surface& surface = body.surface(face);
      const bool unlike = patch.is_flat() ? surface.get_if<Cylinder>() != nullptr
                                          : surface.get_if<Plane>() != nullptr;
      if (unlike || std::abs(own.z()) > fragment_slack * parts.tolerance ||
          std::abs(sense) < min_cosine || !patch.covers(own.head<2>(), 0))
        continue;
      found[i] += domain->area();
      const double middle = sense > 0 ? patch.offset : -patch.offset;
      layers.emplace_back(Interval{middle - patch.thickness / 2, middle + patch.thickness / 2},
                          &patch);
    }
    const bool behind = is_solid(body, face, Side::back);
    const bool ahead = is_solid(body, face, Side::front);
    if (behind && ahead) continue;
    if (!layers.empty()) assign_section(fragments, face, std::move(layers), parts);
    if (behind || ahead) fragments.face_owners[face].insert(any_volume);
    if (fragments.face_owners[face].empty())
      return Error{ErrorCode::kernel_failure, "the kernel made a face that belongs to nothing"};
  }
  for (std::size_t i = 0; i < patches.size(); ++i) {
    if (std::abs(found[i] - patches[i].area()) > max_fragment_error * patches[i].area())
      return Error{ErrorCode::kernel_failure,
                   "the kernel lost or doubled some of the mid-surface of " +
                       parts.all[patches[i].part].name()};
  }
  return {};
}

/// Finds the owners and the section of each edge. Fails if the edges do not add up to the beams.
inline Result<void> attribute_edges(Fragments& fragments, const std::vector<BeamAxis>& beams,
                                    const ModelParts& parts) {
  const Body& body = fragments.body;
  const double tolerance = fragment_slack * parts.tolerance;
  std::vector<Box> boxes;
  for (const EdgeId edge : body.edges()) {
    boxes.emplace_back(point_on(body, edge, 0.5));
    for (const FinId fin : body.fins(edge)) {
      const Owners& owners = fragments.face_owners[body.face(fin)];
      fragments.edge_owners[edge].insert(owners.begin(), owners.end());
    }
  }
  const BoxTree<3> tree(boxes);
  for (const BeamAxis& beam : beams) {
    const Box box = Box(beam.point(beam.span.low)).extend(beam.point(beam.span.high));
    double found = 0;
    tree.for_each(
        [&](const Box& other) { return other.exteriorDistance(box) <= tolerance; },
        [&](std::size_t index) {
          const EdgeId edge(index);
          for (const double share : {0.0, 0.5, 1.0})
            if ((beam.nearest(point_on(body, edge, share)) - point_on(body, edge, share)).norm() >
                tolerance)
              return;
          found += (point_on(body, edge, 1) - point_on(body, edge, 0)).norm();
          if (body.is_wire(edge) ? body.is_solid(body.region(body.shell(edge)))
                                 : fragments.edge_owners[edge].empty())
            return;
          std::optional<BeamSection>& section = fragments.beams[edge];
          if (section && !section->link && !beam.section.link) {
            fragments.forked.insert(beam.part);
          } else if (!section || section->link) {
            section = beam.section;
          }
          fragments.edge_owners[edge].insert(beam.part);
        });
    if (std::abs(found - beam.span.length()) > max_fragment_error * beam.span.length() + tolerance)
      return Error{ErrorCode::kernel_failure,
                   "the kernel lost or doubled some of the axis of " + parts.all[beam.part].name()};
  }
  return {};
}

/// Returns a fragmented body with the owners and sections of its faces and edges.
inline Result<Fragments> fragments_of(Body body, const std::vector<Patch>& patches,
                                      const std::vector<BeamAxis>& beams, const ModelParts& parts) {
  Fragments fragments{std::move(body)};
  fragments.shells.resize(fragments.body.faces().size());
  fragments.face_owners.resize(fragments.body.faces().size());
  fragments.beams.resize(fragments.body.edges().size());
  fragments.edge_owners.resize(fragments.body.edges().size());
  if (Result<void> done = attribute_faces(fragments, patches, parts); !done) return done.error();
  if (Result<void> done = attribute_edges(fragments, beams, parts); !done) return done.error();
  return fragments;
}

}  // namespace breptopo::detail::idealizing
