#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/any_kernel.hpp>
#include <breptopo/impl/idealize/angled_joints.hpp>
#include <breptopo/impl/idealize/assembling.hpp>
#include <breptopo/impl/idealize/joint_checker.hpp>
#include <breptopo/impl/idealize/parallel_joints.hpp>
#include <breptopo/impl/idealize/plugs.hpp>
#include <breptopo/impl/idealize/tongues.hpp>
#include <breptopo/model/restrictions.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// Builds the model, and checks every joint in it. For a joint that is open it pins what moved, or
/// else puts a face on the interface, or else keeps a primitive as a volume; and builds again.
/// Each of these can happen once, so it ends.
class Idealizer {
 public:
  /// Takes the parts. `whole` is the solid that they make up, or null if that is not known.
  Idealizer(ModelParts parts, const Body* whole, const Fragmenter& fragment,
            const IdealizeOptions& options)
      : parts_(std::move(parts)), whole_(whole), fragment_(fragment), options_(options) {}

  Result<Idealization> run() && {
    parts_.index();
    cut_tongues(parts_);
    Result<std::vector<PartContact>> contacts = contacts_of(parts_, options_.progress);
    if (!contacts) return contacts.error();
    contacts_ = *std::move(contacts);
    for (ModelPart& part : parts_.all) {
      part.pinned = !options_.move_surfaces;
      if (part.is_volume()) part.reason = "it is not slender enough";
    }
    spread_sheets(parts_, contacts_, options_.joined_threshold);
    for (double round = 0;; ++round) {
      if (!proceed(options_.progress, "joining mid-surfaces", round / (round + 2)))
        return cancelled();
      if (whole_ != nullptr && std::ranges::all_of(parts_.all, &ModelPart::is_volume))
        return unchanged();
      lay_out();
      const Result<Fragments> fragments = fragmented();
      if (!fragments) return fragments.error();
      const JointChecker checker(*fragments, parts_, patches_);
      if (repair(*fragments, checker)) continue;
      Result<Idealization> model = assembled(*fragments, options_.tolerances);
      if (!model) return model;
      if (Result<void> sound = verify(*model); !sound) return sound.error();
      describe(*model, &checker);
      return model;
    }
  }

 private:
  /// Makes the patches and beams anew from the parts, and moves them until they meet.
  void lay_out() {
    patches_.clear();
    for (const ModelPart& part : parts_.all) {
      if (!part.is_sheet()) continue;
      for (const Patch& patch : part.patches) patches_.emplace_back(patch).movable &= !part.pinned;
    }
    const PartPairs linked = join_parallel(patches_, parts_);
    join_angled(patches_, parts_);
    for (PartContact& contact : contacts_) {
      const ModelPart& a = parts_.all[contact.first];
      const ModelPart& b = parts_.all[contact.second];
      contact.faced = contact.faced && a.is_sheet() && b.is_sheet();
      contact.linked = contact.faced || linked.contains({contact.first, contact.second});
      if (!contact.faced) continue;
      Patch& face = patches_.emplace_back(*contact.surface);
      face.thickness = std::min(a.form.sheet.thickness, b.form.sheet.thickness);
      face.part = contact.first;
      face.link = true;
    }
    beams_ = BeamJoiner(parts_, patches_).run(contacts_);
  }

  /// Returns the solids, sheets and wires, cut by each other.
  [[nodiscard]] Result<Fragments> fragmented() const {
    Result<std::vector<Body>> pieces = solids_of(parts_, contacts_);
    if (!pieces) return pieces.error();
    for (const Patch& patch : patches_)
      if (Result<void> added = add_sheets(patch, parts_.tolerance, *pieces); !added)
        return added.error();
    for (const BeamAxis& beam : beams_) {
      Builder builder;
      const VertexId start = builder.add_vertex(beam.point(beam.span.low));
      add_straight_edge(builder, start, builder.add_vertex(beam.point(beam.span.high)));
      Result<Body> wire = finished(std::move(builder), parts_.tolerance);
      if (!wire) return wire.error();
      pieces->push_back(*std::move(wire));
    }
    std::vector<const Body*> operands;
    operands.reserve(pieces->size());
    for (const Body& piece : *pieces) operands.push_back(&piece);
    Result<Body> body = operands.size() == 1 ? Result<Body>(pieces->front())
                                             : fragment_(operands, parts_.tolerance);
    if (!body) return body.error();
    return fragments_of(*std::move(body), patches_, beams_, parts_);
  }

  /// Applies the mildest remedy to the open joints, and returns whether the model must be built
  /// again.
  bool repair(const Fragments& fragments, const JointChecker& checker) {
    std::vector<PartContact*> open;
    for (PartContact& contact : contacts_)
      if (!checker.closes(contact)) open.push_back(&contact);
    if (pin(fragments, checker, open)) return true;

    bool changed = false;
    for (PartContact* contact : open) {
      if (contact->faced || !parts_.all[contact->first].is_sheet() ||
          !parts_.all[contact->second].is_sheet())
        continue;
      if (contact->is_overlap()) contact->surface = checker.section_of(*contact);
      if (contact->surface) changed = contact->faced = true;
    }
    if (changed) return true;

    Owners present;
    for (const EdgeId edge : fragments.body.edges())
      present.insert(fragments.edge_owners[edge].begin(), fragments.edge_owners[edge].end());
    for (std::size_t i = 0; i < parts_.all.size(); ++i) {
      if (parts_.all[i].is_volume() || (present.contains(i) && !fragments.forked.contains(i)))
        continue;
      parts_.all[i].keep_as_volume(present.contains(i)
                                       ? "it would coincide with another primitive"
                                       : "all of it lies in or against thicker material");
      changed = true;
    }
    if (changed) return true;

    Owners given_up;
    for (const PartContact* contact : open) {
      if (given_up.contains(contact->first) || given_up.contains(contact->second)) continue;
      const ModelPart& a = parts_.all[contact->first];
      const ModelPart& b = parts_.all[contact->second];
      const bool first = b.is_volume() || (!a.is_volume() && a.volume < b.volume);
      const std::size_t index = first ? contact->first : contact->second;
      parts_.all[index].keep_as_volume("it could not be joined to " + (first ? b : a).name());
      given_up.insert(index);
    }
    return !given_up.empty();
  }

  /// Pins the parts that moved, and so left a joint open or came to touch what their material does
  /// not. Returns whether there were any.
  bool pin(const Fragments& fragments, const JointChecker& checker,
           const std::vector<PartContact*>& open) {
    Owners suspects = fragments.forked;
    for (const PartContact* contact : open) suspects.insert({contact->first, contact->second});
    PartPairs touching;
    for (const PartContact& contact : contacts_)
      touching.insert({{contact.first, contact.second}, {contact.second, contact.first}});
    bool changed = false;
    // A surface has left its material beyond half the thickness. The rest allows for rounding.
    constexpr double max_offset = 0.501;
    for (const Patch& patch : patches_) {
      if (!patch.moved) continue;
      const auto shared = checker.shared().find(patch.part);
      const bool strays =
          std::abs(patch.offset) > max_offset * patch.thickness &&
          shared != checker.shared().end() &&
          std::ranges::any_of(shared->second, [&](const auto& entry) {
            return entry.first != any_volume && !touching.contains({patch.part, entry.first});
          });
      if (strays || suspects.contains(patch.part)) changed = parts_.all[patch.part].pinned = true;
    }
    return changed;
  }

  /// Checks that the model has no more pieces than the parts, and a possible solid volume.
  [[nodiscard]] Result<void> verify(const Idealization& model) const {
    DisjointSets sets(parts_.all.size());
    for (const PartContact& contact : contacts_) sets.join(contact.first, contact.second);
    const std::size_t pieces =
        whole_ != nullptr ? component_count(*whole_) : std::move(sets).number().count;
    if (model.components > pieces)
      return Error{ErrorCode::kernel_failure, "the idealised model would fall into " +
                                                  std::to_string(model.components) + " pieces"};
    double least = 0;
    double most = 0;
    double remainders = 0;
    for (const ModelPart& part : parts_.all) {
      most += part.volume;
      if (part.remainder) remainders += part.volume;
      if (part.id && part.is_volume()) least = std::max(least, part.volume);
    }
    // The lower bound allows for errors of measuring, and the upper one also for plugs.
    constexpr double least_share = 0.999;
    constexpr double most_share = 1.01;
    if (model.solid_volume < least_share * (least + remainders) ||
        model.solid_volume > most_share * most)
      return Error{ErrorCode::kernel_failure,
                   "the kernel lost or doubled some of what stays solid"};
    return {};
  }

  /// Returns the whole solid as the model, for when no part is idealised.
  [[nodiscard]] Result<Idealization> unchanged() const {
    Result<Idealization> model = idealizing::unreduced(*whole_);
    if (model) describe(*model, nullptr);
    return model;
  }

  /// Lists the primitives and the connections in a model. `checker` is null if nothing was
  /// idealised.
  void describe(Idealization& model, const JointChecker* checker) const {
    for (const ModelPart& part : parts_.all)
      if (part.id) model.primitives.push_back({part.id, part.form.morphology, part.reason});
    for (const PartContact& contact : contacts_) {
      const ModelPart& second = parts_.all[contact.second];
      model.connections.push_back({parts_.all[contact.first].id, second.id, second.remainder,
                                   checker != nullptr ? checker->joint_of(contact) : Joint::volume,
                                   contact.point, checker != nullptr && contact.linked});
    }
  }

  ModelParts parts_;
  const Body* whole_;
  const Fragmenter& fragment_;
  const IdealizeOptions& options_;
  std::vector<PartContact> contacts_;
  std::vector<Patch> patches_;
  std::vector<BeamAxis> beams_;
};

}  // namespace breptopo::detail::idealizing
