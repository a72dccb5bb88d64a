#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/assembly_writer.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/fault.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/instancing.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail {

/// Returns each definition on a path, with the arc by which the path leaves it. The last has no
/// arc.
inline Result<std::vector<std::pair<DefinitionId, InstanceId>>> steps_of(
    const Assembly& assembly, std::span<const InstanceId> path) {
  DefinitionId at = assembly.root().definition;
  if (!at) return Error{ErrorCode::no_such_entity, "the assembly has no root"};
  std::vector<std::pair<DefinitionId, InstanceId>> steps;
  for (const InstanceId arc : path) {
    if (!assembly.instances(at).contains(arc)) {
      return Error{ErrorCode::no_such_entity,
                   "the path takes " + to_string(arc) + ", which is not in " + to_string(at),
                   {arc, at}};
    }
    steps.emplace_back(std::exchange(at, assembly.instance(arc).definition), arc);
  }
  steps.emplace_back(at, InstanceId());
  return steps;
}

/// Returns for each definition whether it occurs more than once. It does not count the occurrences,
/// because a count could overflow.
inline IdArray<DefinitionId, bool> repeated_definitions(const Assembly& assembly) {
  IdArray<DefinitionId, bool> used(assembly.definitions().size());
  IdArray<DefinitionId, bool> repeated(used.size());
  used[assembly.root().definition] = true;
  for (std::size_t index = used.size(); index-- > 0;) {
    const DefinitionId parent(index);
    if (!used[parent]) continue;
    for (const InstanceId arc : assembly.instances(parent)) {
      const DefinitionId child = assembly.instance(arc).definition;
      repeated[child] = used[child] || repeated[parent];
      used[child] = true;
    }
  }
  return repeated;
}

/// Fails if the flat assembly would exceed a limit. Sizes are doubles, which cannot wrap round.
inline Result<void> check_flat_size(const Assembly& assembly, const FlattenOptions& options) {
  struct Size {
    double bodies = 0;
    double entities = 0;
  };
  IdArray<DefinitionId, Size> sizes;
  for (const DefinitionId definition : assembly.definitions()) {
    Size size;
    if (const Body* body = assembly.body(definition).get()) {
      size = {1, static_cast<double>(body->faces().size() + body->fins().size() +
                                     body->edges().size() + body->vertices().size())};
    }
    for (const InstanceId arc : assembly.instances(definition)) {
      const Size child = sizes[assembly.instance(arc).definition];
      size = {size.bodies + child.bodies, size.entities + child.entities + child.bodies};
    }
    sizes.push_back(size);
  }
  const auto refuse = [](std::size_t limit, const char* what) {
    return Error{ErrorCode::limit_exceeded,
                 "the flat model would have more than " + std::to_string(limit) + what};
  };
  const Size total = sizes[assembly.root().definition];
  if (total.bodies > static_cast<double>(options.max_bodies))
    return refuse(options.max_bodies, " bodies");
  if (total.entities > static_cast<double>(options.max_entities))
    return refuse(options.max_entities, " entities");
  return {};
}

/// Adds a body of its own for one occurrence, and returns the unplaced instance of it.
inline Result<Instance> add_placed_copy(const Assembly& assembly, const Occurrence& where,
                                        InstanceId arc_to_be, EditedAssembly& flat) {
  Result<EditedBody> moved = transformed(*assembly.body(where.definition), where.placement);
  if (!moved) return Error{moved.error().code, moved.error().message, {where.definition}};
  Instance instance{flat.history.add_new(&moved->body), {}, assembly.root().orientation};
  flat.history.link(where.definition, instance.definition, moved->history);
  flat.assembly.add_body(std::move(moved->body));
  // Innermost first, which is the order in which names and colours are inherited.
  for (auto arc = where.path.rbegin(); arc != where.path.rend(); ++arc) {
    const Instance& step = assembly.instance(*arc);
    instance.orientation = compose(step.orientation, instance.orientation);
    flat.history.instances().link(*arc, arc_to_be);
    flat.history.definitions().link(step.definition, instance.definition);
  }
  return instance;
}

}  // namespace detail

BREPTOPO_INLINE Result<UniqueInstance> make_instance_unique(const Assembly& assembly,
                                                            std::span<const InstanceId> path) {
  const auto steps = detail::steps_of(assembly, path);
  if (!steps) return steps.error();
  const IdArray<DefinitionId, bool> repeated = detail::repeated_definitions(assembly);

  // Ids run from the leaves up, so the steps come by from last to first.
  detail::AssemblyWriter writer(assembly);
  std::vector<InstanceId> new_path;
  DefinitionId below;
  auto step = steps->rbegin();
  for (const DefinitionId definition : assembly.definitions()) {
    const bool on_path = step != steps->rend() && step->first == definition;
    if (!on_path || repeated[definition])
      writer.set_replacement(definition, {writer.add(definition)});
    if (!on_path) continue;
    const InstanceId arc = (step++)->second;
    below = writer.add(definition, arc, below);
    if (!repeated[definition]) writer.set_replacement(definition, {below});
    if (arc) new_path.push_back(writer.latest_image(arc));
  }
  Result<EditedAssembly> edited = std::move(writer).finish();
  if (!edited) return edited.error();

  const Instance root = edited->assembly.root();
  Occurrence occurrence{root.definition, {}, root.placement.value_or(Placement::Identity())};
  for (auto arc = new_path.rbegin(); arc != new_path.rend(); ++arc)
    occurrence = step_down(edited->assembly, std::move(occurrence), *arc);
  return UniqueInstance{*std::move(edited), std::move(occurrence)};
}

BREPTOPO_INLINE Result<EditedAssembly> flatten(const Assembly& assembly,
                                               const FlattenOptions& options) {
  EditedAssembly flat;
  detail::declare_old(assembly, flat.history);
  const DefinitionId old_root = assembly.root().definition;
  if (!old_root) return flat;
  if (Result<void> fits = detail::check_flat_size(assembly, options); !fits) return fits.error();

  std::vector<Instance> children;
  const auto counts = occurrence_counts(assembly);
  double total = 1;
  for (const DefinitionId id : assembly.definitions())
    total += counts && assembly.body(id) ? static_cast<double>((*counts)[id]) : 0;
  for (const Occurrence& where : occurrences(assembly)) {
    if (!detail::proceed(options.progress, "flattening", children.size() / total))
      return detail::cancelled();
    const auto child = detail::add_placed_copy(assembly, where, InstanceId(children.size()), flat);
    if (!child) return child.error();
    children.push_back(*child);
  }
  Instance root = assembly.body(old_root) ? children.front() : Instance();
  if (!root.definition) {
    root.definition = *flat.assembly.add_subassembly(children);
    flat.history.definitions().link(old_root, flat.history.add_new(nullptr));
  }
  if (Result<void> rooted = flat.assembly.set_root(root); !rooted) return rooted.error();
  return flat;
}

}  // namespace breptopo
