#pragma once

#include <breptopo/impl/decompose/candidates.hpp>
#include <breptopo/impl/decompose/section_sweeper.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A direction of extrusion, and the faces that suggest it.
struct SearchDirection {
  Vec3 direction;
  double area = 0;
  std::vector<FaceId> faces = {};
};

/// Finds the visible extrusions of a solid: first those that show a base, and then, for the faces
/// that are still unexplained, those that show only lateral faces.
class ExtrusionSearch {
 public:
  ExtrusionSearch(const SampledSolid& solid, Candidates& found, BudgetTracker& budget)
      : solid_(solid), found_(found), budget_(budget), by_area_(solid.boundary) {
    std::ranges::stable_sort(by_area_, std::greater(),
                             [&](FaceId face) { return solid.faces[face].area; });
    for (const FaceId face : by_area_)
      if (solid.faces[face].plane() != nullptr) note(normals_, solid.faces[face].normal, face);
    std::ranges::stable_sort(normals_, std::greater(), &SearchDirection::area);
  }

  void run() {
    // The many small slopes of a large part are nearly always lateral faces of known extrusions.
    constexpr std::size_t main_directions = 6;
    // A solid with no more faces is searched in every direction, since that takes little time.
    constexpr std::size_t few_faces = 150;
    const bool thorough = solid_.boundary.size() <= few_faces;
    // The search from bases is about this share of the stage's work.
    constexpr double base_share = 0.8;
    for (std::size_t i = 0; i < normals_.size() && budget_.proceed(); ++i) {
      budget_.advance(base_share * static_cast<double>(i) / static_cast<double>(normals_.size()));
      const bool all = thorough || i < main_directions;
      for (const double sense : {1.0, -1.0}) look(normals_[i], sense, FaceRole::lower_base, all);
      if (i + 1 == main_directions && !thorough) look_along_laterals(true);
    }
    look_along_laterals(false);
  }

  [[nodiscard]] bool explains_all() const {
    return std::ranges::all_of(solid_.boundary, [&](FaceId face) { return found_.explains(face); });
  }

  /// Looks for extrusions that end where a lateral face first meets a large sloping or curved face.
  /// They show no base there, but take most of what would otherwise remain.
  void look_between_slopes() {
    // Only the largest faces and their main directions are worth the cross-sections.
    constexpr std::size_t most_slopes = 24;
    constexpr std::size_t most_directions = 4;
    std::vector<FaceId> slopes;
    std::vector<SearchDirection> entries;
    for (const FaceId face : by_area_) {
      if (found_.explains(face)) continue;
      if (slopes.size() < most_slopes) slopes.push_back(face);
      for (const Vec3& direction : rulings(solid_, face)) note(entries, direction, face);
    }
    std::ranges::stable_sort(entries, std::greater(), &SearchDirection::area);
    entries.resize(std::min(entries.size(), most_directions));
    for (const SearchDirection& entry : entries) {
      const AxialView view(solid_, frame_for(entry.direction));
      SectionSweeper sweeper(view, budget_);
      for (const Level& start : joined_levels(sweeper.stop_at(slopes), view.tolerance))
        for (Extrusion& extrusion : sweeper.rise(start)) found_.add(std::move(extrusion));
    }
  }

  /// Looks for extrusions through a piece that is left over, from end to end along its edges.
  void look_through(const SampledSolid& piece) {
    std::vector<SearchDirection> entries;
    for (const FaceId face : piece.boundary) {
      if (piece.faces[face].plane() != nullptr) note(entries, piece.faces[face].normal, {});
      for (const Vec3& direction : rulings(piece, face)) note(entries, direction, {});
    }
    // A small piece can have many directions, and each costs two views.
    constexpr std::size_t most_directions = 12;
    entries.resize(std::min<std::size_t>(entries.size(), most_directions));
    for (const SearchDirection& entry : entries) {
      const AxialView view(solid_, frame_for(entry.direction));
      const AxialView own(piece, view.frame);
      Box box;
      Level start;
      for (const FaceId face : piece.boundary) {
        box.extend(own.boxes[face]);
        for (const Vec3& probe : piece.faces[face].probes) start.probes.push_back(view.flat(probe));
      }
      start.height = box.min().z();
      for (Extrusion& extrusion : SectionSweeper(view, budget_).span(start, box.max().z()))
        found_.add(std::move(extrusion));
    }
  }

 private:
  /// Adds a face, if it is not null, to the entry of a direction. The entry is made if it is new.
  void note(std::vector<SearchDirection>& entries, const Vec3& direction, FaceId face) const {
    auto known = std::ranges::find_if(entries, [&](const SearchDirection& other) {
      return are_parallel(other.direction, direction);
    });
    if (known == entries.end()) known = entries.insert(known, {direction});
    if (!face || (!known->faces.empty() && known->faces.back() == face)) return;
    known->faces.push_back(face);
    known->area += solid_.faces[face].area;
  }

  /// Returns the directions along which a face could be a lateral face.
  static std::vector<Vec3> rulings(const SampledSolid& solid, FaceId id) {
    const SampledFace& face = solid.faces[id];
    if (face.cylinder() != nullptr) return {face.cylinder()->frame.z};
    std::vector<Vec3> directions;
    if (face.plane() == nullptr) return directions;
    for (const FinId fin : solid.body.fins(id)) {
      const EdgeId edge = solid.body.edge(fin);
      const SampledEdge& sampled = solid.edges[edge];
      if (sampled.straight && solid.maximal.maximal(edge))
        directions.push_back(
            (sampled.points.back().point - sampled.points.front().point).normalized());
    }
    return directions;
  }

  /// Looks for extrusions that have an unexplained face as a lateral face.
  void look_along_laterals(bool main_only) {
    std::vector<SearchDirection> entries;
    for (const SearchDirection& normal : normals_) entries.push_back({normal.direction});
    for (const FaceId face : by_area_) {
      if (found_.explains(face)) continue;
      for (const Vec3& direction : rulings(solid_, face)) note(entries, direction, face);
    }
    std::ranges::stable_sort(entries, std::greater(), &SearchDirection::area);
    // Most parts have three main directions.
    constexpr std::size_t main_count = 3;
    if (main_only) entries.resize(std::min<std::size_t>(entries.size(), main_count));
    for (const SearchDirection& entry : entries)
      if (budget_.proceed()) look(entry, 1, FaceRole::lateral, false);
  }

  /// Returns a frame round a direction. Its x follows the solid's main planes, so that boxes in it
  /// are tight however the solid stands.
  [[nodiscard]] Frame frame_for(const Vec3& direction) const {
    const Vec3& origin = solid_.faces[by_area_.front()].middle;
    // A normal that is nearly along the direction would give a poor x axis.
    constexpr double max_cosine = 0.99;
    for (const SearchDirection& other : normals_)
      if (std::abs(other.direction.dot(direction)) < max_cosine)
        return Frame::about(origin, direction, other.direction);
    return Frame::about(origin, direction);
  }

  /// Looks for extrusions that start from the faces of a direction that have a role. Explained
  /// faces are passed over unless `all`.
  void look(const SearchDirection& entry, double sense, FaceRole role, bool all) {
    std::vector<FaceId> seeds = entry.faces;
    std::erase_if(seeds, [&](FaceId face) {
      return (!all && found_.explains(face)) ||
             (role == FaceRole::lower_base &&
              sense * solid_.faces[face].normal.dot(entry.direction) > 0);
    });
    if (seeds.empty()) return;
    const AxialView view(solid_, frame_for(sense * entry.direction));
    SectionSweeper sweeper(view, budget_);
    std::vector<Level> starts;
    for (const FaceId face : seeds)
      if (view.roles[face] == role) starts.push_back(sweeper.start_of(face));
    for (const Level& start : joined_levels(std::move(starts), view.tolerance))
      for (Extrusion& extrusion : sweeper.rise(start)) found_.add(std::move(extrusion));
  }

  const SampledSolid& solid_;
  Candidates& found_;
  BudgetTracker& budget_;
  std::vector<FaceId> by_area_;
  std::vector<SearchDirection> normals_;
};

}  // namespace breptopo::detail::construction
