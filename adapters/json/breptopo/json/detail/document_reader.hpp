#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/core/progress.hpp>
#include <breptopo/detail/topology/entity_counts.hpp>
#include <breptopo/detail/topology/geometry_cloner.hpp>
#include <breptopo/json/detail/body_reader.hpp>
#include <breptopo/json/detail/labels.hpp>
#include <breptopo/json/document.hpp>
#include <breptopo/model/compound_edits.hpp>

#include <cstddef>
#include <memory>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::json::detail {

/// Returns `file` if it is of this format, in a version that is known.
inline const Value& require_known(const Value& file) {
  const Value* format = file.is_object() ? optional_member(file, "format") : nullptr;
  if (format == nullptr || !format->is_string() || text_of(*format) != "breptopo")
    refuse(ErrorCode::no_brep, R"(this JSON holds no model: it lacks "format": "breptopo")");
  const Value& version = member(file, "version");
  if (version.is_number() && number_of(version) > format_version) {
    refuse(ErrorCode::unsupported_version, "the file has a newer version of the format than " +
                                               std::to_string(format_version) +
                                               ", which this release reads; update breptopo");
  }
  if (whole_number_of(version) == 0) malformed(version, "versions count from 1");
  return file;
}

/// Builds a Document from the parsed JSON of a file. It throws a Refusal if the file is invalid.
class DocumentReader {
 public:
  DocumentReader(const Value& file, const ReadOptions& options)
      : file_(require_known(file)), options_(options), geometry_(list(file, "geometry").size()) {}

  Document run() && {
    const std::span<const Value> compounds = list(file_, "compounds");
    if (options_.compounds == Compounds::refuse && !compounds.empty())
      refuse(ErrorCode::unsupported, "the file holds a compound body");
    if (options_.only && options_.only->compound >= compounds.size()) {
      refuse(ErrorCode::no_such_entity,
             "the file has no compound " + std::to_string(options_.only->compound));
    }
    if (const Value* unit = optional_member(file_, "file_unit")) {
      document_.model.file_unit = number_of(*unit);
      if (!is_unit(document_.model.file_unit)) malformed(*unit, "a unit must be above zero");
    }
    for (const Value& row : list(file_, "geometry")) geometry_.add_row(row);
    if (!options_.only) read_assembly();
    for (std::size_t i = 0; i < compounds.size(); ++i) {
      if (options_.only && options_.only->compound != i) continue;
      Compound compound = read_compound(compounds[i]);
      if (options_.compounds == Compounds::keep) {
        document_.compounds.push_back(std::move(compound));
      } else {
        split(compound, i);
      }
    }
    if (!document_.split.empty()) root_split_children();
    require_shallow(assembly_);
    return std::move(document_);
  }

 private:
  void read_assembly() {
    const std::span<const Value> rows = list(file_, "bodies");
    std::vector<std::shared_ptr<const Body>> bodies;
    for (const Value& row : rows) {
      if (!proceed(options_.progress, "reading", static_cast<double>(bodies.size()) / rows.size()))
        throw Refusal{cancelled()};
      bodies.push_back(std::make_shared<const Body>(BodyReader(row, geometry_).run()));
    }
    for (const Value& row : list(file_, "definitions")) {
      const Value* body = optional_member(row, "body");
      const DefinitionId id = body != nullptr
                                  ? read_part(row, bodies[index_of(*body, bodies.size(), "body")])
                                  : read_subassembly(row);
      if (Label label = label_in(row); !label.empty()) labels_.definitions[id] = std::move(label);
    }
    if (const Value* root = optional_member(file_, "root")) {
      if (const Result<void> set = assembly_.set_root(instance_of(*root)); !set)
        throw Refusal{set.error(), root};
    }
  }

  DefinitionId read_part(const Value& row, const std::shared_ptr<const Body>& body) {
    const DefinitionId id = assembly_.add_body(body);
    if (EntityLabels labels = entity_labels_in(row, *body); !labels.empty())
      labels_.entities[id] = std::move(labels);
    if (const Value* annotations = optional_member(row, "annotations"))
      document_.annotations[id] = annotations_of(*annotations, *body, geometry_);
    return id;
  }

  DefinitionId read_subassembly(const Value& row) {
    refuse_compound_in(row);
    std::vector<Instance> children;
    for (const Value& item : items_of(member(row, "instances"))) {
      const InstanceId arc(assembly_.instances().size() + children.size());
      children.push_back(instance_of(item));
      if (Label label = label_in(item); !label.empty()) labels_.instances[arc] = std::move(label);
    }
    const Result<DefinitionId> added = assembly_.add_subassembly(children);
    if (!added) throw Refusal{added.error(), &row};
    return *added;
  }

  static void refuse_compound_in(const Value& object) {
    if (optional_member(object, "compound") != nullptr)
      refuse(ErrorCode::unsupported, "an assembly cannot hold a compound body", &object);
  }

  [[nodiscard]] Instance instance_of(const Value& object) const {
    refuse_compound_in(object);
    Instance instance{
        DefinitionId(earlier_index_of(member(object, "definition"), assembly_.definitions().size(),
                                      list(file_, "definitions").size(), "definition")),
        {},
        orientation_in(object, Orientation::forward)};
    if (const Value* columns = optional_member(object, "placement")) {
      instance.placement = Placement::Identity();
      for (int i = 0; i < 4; ++i) {
        const Vec3 column = vector_of(items_of(*columns, 4)[i]);
        if (const char* defect = geo::check_point(column))
          refuse(ErrorCode::invalid_geometry, defect, columns);
        instance.placement->matrix().col(i) = column;
      }
    }
    return instance;
  }

  [[nodiscard]] Compound read_compound(const Value& source) const {
    Compound compound;
    CompoundTables& tables = CompoundAccess::tables(compound);
    // Every JSON reader holds whole numbers up to this one exactly.
    constexpr std::uint64_t max_identifier = std::uint64_t{1} << 53;
    // The ids and the identifiers of the children must both rise.
    const auto rising = [](const Value& value, std::uint64_t least, std::uint64_t most) {
      const std::uint64_t number = whole_number_of(value);
      if (number < least || number > most) malformed(value, "this number is taken, or too large");
      return number;
    };
    const auto read_numbers = [&](const Value& id, const Value& identifier) {
      tables.next_id = ChildBodyId(rising(id, tables.next_id.index(), max_id_count));
      tables.next_identifier = rising(identifier, tables.next_identifier, max_identifier);
    };
    std::set<ChildBodyId> wanted;
    if (options_.only) wanted = {options_.only->children.begin(), options_.only->children.end()};
    for (const Value& row : list(source, "children")) {
      read_numbers(member(row, "id"), member(row, "identifier"));
      if (!options_.only || wanted.erase(tables.next_id) > 0) {
        tables.children.push_back({tables.next_id, tables.next_identifier, read_child(row)});
        tables.next_identifier += identifier_count(tables.children.back().content->body);
      }
      tables.next_id = ChildBodyId(tables.next_id.index() + 1);
    }
    read_numbers(member(source, "next_id"), member(source, "next_identifier"));
    if (!wanted.empty()) {
      refuse(ErrorCode::no_such_entity,
             "the compound has no child " + std::to_string(wanted.begin()->index()));
    }
    return compound;
  }

  [[nodiscard]] std::shared_ptr<const AnnotatedBody> read_child(const Value& row) const {
    AnnotatedBody child{BodyReader(member(row, "body"), geometry_).run(), label_in(row)};
    child.entity_labels = entity_labels_in(row, child.body);
    if (const Value* annotations = optional_member(row, "annotations"))
      child.annotations = annotations_of(*annotations, child.body, geometry_);
    return std::make_shared<const AnnotatedBody>(std::move(child));
  }

  /// Adds each child of a compound to the model, as a body with its own geometry.
  void split(const Compound& compound, std::size_t position) {
    for (const ChildBody& child : compound.children()) {
      AnnotatedBody content = unshared(child.content());
      const DefinitionId id = assembly_.add_body(std::move(content.body));
      if (!content.label.empty()) labels_.definitions[id] = std::move(content.label);
      if (!content.entity_labels.empty()) labels_.entities[id] = std::move(content.entity_labels);
      if (!content.annotations.empty()) document_.annotations[id] = std::move(content.annotations);
      document_.split.push_back({position, child.id(), id});
    }
  }

  /// Makes a root that holds the old root and the children that `split` has added.
  void root_split_children() {
    std::vector<Instance> tops;
    if (assembly_.root().definition) tops.push_back(assembly_.root());
    for (const SplitChild& child : document_.split) tops.push_back({child.definition});
    (void)assembly_.set_root(tops.size() == 1 ? tops[0]
                                              : Instance{*assembly_.add_subassembly(tops)});
  }

  const Value& file_;
  const ReadOptions& options_;
  GeometryReader geometry_;
  Document document_;
  Assembly& assembly_ = document_.model.assembly;
  Labels& labels_ = document_.model.labels;
};

}  // namespace breptopo::json::detail
