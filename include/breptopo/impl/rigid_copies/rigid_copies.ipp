#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/assembly_writer.hpp>
#include <breptopo/impl/rigid_copies/body_match.hpp>
#include <breptopo/modeling/rigid_copies.hpp>

#include <bit>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>

namespace breptopo {
namespace detail::copies {

/// Returns how one body is a copy of another, if it is. Rotations are tried before mirror images.
inline std::optional<RigidCopy> compare(const BodySignature& original, const LandmarkFinder& copy,
                                        const RigidCopyOptions& options,
                                        const EntityTest& may_pair) {
  std::optional<RigidCopy> found;
  const AlignmentTest test = [&](const Placement& motion) {
    auto history = BodyMatch(original, copy, motion, options.tolerances, may_pair).run();
    if (history) found = {motion, std::move(*history)};
    return history.has_value();
  };
  if (!find_alignment(original, copy, false, test) && options.mirrored)
    find_alignment(original, copy, true, test);
  return found;
}

/// Holds the bodies seen so far that copy no other, in an order that brings copies close together.
class Originals {
 public:
  explicit Originals(const ShareOptions& options) : options_(options) {}

  /// Returns the original that a body copies. If there is none, the body becomes an original.
  std::optional<std::pair<DefinitionId, RigidCopy>> find_or_add(DefinitionId id, const Body& body) {
    std::optional<BodySignature> signature = signature_of(body, options_.copies.tolerances);
    if (!signature) return std::nullopt;
    const std::uint64_t counts = signature->counts + colour_hash(id);
    const auto end = known_.upper_bound({counts, signature->measure + signature->measure_margin()});
    std::optional<LandmarkFinder> finder;
    for (auto at = known_.lower_bound({counts, signature->measure - signature->measure_margin()});
         at != end; ++at) {
      const DefinitionId original = at->second.first;
      const EntityTest same_colour = [&](Entity own, Entity other) {
        return colour(original, own) == colour(id, other);
      };
      if (!same_colour({}, {})) continue;
      if (!finder) finder.emplace(*signature);
      if (auto copy = compare(at->second.second, *finder, options_.copies, same_colour))
        return std::pair(original, std::move(*copy));
    }
    const std::pair key(counts, signature->measure);
    known_.emplace(key, std::pair(id, std::move(*signature)));
    return std::nullopt;
  }

 private:
  /// Returns the colour of an entity, or that of the body itself for a null entity.
  [[nodiscard]] std::optional<Colour> colour(DefinitionId body, Entity entity) const {
    if (options_.labels == nullptr) return std::nullopt;
    const auto in = [](const auto& labels, auto key) {
      const auto found = labels.find(key);
      return found == labels.end() ? std::nullopt : found->second.colour;
    };
    if (!entity) return in(options_.labels->definitions, body);
    const auto entities = options_.labels->entities.find(body);
    return entities == options_.labels->entities.end() ? std::nullopt
                                                       : in(entities->second, entity);
  }

  /// Returns a hash of the colours of a body, its containers and its faces. Their order does not
  /// count.
  [[nodiscard]] std::uint64_t colour_hash(DefinitionId body) const {
    const auto hash = [](const std::optional<Colour>& of) {
      std::uint64_t value = 0;
      if (!of) return value;
      for (const float channel : {of->red, of->green, of->blue, of->alpha})
        value = hashed(value + std::bit_cast<std::uint32_t>(channel));
      return value;
    };
    std::uint64_t sum = hash(colour(body, {}));
    if (options_.labels == nullptr || !options_.labels->entities.contains(body)) return sum;
    for (const auto& [entity, label] : options_.labels->entities.at(body)) {
      if (entity.as<FaceId>() || entity.as<ContainerId>()) sum += hash(label.colour);
    }
    return sum;
  }

  const ShareOptions& options_;
  std::multimap<std::pair<std::uint64_t, double>, std::pair<DefinitionId, BodySignature>> known_;
};

}  // namespace detail::copies

BREPTOPO_INLINE std::optional<RigidCopy> find_rigid_copy(const Body& original, const Body& copy,
                                                         const RigidCopyOptions& options) {
  const auto first = detail::copies::signature_of(original, options.tolerances);
  const auto second = detail::copies::signature_of(copy, options.tolerances);
  if (!first || !second || first->counts != second->counts) return std::nullopt;
  return detail::copies::compare(*first, detail::copies::LandmarkFinder(*second), options, {});
}

BREPTOPO_INLINE Result<EditedAssembly> share_copies(const Assembly& assembly,
                                                    const ShareOptions& options) {
  detail::copies::Originals originals(options);
  detail::AssemblyWriter writer(assembly);
  for (const DefinitionId definition : assembly.definitions()) {
    const double done = static_cast<double>(definition.index()) / assembly.definitions().size();
    if (!detail::proceed(options.progress, "finding copies", done)) return detail::cancelled();
    const Body* body = assembly.body(definition).get();
    const auto found = body != nullptr ? originals.find_or_add(definition, *body) : std::nullopt;
    if (!found) {
      writer.set_replacement(definition, {writer.add(definition)});
      continue;
    }
    const DefinitionId shared = writer.replacement(found->first);
    writer.set_replacement(definition, {shared, found->second.placement});
    writer.history().link(definition, shared, found->second.history);
  }
  return std::move(writer).finish();
}

BREPTOPO_INLINE Labels carry_shared(const Model& model, const ModelHistory& history) {
  Labels carried = carry(model.labels, history);
  for (const InstanceId arc : model.assembly.instances()) {
    const auto old = model.labels.definitions.find(model.assembly.instance(arc).definition);
    if (old == model.labels.definitions.end() || old->second.name.empty()) continue;
    if (carried.definitions[history.definitions().image(old->first)].name == old->second.name)
      continue;
    std::string& name = carried.instances[arc].name;
    if (name.empty()) name = old->second.name;
  }
  return carried;
}

}  // namespace breptopo
