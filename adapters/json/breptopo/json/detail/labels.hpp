#pragma once

// Reads and writes labels and annotations. They are members of the JSON object that they describe.

#include <breptopo/detail/topology/check_annotations.hpp>
#include <breptopo/detail/topology/entity_counts.hpp>
#include <breptopo/json/detail/body_reader.hpp>
#include <breptopo/json/detail/geometry_table.hpp>
#include <breptopo/model/annotations.hpp>

#include <array>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::json::detail {

inline bool is_share(double value) { return value >= 0 && value <= 1; }

inline void put_entity(TextWriter& out, Entity entity) {
  out.key(to_string(entity.kind())).put(entity.index());
}

inline void put_label(TextWriter& out, const Label& label) {
  if (!label.name.empty()) out.key("name").put(label.name);
  if (!label.colour) return;
  const Colour& colour = *label.colour;
  const std::array<double, 4> shares{colour.red, colour.green, colour.blue, colour.alpha};
  if (!std::ranges::all_of(shares, is_share))
    refuse(ErrorCode::invalid_argument, "a colour is not from 0 to 1");
  out.key("colour").put_all(shares);
}

/// Returns the label in the members "name" and "colour" of an object.
inline Label label_in(const Value& object) {
  Label label;
  if (const Value* name = optional_member(object, "name")) label.name = text_of(*name);
  if (const Value* colour = optional_member(object, "colour")) {
    const auto share = [&](std::size_t i) {
      const double value = number_of(items_of(*colour, 4)[i]);
      if (!is_share(value)) malformed(*colour, "a colour is not from 0 to 1");
      return static_cast<float>(value);
    };
    label.colour = {share(0), share(1), share(2), share(3)};
  }
  return label;
}

inline void put_entity_labels(TextWriter& out, const EntityLabels& labels, const Topology& body) {
  if (labels.empty()) return;
  out.key("labels").rows(labels, [&](const auto& entry) {
    if (!has_entity(body, entry.first))
      refuse(ErrorCode::no_such_entity,
             "a label is on " + to_string(entry.first) + ", which its body lacks");
    put_entity(out, entry.first);
    put_label(out, entry.second);
  });
}

/// Returns the labels in the member "labels" of an object.
inline EntityLabels entity_labels_in(const Value& object, const Topology& body) {
  EntityLabels labels;
  for (const Value& row : list(object, "labels")) labels[entity_in(row, body)] = label_in(row);
  return labels;
}

inline void put_annotations(TextWriter& out, const Annotations& annotations, const Topology& body,
                            GeometryWriter& geometry) {
  if (annotations.empty()) return;
  if (const Result<void> sound = check_annotations(body, annotations); !sound)
    throw Refusal{sound.error()};
  out.key("annotations").open_object();
  out.key("attributes").rows(annotations.geometry_attributes, [&](const auto& entry) {
    put_entity(out, entry.first);
    out.key("values").open_object();
    for (const auto& [name, value] : entry.second) out.escaped_key(name).put(value);
    out.close_object();
  });
  out.key("groups").rows(annotations.groups, [&](const EntityGroup& group) {
    out.key("name").put(group.name);
    out.key("members").objects(group.members, [&](Entity entity) { put_entity(out, entity); });
  });
  const auto rows_of = [&](const auto& handles) {
    std::vector<RowId> rows;
    rows.reserve(handles.size());
    for (const auto& handle : handles) rows.push_back(geometry.row(handle));
    return rows;
  };
  out.key("points").put(annotations.construction.points);
  out.key("curves").put(rows_of(annotations.construction.curves));
  out.key("surfaces").put(rows_of(annotations.construction.surfaces));
  out.close_object();
}

inline Annotations annotations_of(const Value& object, const Topology& body,
                                  const GeometryReader& geometry) {
  Annotations made;
  for (const Value& row : list(object, "attributes")) {
    Attributes& attributes = made.geometry_attributes[entity_in(row, body)];
    for (const auto& [name, value] : members_of(member(row, "values")))
      attributes[name] = text_of(value);
  }
  for (const Value& row : list(object, "groups")) {
    EntityGroup group{text_of(member(row, "name")), {}};
    for (const Value& item : list(row, "members")) group.members.push_back(entity_in(item, body));
    made.groups.push_back(std::move(group));
  }
  ConstructionGeometry& construction = made.construction;
  for (const Value& item : list(object, "points")) construction.points.push_back(vector_of(item));
  for (const Value& item : list(object, "curves"))
    construction.curves.push_back(item.is_null() ? Curve() : geometry.at<Curve>(item));
  for (const Value& item : list(object, "surfaces"))
    construction.surfaces.push_back(item.is_null() ? Surface() : geometry.at<Surface>(item));
  if (const Result<void> sound = check_annotations(body, made); !sound)
    malformed(object, sound.error().message);
  return made;
}

}  // namespace breptopo::json::detail
