#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/medial/medial_branches.hpp>
#include <breptopo/detail/medial/medial_voronoi.hpp>
#include <breptopo/detail/numeric/minima.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/segment_intersection.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

BREPTOPO_INLINE double branch_length(const MedialBranch& branch) {
  if (branch.curve) return branch.curve->length();
  double sum = 0;
  for (std::size_t i = 1; i < branch.discs.size(); ++i)
    sum += distance(branch.discs[i - 1].center, branch.discs[i].center);
  return sum;
}

inline MedialDisc disc_between(const MedialDisc& a, const MedialDisc& b, double t) {
  return {a.center + t * (b.center - a.center), a.radius + t * (b.radius - a.radius)};
}

/// Returns the exact vertex for a node where the `incident` links meet.
inline MedialDisc exact_vertex(const MedialBoundary& boundary, const MedialSketch& sketch,
                               std::size_t node, const std::vector<std::size_t>& incident) {
  const MedialDisc& rough = sketch.nodes[node].disc;
  if (sketch.nodes[node].exact) return rough;
  std::vector<MedialSide> sides;
  for (const std::size_t link : incident)
    sides.insert(sides.end(), sketch.links[link].sides.begin(), sketch.links[link].sides.end());
  sort_unique(sides);
  const MedialDisc disc = boundary.refined(rough, sides);
  // A solution further away than the radius over this belongs to another vertex.
  constexpr double move_divisor = 2;
  return distance(disc.center, rough.center) <= rough.radius / move_divisor ? disc : rough;
}

/// Joins links with the same sides into branches. Only their ends are exact so far.
inline MedialAxis chained(const MedialBoundary& boundary, const MedialSketch& sketch) {
  std::vector<std::vector<std::size_t>> incident(sketch.nodes.size());
  for (std::size_t link = 0; link < sketch.links.size(); ++link)
    for (const std::size_t node : sketch.links[link].nodes) incident[node].push_back(link);

  MedialAxis axis;
  std::vector<std::size_t> vertex_of(sketch.nodes.size(), none);
  const auto add_vertex = [&](std::size_t node) {
    vertex_of[node] = axis.vertices.size();
    axis.vertices.push_back(exact_vertex(boundary, sketch, node, incident[node]));
  };
  std::vector<bool> used(sketch.links.size());
  const auto follow = [&](std::size_t node, std::size_t link) {
    MedialBranch branch{{vertex_of[node], none}, sketch.links[link].sides};
    branch.discs.push_back(axis.vertices[vertex_of[node]]);
    while (true) {
      used[link] = true;
      node = sketch.links[link].nodes[sketch.links[link].nodes[0] == node ? 1 : 0];
      if (vertex_of[node] != none) break;
      branch.discs.push_back(sketch.nodes[node].disc);
      link = incident[node][incident[node][0] == link ? 1 : 0];
    }
    branch.vertices[1] = vertex_of[node];
    branch.discs.push_back(axis.vertices[vertex_of[node]]);
    axis.branches.push_back(std::move(branch));
  };

  for (std::size_t node = 0; node < incident.size(); ++node) {
    const std::vector<std::size_t>& links = incident[node];
    const bool passed =
        links.size() == 2 && sketch.links[links[0]].sides == sketch.links[links[1]].sides;
    if (links.empty() ? sketch.links.empty() && axis.vertices.empty() : !passed) add_vertex(node);
  }
  for (std::size_t node = 0; node < incident.size(); ++node)
    for (const std::size_t link : incident[node])
      if (vertex_of[node] != none && !used[link]) follow(node, link);
  for (std::size_t link = 0; link < used.size(); ++link) {
    if (used[link]) continue;
    add_vertex(sketch.links[link].nodes[0]);  // a ring with no junction
    follow(sketch.links[link].nodes[0], link);
  }
  return axis;
}

/// Removes the branches that only rounding made: their exact ends coincide.
inline MedialAxis contracted(MedialAxis axis, double tolerance) {
  DisjointSets same(axis.vertices.size());
  std::erase_if(axis.branches, [&](const MedialBranch& branch) {
    const MedialDisc& start = branch.discs.front();
    if (distance(start.center, branch.discs.back().center) > tolerance ||
        branch_length(branch) > start.radius + tolerance)
      return false;
    same.join(branch.vertices[0], branch.vertices[1]);
    return true;
  });
  const DisjointSets::Numbering sets = std::move(same).number();
  std::vector<MedialDisc> vertices(sets.count);
  for (std::size_t v = 0; v < axis.vertices.size(); ++v)
    vertices[sets.set_of[v]] = axis.vertices[v];
  axis.vertices = std::move(vertices);
  for (MedialBranch& branch : axis.branches) {
    for (std::size_t& vertex : branch.vertices) vertex = sets.set_of[vertex];
    branch.discs.front() = axis.vertices[branch.vertices[0]];
    branch.discs.back() = axis.vertices[branch.vertices[1]];
  }
  return axis;
}

/// Returns whether the graph has a cycle for each hole, its discs touch their sides, and no long
/// line is left out.
inline bool fits_boundary(const MedialAxis& axis, const MedialBoundary& boundary,
                          std::size_t holes) {
  if (axis.branches.size() + 1 != axis.vertices.size() + holes) return false;
  std::vector<bool> touched(boundary.segments.size());
  const double size = boundary.box.diagonal().norm();
  // A wrong diagram misses by more than the radius over this. A rough vertex does not.
  constexpr double radius_divisor = 20;
  // This share of the contour's size covers the rounding to the grid.
  constexpr double grid_error = 1e-6;
  for (const MedialBranch& branch : axis.branches) {
    for (const MedialSide& side : branch.sides) {
      if (!side.corner) touched[side.segment] = true;
      for (const std::size_t vertex : branch.vertices) {
        const MedialDisc& disc = axis.vertices[vertex];
        const double gap = boundary.segments[side.segment].distance(disc.center) - disc.radius;
        if (!(std::abs(gap) <=
              disc.radius / radius_divisor + grid_error * size + boundary.tolerances.linear))
          return false;
      }
    }
  }
  // A line shorter than the size over this may rightly have no branch.
  constexpr double size_divisor = 100;
  for (std::size_t s = 0; s < touched.size(); ++s)
    if (!touched[s] && !boundary.segments[s].is_arc() &&
        boundary.segments[s].length() > size / size_divisor)
      return false;
  return true;
}

BREPTOPO_INLINE Result<MedialAxis> medial_topology(const MedialBoundary& boundary,
                                                   std::size_t holes) {
  // The angles are arbitrary. Each rounds the corners in another way.
  constexpr std::array grid_angles{0.0, 0.4, 1.1, 2.3};
  for (const double grid_angle : grid_angles) {
    const auto polygon = medial_polygon(boundary, grid_angle);
    if (!polygon) return polygon.error();
    const MedialSketch sketch = MedialSketcher(boundary, *polygon).sketch();
    MedialAxis axis = contracted(chained(boundary, sketch), boundary.tolerances.linear);
    if (!axis.vertices.empty() && fits_boundary(axis, boundary, holes)) return axis;
  }
  return Error{ErrorCode::invalid_geometry,
               "the contour has detail too fine for its medial axis to be found"};
}

BREPTOPO_INLINE std::optional<ContourSegment> exact_curve(const MedialBoundary& boundary,
                                                          const MedialBranch& branch) {
  const ContourSegment& a = boundary.segments[branch.sides[0].segment];
  const ContourSegment& b = boundary.segments[branch.sides[1].segment];
  auto curve = ContourSegment::line(branch.discs.front().center, branch.discs.back().center);
  if (branch.sides[0].corner != branch.sides[1].corner) return {};
  if (branch.sides[0].corner || (!a.is_arc() && !b.is_arc())) return curve;
  if (!concentric(a, b, boundary.tolerances.linear)) return {};
  curve.center = a.center;
  for (std::size_t i = 1; i < branch.discs.size(); ++i)
    curve.sweep +=
        angle_between(branch.discs[i - 1].center - a.center, branch.discs[i].center - a.center);
  if (branch.vertices[0] == branch.vertices[1]) curve.sweep = std::copysign(full_turn, curve.sweep);
  return curve;
}

BREPTOPO_INLINE std::vector<MedialDisc> exact_discs(const MedialBoundary& boundary,
                                                    const MedialBranch& branch) {
  const MedialDisc& first = branch.discs.front();
  const MedialDisc& last = branch.discs.back();
  if (branch.curve && !branch.curve->is_arc() && !branch.sides[0].corner) return {first, last};
  std::vector<MedialDisc> discs = {first};
  // An arc gets a disc about every five degrees.
  constexpr double discs_per_radian = 12;
  // More discs would follow a conic better, but each costs a solution.
  constexpr double discs_per_radius = 8;
  // This bounds the number of discs in one step, where the radius is tiny.
  constexpr double max_added = 15.0;
  // A disc nearer to its neighbour than the spacing over this adds nothing.
  constexpr double spacing_divisor = 3;
  if (branch.curve && branch.curve->is_arc()) {
    const int count = 2 + static_cast<int>(std::abs(branch.curve->sweep) * discs_per_radian);
    for (int k = 1; k < count; ++k)
      discs.push_back({branch.curve->point(1.0 * k / count), first.radius});
  } else {
    for (std::size_t i = 1; i < branch.discs.size(); ++i) {
      const MedialDisc& a = branch.discs[i - 1];
      const MedialDisc& b = branch.discs[i];
      const double spacing =
          std::max(std::min(a.radius, b.radius) / discs_per_radius, boundary.tolerances.linear);
      const int count =
          1 + static_cast<int>(std::min(distance(a.center, b.center) / spacing, max_added));
      for (int k = 1; k <= count; ++k) {
        const MedialDisc rough = disc_between(a, b, 1.0 * k / count);
        // An end has moved to its exact place, so a point very near may now lie beyond it.
        if (std::min(distance(rough.center, discs.back().center),
                     distance(rough.center, last.center)) > spacing / spacing_divisor)
          discs.push_back(boundary.refined(rough, branch.sides));
      }
    }
  }
  discs.push_back(last);
  return discs;
}

BREPTOPO_INLINE MedialDisc largest_disc(const MedialBoundary& boundary,
                                        const MedialBranch& branch) {
  const std::vector<MedialDisc>& discs = branch.discs;
  const std::size_t top = std::ranges::max_element(discs, {}, &MedialDisc::radius) - discs.begin();
  MedialDisc best = discs[top];
  const auto convex = [&](const MedialSide& s) {
    return !s.corner && boundary.segments[s.segment].sweep > 0;
  };
  if (branch.curve || std::ranges::none_of(branch.sides, convex)) return best;
  const bool ring = branch.vertices[0] == branch.vertices[1];
  const std::size_t last = discs.size() - 1;
  const std::size_t before_first = ring ? last - 1 : 0;
  // The radius is flat at its peak, so a rough position gives it closely.
  constexpr int search_steps = 20;
  ternary_search(
      discs[top > 0 ? top - 1 : before_first], discs[std::min(top + 1, last)], search_steps,
      [&](const MedialDisc& low, const MedialDisc& high, double share) {
        return boundary.refined(disc_between(low, high, share), branch.sides);
      },
      [&](const MedialDisc& left, const MedialDisc& right) {
        if (left.radius > best.radius) best = left;
        return !(left.radius < right.radius);
      });
  return best;
}

}  // namespace breptopo::detail::planar
