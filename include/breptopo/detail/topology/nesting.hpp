#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/topology/skins.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// Gives each skin its region.
///
/// Faces joined through edges form a cluster. One skin of each cluster faces away from it, and each
/// of the others encloses a finite region. The outward skin belongs to the smallest region that
/// encloses the cluster. Geometry is asked only where topology leaves a choice.
class Nesting {
 public:
  /// With `trust_claims`, a lone cluster is taken not to be inside out.
  Nesting(const Topology& body, const Skins& skins, Space& space, bool trust_claims)
      : body_(body), skins_(skins), space_(space), regions_(skins.all.size()) {
    find_clusters();
    const std::vector<SkinId> around = nest_as_known();
    if (around.empty()) {
      outward_ = {};
      const bool trust = trust_claims && clusters_.size() == 1;
      for (const ClusterId cluster : clusters_.ids())
        outward_.push_back(find_outward(cluster, trust));
    }

    enclosing_.push_back({});
    for (const SkinId skin : skins.all.ids()) {
      if (!is_outward(skin)) regions_[skin] = enclosing_.push_back(skin);
    }
    for (const SkinId skin : outward_) {
      if (around.empty()) {
        regions_[skin] = region_around(skin);
      } else {
        const SkinId enclosing = around[cluster(skin).index()];
        regions_[skin] = enclosing ? regions_[enclosing] : infinite_region;
      }
    }
    if (around.empty()) break_cycles();
  }

  [[nodiscard]] IdRange<RegionId> regions() const { return enclosing_.ids(); }
  [[nodiscard]] RegionId region(SkinId skin) const { return regions_[skin]; }
  /// Null for the infinite region.
  [[nodiscard]] SkinId enclosing_skin(RegionId region) const { return enclosing_[region]; }

  /// The region that holds a wire-frame edge or an acorn vertex.
  RegionId region_holding(Entity entity) {
    return enclosing_.size() == 1 ? infinite_region
                                  : cast_ray({&entity, 1}, {}).value_or(infinite_region);
  }

 private:
  using ClusterId = Id<struct ClusterTag>;

  void find_clusters() {
    DisjointSets sets(skins_.all.size());
    if (skins_.all.size() > 1) {
      for (const FaceId face : body_.faces()) {
        sets.join(skins_[{face, Side::back}].index(), skins_[{face, Side::front}].index());
      }
    }
    DisjointSets::Numbering numbering = std::move(sets).number();
    cluster_of_ = std::move(numbering.set_of);
    clusters_ = IdLists<ClusterId, SkinId>::gather(numbering.count, [&](auto add) {
      for (const SkinId skin : skins_.all.ids()) add(cluster(skin), skin);
    });
  }

  [[nodiscard]] ClusterId cluster(SkinId skin) const {
    return ClusterId(cluster_of_[skin.index()]);
  }
  [[nodiscard]] bool is_outward(SkinId skin) const { return outward_[cluster(skin)] == skin; }
  [[nodiscard]] Claims::Owner owner(SkinId skin) const { return skins_.all[skin].owner; }

  /// Known regions and the clusters between them form a tree, whose root is the infinite region.
  /// Walks it to set the outward skins, and returns the skin that encloses each cluster; or nothing
  /// if no such tree is known.
  std::vector<SkinId> nest_as_known() {
    const std::span<const std::uint32_t> known = space_.known_regions();
    if (known.empty()) return {};
    const auto label = [&](SkinId skin) {
      return RegionId(known[side_index(skins_.all[skin].first_side)]);
    };
    const auto facing =
        IdLists<RegionId, SkinId>::gather(std::ranges::max(known) + 1, [&](auto add) {
          for (const SkinId skin : skins_.all.ids()) add(label(skin), skin);
        });
    outward_.resize(clusters_.size());
    std::vector<SkinId> around(clusters_.size());
    std::vector<SkinId> pending{SkinId()};
    while (!pending.empty()) {
      const SkinId enclosing = pending.back();
      pending.pop_back();
      for (const SkinId skin : facing[enclosing ? label(enclosing) : infinite_region]) {
        if (skin == enclosing) continue;
        if (std::exchange(outward_[cluster(skin)], skin)) return {};
        around[cluster(skin).index()] = enclosing;
        for (const SkinId inner : clusters_[cluster(skin)]) {
          if (inner != skin) pending.push_back(inner);
        }
      }
    }
    if (std::ranges::find(outward_, SkinId()) != outward_.end()) return {};
    return around;
  }

  /// Clusters that coincide or cross may each seem to lie in the other. A declared cavity stays.
  void break_cycles() {
    DisjointSets nested(clusters_.size());
    for (const bool declared : {true, false}) {
      for (const SkinId skin : outward_) {
        const SkinId enclosing = enclosing_[regions_[skin]];
        if (!enclosing || (owner(skin) != 0) != declared) continue;
        if (!nested.join(cluster(skin).index(), cluster(enclosing).index()))
          regions_[skin] = infinite_region;
      }
    }
  }

  void measure(bool exact) {
    volumes_ = IdArray<SkinId, Volume>(skins_.all.size());
    IdArray<ClusterId, FaceId> anchors(clusters_.size());  // a far origin would drown the volume
    for (const FaceId face : body_.faces()) {
      const SkinId behind = skins_[{face, Side::back}];
      const SkinId ahead = skins_[{face, Side::front}];
      if (behind == ahead) continue;
      FaceId& anchor = anchors[cluster(behind)];
      if (!anchor) anchor = face;
      const Volume term = space_.volume_term(face, anchor, exact);
      volumes_[behind].value += term.value;
      volumes_[ahead].value -= term.value;
      for (const SkinId skin : {behind, ahead}) volumes_[skin].doubt += term.doubt;
    }
    largest_volume_ = 0;
    for (const Volume& each : volumes_) largest_volume_ = std::max(largest_volume_, each.value);
  }

  /// The volume that a skin looks into: negative for an outward one, and NaN if unknown. It is
  /// exact only where its sign would be in doubt.
  double volume(SkinId skin) {
    if (volumes_.empty()) {
      measure(false);
      const auto in_doubt = [](const Volume& each) { return std::abs(each.value) < each.doubt; };
      if (std::ranges::any_of(volumes_, in_doubt)) measure(true);
    }
    return volumes_[skin].value;
  }

  bool is_smaller(SkinId a, SkinId b) {
    const double excess = std::abs(volume(a) - volume(b));
    if (excess < volumes_[a].doubt + volumes_[b].doubt) measure(true);
    return volume(a) < volume(b);
  }

  /// Where solids overlap, a ray from the larger may start within the smaller.
  bool has_room_for(SkinId skin, SkinId outward) {
    const double room = volume(skin) + volume(outward);
    return !(room < -volumes_[skin].doubt - volumes_[outward].doubt);
  }

  std::span<const Entity> faces(ClusterId id) {
    if (cluster_faces_.empty()) {
      cluster_faces_ = IdLists<ClusterId, Entity>::gather(clusters_.size(), [&](auto add) {
        for (const FaceId face : body_.faces()) add(cluster(skins_[{face, Side::back}]), face);
      });
    }
    return cluster_faces_[id];
  }

  /// Whether a cluster is a crack: doubled faces with no volume between them.
  bool is_crack(ClusterId id) {
    const double size = std::abs(volume(clusters_[id].front()));
    if (clusters_[id].size() != 2 || !(size < 1e-6 * largest_volume_)) return false;
    double slack = 0;
    for (const Entity face : faces(id)) slack += space_.volume_slack(face.as<FaceId>());
    return size <= slack;
  }

  SkinId find_outward(ClusterId cluster, bool trust_claims) {
    const std::span<const SkinId> skins = clusters_[cluster];
    if (skins.size() == 1) return skins.front();
    const auto is_free = [&](SkinId skin) { return owner(skin) == 0; };
    if (trust_claims && std::ranges::count_if(skins, is_free) == 1) {
      return *std::ranges::find_if(skins, is_free);
    }
    if (std::ranges::count_if(skins, is_free) == 1 && is_crack(cluster)) {
      return *std::ranges::find_if_not(skins, is_free);  // the material can only be round it
    }
    const bool measured =
        std::ranges::none_of(skins, [&](SkinId skin) { return std::isnan(volume(skin)); });
    const SkinId outward =
        measured ? *std::ranges::min_element(skins, {}, [&](SkinId skin) { return volume(skin); })
                 : guess_outward(skins);
    for (const SkinId skin : skins) {
      if (skin != outward && owner(skin) != 0) first_skin_of_owner_.try_emplace(owner(skin), skin);
    }
    return outward;
  }

  /// Without geometry, a solid's first shell is its outer one, and fronts face outward.
  [[nodiscard]] SkinId guess_outward(std::span<const SkinId> skins) const {
    return *std::ranges::min_element(skins, {}, [&](SkinId skin) {
      if (first_skin_of_owner_.contains(owner(skin))) return 0;
      if (owner(skin) != 0) return 3;
      return skins_.all[skin].first_side.side == Side::front ? 1 : 2;
    });
  }

  RegionId region_around(SkinId outward) {
    const ClusterId own = cluster(outward);
    if (enclosing_.size() == clusters_[own].size()) return infinite_region;  // no other encloses
    const std::optional<RegionId> found = cast_ray(faces(own), own);
    // Where geometry fails, or puts a cavity outside its solid, the declaration stands. But the
    // outer shell of a solid that is inside out is no cavity of its inner one.
    const auto declared = first_skin_of_owner_.find(owner(outward));
    if (declared != first_skin_of_owner_.end() &&
        found.value_or(infinite_region) == infinite_region &&
        !(volume(declared->second) < -volume(outward))) {
      return regions_[declared->second];
    }
    return found.value_or(infinite_region);
  }

  /// The smallest region whose enclosing skin a ray crosses an odd number of times.
  std::optional<RegionId> cast_ray(std::span<const Entity> from, ClusterId own) {
    const auto bounds_nothing_else = [&](FaceId face) {
      const SkinId behind = skins_[{face, Side::back}];
      return behind == skins_[{face, Side::front}] || cluster(behind) == own;
    };
    const auto crossed = space_.crossings(from, bounds_nothing_else);
    if (!crossed) return std::nullopt;
    std::vector<SkinId> skins;
    for (const FaceId face : *crossed) {
      skins.insert(skins.end(), {skins_[{face, Side::back}], skins_[{face, Side::front}]});
    }
    sort_ascending(skins);
    SkinId smallest;
    for (auto run = skins.begin(); run != skins.end();) {
      const SkinId skin = *run;
      const auto end = std::upper_bound(run, skins.end(), skin);
      const bool encloses = (end - std::exchange(run, end)) % 2 == 1 && !is_outward(skin) &&
                            (!own || has_room_for(skin, outward_[own]));
      if (encloses && (!smallest || is_smaller(skin, smallest))) smallest = skin;
    }
    return smallest ? regions_[smallest] : infinite_region;
  }

  const Topology& body_;
  const Skins& skins_;
  Space& space_;
  std::vector<std::uint32_t> cluster_of_;
  IdLists<ClusterId, SkinId> clusters_;
  IdArray<ClusterId, SkinId> outward_;
  IdLists<ClusterId, Entity> cluster_faces_;
  IdArray<SkinId, Volume> volumes_;
  double largest_volume_ = 0;
  IdArray<SkinId, RegionId> regions_;
  IdArray<RegionId, SkinId> enclosing_;
  std::unordered_map<Claims::Owner, SkinId> first_skin_of_owner_;
};

}  // namespace breptopo::detail
