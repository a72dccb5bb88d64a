#pragma once

// The kernel cuts all sheets, wires and solids by each other. This finds what each piece stands
// for.

#include <breptopo/impl/idealize/bars.hpp>
#include <breptopo/impl/idealize/parts.hpp>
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
inline constexpr std::size_t any_volume = std::numeric_limits<std::size_t>::max();

struct Cells {
  Body body;
  IdArray<FaceId, std::optional<ShellSection>> shells = {};
  IdArray<EdgeId, std::optional<BeamSection>> beams = {};
  IdArray<FaceId, Owners> face_owners = {};  ///< empty for a face that is to go
  IdArray<EdgeId, Owners> edge_owners = {};  ///< with those of its faces
  /// Parts that came to lie on one face, although there is a gap between their materials.
  Owners forked = {};
};

inline bool is_solid(const Body& body, FaceId face, Side side) {
  return body.is_solid(body.region({face, side}));
}

/// `layers` are the bands of the patches on a face, each with its patch.
inline void lay_up(Cells& cells, FaceId face, std::vector<std::pair<Interval, const Patch*>> layers,
                   const Parts& parts) {
  Owners& owners = cells.face_owners[face];
  for (const auto& layer : layers) owners.insert(layer.second->part);
  const auto is_link = [](const auto& layer) { return layer.second->link; };
  const bool link = std::ranges::all_of(layers, is_link);
  if (!link) std::erase_if(layers, is_link);
  std::ranges::stable_sort(layers, {}, [](const auto& layer) { return layer.first.low; });
  Interval band = layers.front().first;
  std::size_t source = any_volume;
  for (const auto& [layer, patch] : layers) {
    if (layer.low > band.high + 10 * parts.tolerance)
      cells.forked.insert(owners.begin(), owners.end());
    band.high = std::max(band.high, layer.high);
    source = std::min(source, patch->part);
  }
  if (is_solid(cells.body, face, Side::back)) band.low = std::max(band.low, 0.0);
  if (is_solid(cells.body, face, Side::front)) band.high = std::min(band.high, 0.0);
  if (band.length() <= 10 * parts.tolerance) return;
  const double offset = std::abs(band.at(0.5)) > parts.tolerance ? band.at(0.5) : 0;
  cells.shells[face] = ShellSection{band.length(), offset, parts.all[source].id, link};
}

/// Fails if the faces do not add up to the patches.
inline Result<void> attribute_faces(Cells& cells, const std::vector<Patch>& patches,
                                    const Parts& parts) {
  const Body& body = cells.body;
  const PatchIndex index(patches);
  std::vector<double> found(patches.size());
  for (const FaceId face : body.faces()) {
    const Result<FaceDomain> domain = face_domain(body, face);
    if (!domain)
      return Error{ErrorCode::kernel_failure, "the kernel made a face that bounds no area"};
    const Vec2 inside = domain->interior_parameters();
    const Vec3 point = domain->point_at(inside);
    const Vec3 normal = domain->normal_at(inside);
    std::vector<std::pair<Interval, const Patch*>> layers;
    for (const std::size_t i : index.near(Box(point))) {
      const Patch& patch = patches[i];
      const Vec3 own = patch.local(point);
      const double sense = patch.normal(own.head<2>()).dot(normal);
      const Surface& surface = body.surface(face);
      const bool unlike = patch.is_flat() ? surface.get_if<Cylinder>() != nullptr
                                          : surface.get_if<Plane>() != nullptr;
      if (unlike || std::abs(own.z()) > 20 * parts.tolerance || std::abs(sense) < 0.9999 ||
          !patch.covers(own.head<2>(), 0))
        continue;
      found[i] += domain->area();
      const double middle = sense > 0 ? patch.offset : -patch.offset;
      layers.emplace_back(Interval{middle - patch.thickness / 2, middle + patch.thickness / 2},
                          &patch);
    }
    const bool behind = is_solid(body, face, Side::back);
    const bool ahead = is_solid(body, face, Side::front);
    if (behind && ahead) continue;
    if (!layers.empty()) lay_up(cells, face, std::move(layers), parts);
    if (behind || ahead) cells.face_owners[face].insert(any_volume);
    if (cells.face_owners[face].empty())
      return Error{ErrorCode::kernel_failure, "the kernel made a face that belongs to nothing"};
  }
  for (std::size_t i = 0; i < patches.size(); ++i) {
    if (std::abs(found[i] - patches[i].area()) > 1e-3 * patches[i].area())
      return Error{ErrorCode::kernel_failure,
                   "the kernel lost or doubled some of the mid-surface of " +
                       parts.all[patches[i].part].name()};
  }
  return {};
}

/// Fails if the edges do not add up to the bars.
inline Result<void> attribute_edges(Cells& cells, const std::vector<Bar>& bars,
                                    const Parts& parts) {
  const Body& body = cells.body;
  const double tolerance = 20 * parts.tolerance;
  std::vector<Box> boxes;
  for (const EdgeId edge : body.edges()) {
    boxes.emplace_back(point_on(body, edge, 0.5));
    for (const FinId fin : body.fins(edge)) {
      const Owners& owners = cells.face_owners[body.face(fin)];
      cells.edge_owners[edge].insert(owners.begin(), owners.end());
    }
  }
  const BoxTree<3> tree(boxes);
  for (const Bar& bar : bars) {
    const Box box = Box(bar.point(bar.span.low)).extend(bar.point(bar.span.high));
    double found = 0;
    tree.for_each(
        [&](const Box& other) { return other.exteriorDistance(box) <= tolerance; },
        [&](std::size_t index) {
          const EdgeId edge(index);
          for (const double share : {0.0, 0.5, 1.0})
            if ((bar.nearest(point_on(body, edge, share)) - point_on(body, edge, share)).norm() >
                tolerance)
              return;
          found += (point_on(body, edge, 1) - point_on(body, edge, 0)).norm();
          if (body.is_wire(edge) ? body.is_solid(body.region(body.shell(edge)))
                                 : cells.edge_owners[edge].empty())
            return;
          std::optional<BeamSection>& section = cells.beams[edge];
          if (section && !section->link && !bar.section.link) {
            cells.forked.insert(bar.part);
          } else if (!section || section->link) {
            section = bar.section;
          }
          cells.edge_owners[edge].insert(bar.part);
        });
    if (std::abs(found - bar.span.length()) > 1e-3 * bar.span.length() + tolerance)
      return Error{ErrorCode::kernel_failure,
                   "the kernel lost or doubled some of the axis of " + parts.all[bar.part].name()};
  }
  return {};
}

inline Result<Cells> cells_of(Body body, const std::vector<Patch>& patches,
                              const std::vector<Bar>& bars, const Parts& parts) {
  Cells cells{std::move(body)};
  cells.shells.resize(cells.body.faces().size());
  cells.face_owners.resize(cells.body.faces().size());
  cells.beams.resize(cells.body.edges().size());
  cells.edge_owners.resize(cells.body.edges().size());
  if (Result<void> done = attribute_faces(cells, patches, parts); !done) return done.error();
  if (Result<void> done = attribute_edges(cells, bars, parts); !done) return done.error();
  return cells;
}

}  // namespace breptopo::detail::idealizing
