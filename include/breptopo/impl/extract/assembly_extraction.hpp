#pragma once

#include <breptopo/impl/extract/body_extraction.hpp>
#include <breptopo/modeling/extraction_types.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Extracts from each body that is named, and rebuilds the sub-assemblies above as compounds are.
class AssemblyExtraction {
 public:
  AssemblyExtraction(const Assembly& assembly, const ExtractOptions& options)
      : assembly_(assembly), options_(options) {
    for (const DefinitionId definition : assembly.definitions()) {
      sites_.push_back({definition});
      out_.history.add_old(assembly.body(definition).get());
    }
    out_.history.instances().resize(assembly.instances().size(), 0);
  }

  Result<ExtractedAssembly> run(std::span<const PlacedEntity> targets) && {
    const DefinitionId top = assembly_.root().definition;
    if (!top && targets.empty()) return std::move(out_);
    if (!top) return Error{ErrorCode::no_such_entity, "the assembly has no root"};
    const SiteId root = options_.every_instance ? SiteId(top.index()) : sites_.push_back({top});
    for (const PlacedEntity& target : targets) {
      if (Result<void> added = add_target(root, target); !added) return added.error();
    }
    if (sites_[root].named) return whole_shape(top);
    for (const SiteId site : sites_in_use(root)) {
      if (Result<void> done = rebuild(site); !done) return done.error();
    }
    std::vector<Instance> roots;
    add_stand_ins(assembly_.root(), root, roots);
    if (roots.size() > 1) {
      const Result<DefinitionId> made = add_subassembly(roots);
      if (!made) return made.error();
      roots = {Instance{*made}};
    }
    if (!roots.empty()) {
      if (Result<void> set = out_.assembly.set_root(roots.front()); !set) return set.error();
    }
    return std::move(out_);
  }

 private:
  using SiteId = Id<struct SiteTag>;

  /// A definition for all its instances, with that definition's index, or else one occurrence.
  struct Site {
    DefinitionId definition;
    std::vector<InstanceId> path = {};
    std::map<InstanceId, SiteId> own_children = {};
    std::vector<Entity> entities = {};
    bool named = false;
    bool touched = false;
    std::vector<Instance> stand_ins = {};
  };

  [[nodiscard]] SiteId child(SiteId parent, InstanceId arc) const {
    const auto own = sites_[parent].own_children.find(arc);
    if (own != sites_[parent].own_children.end()) return own->second;
    return SiteId(assembly_.instance(arc).definition.index());
  }

  static Error in_site(Error error, const Site& site) {
    error.entities.insert(error.entities.begin(), site.definition);
    error.entities.insert(error.entities.end(), site.path.begin(), site.path.end());
    return error;
  }

  [[nodiscard]] Error whole_shape(DefinitionId top) const {
    Error error{ErrorCode::whole_shape, "", {top}};
    const auto& body = assembly_.body(top);
    if (body && body->roots().size() == 1) error.entities.push_back(body->roots().front().entity);
    error.message = to_string(error.entities.back()) + " is the whole shape";
    return error;
  }

  Result<void> add_target(SiteId at, const PlacedEntity& target) {
    for (const InstanceId arc : target.path) {
      if (!assembly_.instances(sites_[at].definition).contains(arc)) {
        return Error{ErrorCode::no_such_entity,
                     to_string(Entity(arc)) + " does not continue its path",
                     {arc}};
      }
      if (!options_.every_instance && !sites_[at].own_children.contains(arc)) {
        Site own{assembly_.instance(arc).definition, sites_[at].path};
        own.path.push_back(arc);
        const SiteId added = sites_.push_back(std::move(own));
        sites_[at].own_children[arc] = added;
      }
      at = child(at, arc);
    }
    Site& site = sites_[at];
    if (!target.entity) {
      site.named = true;
      return {};
    }
    const auto& body = assembly_.body(site.definition);
    if (!body) {
      const std::string message = "a sub-assembly has no " + to_string(target.entity);
      return in_site({ErrorCode::no_such_entity, message, {target.entity}}, site);
    }
    if (Result<void> usable = check_extractable(*body, target.entity); !usable) {
      return in_site(usable.error(), site);
    }
    site.entities.push_back(target.entity);
    if (body->roots().size() == 1 && body->roots().front().entity == target.entity)
      site.named = true;
    return {};
  }

  /// Children first, in an order that does not depend on that of the targets.
  [[nodiscard]] std::vector<SiteId> sites_in_use(SiteId root) const {
    IdArray<SiteId, bool> seen(sites_.size());
    std::vector<SiteId> used{root};
    for (std::size_t i = 0; i < used.size(); ++i) {
      if (sites_[used[i]].named) continue;
      for (const InstanceId arc : assembly_.instances(sites_[used[i]].definition)) {
        const SiteId next = child(used[i], arc);
        if (!seen[next]) used.push_back(next);
        seen[next] = true;
      }
    }
    std::ranges::stable_sort(used, {}, [&](SiteId id) { return sites_[id].definition; });
    return used;
  }

  Result<void> rebuild(SiteId id) {
    Site& site = sites_[id];
    if (site.named) {
      record(site, {});
      return {};
    }
    const auto& body = assembly_.body(site.definition);
    if (!body) return rebuild_subassembly(id);
    if (site.entities.empty()) {
      out_.history.link_unchanged(site.definition, out_.history.add_new(body.get()), *body);
      site.stand_ins.push_back({out_.assembly.add_body(body)});
      return {};
    }
    Result<std::vector<Body>> left =
        extract_from_body(*body, nullptr, site.entities, options_, site.definition, out_.history);
    if (!left) return in_site(left.error(), site);
    std::vector<DefinitionId> pieces;
    for (Body& piece : *left) {
      pieces.push_back(out_.assembly.add_body(std::move(piece)));
      site.stand_ins.push_back({pieces.back()});
    }
    record(site, std::move(pieces));
    return {};
  }

  Result<void> rebuild_subassembly(SiteId id) {
    Site& site = sites_[id];
    std::vector<Instance> children;
    std::vector<InstanceId> origins;
    for (const InstanceId arc : assembly_.instances(site.definition)) {
      add_stand_ins(assembly_.instance(arc), child(id, arc), children);
      origins.resize(children.size(), arc);
      site.touched = site.touched || sites_[child(id, arc)].touched;
    }
    ModelHistory& history = out_.history;
    if (site.touched && (children.empty() || (children.size() == 1 && is_one_shape(children[0])))) {
      // Files often name a part on the compound round it, so what is left of the part inherits.
      if (!children.empty() && history.definitions().is_modified(children[0].definition)) {
        history.definitions().link(site.definition, children[0].definition);
      }
      site.stand_ins = std::move(children);
      record(site, {});
      return {};
    }
    const Result<DefinitionId> made = add_subassembly(children);
    if (!made) return made.error();
    history.definitions().link(site.definition, *made);
    for (std::size_t i = 0; i < origins.size(); ++i) {
      const InstanceId arc = out_.assembly.instances(*made)[i];
      history.instances().link(origins[i], arc);
      if (sites_[child(id, origins[i])].touched) history.instances().mark_modified(arc);
    }
    site.stand_ins.push_back({*made});
    if (site.touched) {
      history.definitions().mark_modified(*made);
      record(site, {*made});
    }
    return {};
  }

  [[nodiscard]] bool is_one_shape(const Instance& instance) const {
    const auto& body = out_.assembly.body(instance.definition);
    return !body || body->roots().size() == 1;
  }

  void add_stand_ins(const Instance& use, SiteId site, std::vector<Instance>& instances) const {
    for (Instance inner : sites_[site].stand_ins) {
      if (use.placement) {
        inner.placement = inner.placement ? *use.placement * *inner.placement : *use.placement;
      }
      inner.orientation = compose(use.orientation, inner.orientation);
      instances.push_back(inner);
    }
  }

  Result<DefinitionId> add_subassembly(std::span<const Instance> children) {
    out_.history.add_new(nullptr);
    out_.history.instances().resize(0, out_.assembly.instances().size() + children.size());
    return out_.assembly.add_subassembly(children);
  }

  void record(Site& site, std::vector<DefinitionId> pieces) {
    site.touched = true;
    out_.edits.push_back({site.definition, site.path, std::move(pieces)});
  }

  const Assembly& assembly_;
  const ExtractOptions& options_;
  IdArray<SiteId, Site> sites_;
  ExtractedAssembly out_;
};

}  // namespace breptopo::detail::extraction
