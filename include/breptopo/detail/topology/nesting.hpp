#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/topology/side_sets.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// Gives each side set its region.
///
/// Faces joined through edges form a cluster. One side set of each cluster faces away from it, and
/// each of the others encloses a finite region. The outward side set belongs to the smallest region
/// that encloses the cluster. Geometry is asked only where topology leaves a choice.
class Nesting {
 public:
  /// Nests the side sets. With `trust_declared`, a lone cluster is taken not to be inside out.
  Nesting(const Topology& body, const SideSets& side_sets, SpatialQueries& queries,
          bool trust_declared)
      : body_(body), side_sets_(side_sets), queries_(queries), regions_(side_sets.all.size()) {
    find_clusters();
    const std::vector<SideSetId> around = nest_as_known();
    if (around.empty()) {
      outward_ = {};
      const bool trust = trust_declared && clusters_.size() == 1;
      for (const ClusterId cluster : clusters_.ids())
        outward_.push_back(find_outward(cluster, trust));
    }

    enclosing_.push_back({});
    for (const SideSetId set : side_sets.all.ids()) {
      if (!is_outward(set)) regions_[set] = enclosing_.push_back(set);
    }
    for (const SideSetId set : outward_) {
      if (around.empty()) {
        regions_[set] = region_around(set);
      } else {
        const SideSetId enclosing = around[cluster(set).index()];
        regions_[set] = enclosing ? regions_[enclosing] : infinite_region;
      }
    }
    if (around.empty()) break_cycles();
  }

  [[nodiscard]] IdRange<RegionId> regions() const { return enclosing_.ids(); }
  /// Returns the region that a side set looks into.
  [[nodiscard]] RegionId region(SideSetId set) const { return regions_[set]; }
  /// Returns the side set that encloses a region, or null for the infinite region.
  [[nodiscard]] SideSetId enclosing_set(RegionId region) const { return enclosing_[region]; }

  /// Returns the region that holds a wire-frame edge or an acorn vertex.
  RegionId region_holding(Entity entity) {
    return enclosing_.size() == 1 ? infinite_region
                                  : cast_ray({&entity, 1}, {}).value_or(infinite_region);
  }

 private:
  using ClusterId = Id<struct ClusterTag>;

  void find_clusters() {
    DisjointSets sets(side_sets_.all.size());
    if (side_sets_.all.size() > 1) {
      for (const FaceId face : body_.faces()) {
        sets.join(side_sets_[{face, Side::back}].index(), side_sets_[{face, Side::front}].index());
      }
    }
    DisjointSets::Numbering numbering = std::move(sets).number();
    cluster_of_ = std::move(numbering.set_of);
    clusters_ = IdLists<ClusterId, SideSetId>::gather(numbering.count, [&](auto add) {
      for (const SideSetId set : side_sets_.all.ids()) add(cluster(set), set);
    });
  }

  [[nodiscard]] ClusterId cluster(SideSetId set) const {
    return ClusterId(cluster_of_[set.index()]);
  }
  [[nodiscard]] bool is_outward(SideSetId set) const { return outward_[cluster(set)] == set; }
  [[nodiscard]] SolidSides::Owner owner(SideSetId set) const { return side_sets_.all[set].owner; }

  /// Sets the outward side sets from the known regions, and returns the side set that encloses each
  /// cluster. The regions and the clusters between them must form a tree whose root is the infinite
  /// region. Returns an empty list if no such tree is known.
  std::vector<SideSetId> nest_as_known() {
    const std::span<const std::uint32_t> known = queries_.known_regions();
    if (known.empty()) return {};
    const auto label = [&](SideSetId set) {
      return RegionId(known[side_index(side_sets_.all[set].first_side)]);
    };
    const auto facing =
        IdLists<RegionId, SideSetId>::gather(std::ranges::max(known) + 1, [&](auto add) {
          for (const SideSetId set : side_sets_.all.ids()) add(label(set), set);
        });
    outward_.resize(clusters_.size());
    std::vector<SideSetId> around(clusters_.size());
    std::vector<SideSetId> pending{SideSetId()};
    while (!pending.empty()) {
      const SideSetId enclosing = pending.back();
      pending.pop_back();
      for (const SideSetId set : facing[enclosing ? label(enclosing) : infinite_region]) {
        if (set == enclosing) continue;
        if (std::exchange(outward_[cluster(set)], set)) return {};
        around[cluster(set).index()] = enclosing;
        for (const SideSetId inner : clusters_[cluster(set)]) {
          if (inner != set) pending.push_back(inner);
        }
      }
    }
    if (std::ranges::find(outward_, SideSetId()) != outward_.end()) return {};
    return around;
  }

  /// Moves clusters to the infinite region until none lies within itself. Clusters that coincide or
  /// cross may each seem to lie in the other. A declared cavity stays.
  void break_cycles() {
    DisjointSets nested(clusters_.size());
    for (const bool declared : {true, false}) {
      for (const SideSetId set : outward_) {
        const SideSetId enclosing = enclosing_[regions_[set]];
        if (!enclosing || (owner(set) != 0) != declared) continue;
        if (!nested.join(cluster(set).index(), cluster(enclosing).index()))
          regions_[set] = infinite_region;
      }
    }
  }

  /// Computes the volumes of all side sets.
  void measure(bool exact) {
    volumes_ = IdArray<SideSetId, VolumeEstimate>(side_sets_.all.size());
    IdArray<ClusterId, FaceId> anchors(clusters_.size());  // a distant origin would lose digits
    for (const FaceId face : body_.faces()) {
      const SideSetId behind = side_sets_[{face, Side::back}];
      const SideSetId ahead = side_sets_[{face, Side::front}];
      if (behind == ahead) continue;
      FaceId& anchor = anchors[cluster(behind)];
      if (!anchor) anchor = face;
      const VolumeEstimate term = queries_.volume_term(face, anchor, exact);
      volumes_[behind].value += term.value;
      volumes_[ahead].value -= term.value;
      for (const SideSetId set : {behind, ahead}) volumes_[set].error += term.error;
    }
    largest_volume_ = 0;
    for (const VolumeEstimate& each : volumes_)
      largest_volume_ = std::max(largest_volume_, each.value);
  }

  /// Returns the volume that a side set looks into: negative for an outward one, and NaN if
  /// unknown. It is exact only where its sign would be in doubt.
  double volume(SideSetId set) {
    if (volumes_.empty()) {
      measure(false);
      const auto in_doubt = [](const VolumeEstimate& each) {
        return std::abs(each.value) < each.error;
      };
      if (std::ranges::any_of(volumes_, in_doubt)) measure(true);
    }
    return volumes_[set].value;
  }

  bool is_smaller(SideSetId a, SideSetId b) {
    const double excess = std::abs(volume(a) - volume(b));
    if (excess < volumes_[a].error + volumes_[b].error) measure(true);
    return volume(a) < volume(b);
  }

  /// Returns whether a side set may be large enough to enclose the cluster of `outward`. Where
  /// solids overlap, a ray from the larger may start within the smaller.
  bool has_room_for(SideSetId set, SideSetId outward) {
    const double room = volume(set) + volume(outward);
    return !(room < -volumes_[set].error - volumes_[outward].error);
  }

  std::span<const Entity> faces(ClusterId id) {
    if (cluster_faces_.empty()) {
      cluster_faces_ = IdLists<ClusterId, Entity>::gather(clusters_.size(), [&](auto add) {
        for (const FaceId face : body_.faces()) add(cluster(side_sets_[{face, Side::back}]), face);
      });
    }
    return cluster_faces_[id];
  }

  /// Returns whether a cluster is a crack: doubled faces with no volume between them.
  bool is_crack(ClusterId id) {
    // A cluster above this share of the largest volume is no crack, which spares measuring areas.
    constexpr double max_crack_share = 1e-6;
    const double size = std::abs(volume(clusters_[id].front()));
    if (clusters_[id].size() != 2 || !(size < max_crack_share * largest_volume_)) return false;
    double slack = 0;
    for (const Entity face : faces(id)) slack += queries_.volume_slack(face.as<FaceId>());
    return size <= slack;
  }

  /// Returns the side set that faces away from a cluster.
  SideSetId find_outward(ClusterId cluster, bool trust_declared) {
    const std::span<const SideSetId> side_sets = clusters_[cluster];
    if (side_sets.size() == 1) return side_sets.front();
    const auto is_free = [&](SideSetId set) { return owner(set) == 0; };
    if (trust_declared && std::ranges::count_if(side_sets, is_free) == 1) {
      return *std::ranges::find_if(side_sets, is_free);
    }
    if (std::ranges::count_if(side_sets, is_free) == 1 && is_crack(cluster)) {
      return *std::ranges::find_if_not(side_sets, is_free);  // the material can only be round it
    }
    const bool measured =
        std::ranges::none_of(side_sets, [&](SideSetId set) { return std::isnan(volume(set)); });
    const SideSetId outward =
        measured
            ? *std::ranges::min_element(side_sets, {}, [&](SideSetId set) { return volume(set); })
            : guess_outward(side_sets);
    for (const SideSetId set : side_sets) {
      if (set != outward && owner(set) != 0) first_set_of_owner_.try_emplace(owner(set), set);
    }
    return outward;
  }

  /// Returns the likely outward side set where there is no geometry. A solid's first shell is taken
  /// as its outer one, and fronts as facing outward.
  [[nodiscard]] SideSetId guess_outward(std::span<const SideSetId> side_sets) const {
    return *std::ranges::min_element(side_sets, {}, [&](SideSetId set) {
      if (first_set_of_owner_.contains(owner(set))) return 0;
      if (owner(set) != 0) return 3;
      return side_sets_.all[set].first_side.side == Side::front ? 1 : 2;
    });
  }

  /// Returns the region that holds the cluster of an outward side set.
  RegionId region_around(SideSetId outward) {
    const ClusterId own = cluster(outward);
    if (enclosing_.size() == clusters_[own].size()) return infinite_region;  // no other encloses
    const std::optional<RegionId> found = cast_ray(faces(own), own);
    // Where geometry fails, or puts a cavity outside its solid, the declaration stands. But the
    // outer shell of a solid that is inside out is no cavity of its inner one.
    const auto declared = first_set_of_owner_.find(owner(outward));
    if (declared != first_set_of_owner_.end() &&
        found.value_or(infinite_region) == infinite_region &&
        !(volume(declared->second) < -volume(outward))) {
      return regions_[declared->second];
    }
    return found.value_or(infinite_region);
  }

  /// Returns the smallest region whose enclosing side set a ray crosses an odd number of times, or
  /// nothing if the geometry cannot tell.
  std::optional<RegionId> cast_ray(std::span<const Entity> from, ClusterId own) {
    const auto is_ignored = [&](FaceId face) {
      const SideSetId behind = side_sets_[{face, Side::back}];
      return behind == side_sets_[{face, Side::front}] || cluster(behind) == own;
    };
    const auto crossed = queries_.crossings(from, is_ignored);
    if (!crossed) return std::nullopt;
    std::vector<SideSetId> side_sets;
    for (const FaceId face : *crossed) {
      side_sets.insert(side_sets.end(),
                       {side_sets_[{face, Side::back}], side_sets_[{face, Side::front}]});
    }
    sort_ascending(side_sets);
    SideSetId smallest;
    for (auto run = side_sets.begin(); run != side_sets.end();) {
      const SideSetId set = *run;
      const auto end = std::upper_bound(run, side_sets.end(), set);
      const bool encloses = (end - std::exchange(run, end)) % 2 == 1 && !is_outward(set) &&
                            (!own || has_room_for(set, outward_[own]));
      if (encloses && (!smallest || is_smaller(set, smallest))) smallest = set;
    }
    return smallest ? regions_[smallest] : infinite_region;
  }

  const Topology& body_;
  const SideSets& side_sets_;
  SpatialQueries& queries_;
  std::vector<std::uint32_t> cluster_of_;
  IdLists<ClusterId, SideSetId> clusters_;
  IdArray<ClusterId, SideSetId> outward_;
  IdLists<ClusterId, Entity> cluster_faces_;
  IdArray<SideSetId, VolumeEstimate> volumes_;
  double largest_volume_ = 0;
  IdArray<SideSetId, RegionId> regions_;
  IdArray<RegionId, SideSetId> enclosing_;
  std::unordered_map<SolidSides::Owner, SideSetId> first_set_of_owner_;
};

}  // namespace breptopo::detail
