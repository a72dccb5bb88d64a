#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/core/progress.hpp>
#include <breptopo/json/detail/body_writer.hpp>
#include <breptopo/json/detail/labels.hpp>
#include <breptopo/json/document.hpp>

#include <string>
#include <unordered_map>
#include <vector>

namespace breptopo::json::detail {

/// Writes a Document as text. It throws a Refusal if the text could not be read back.
class DocumentWriter {
 public:
  DocumentWriter(const Document& document, const Progress& progress)
      : document_(document), assembly_(document.model.assembly), progress_(progress) {}

  std::string run() && {
    require_shallow(assembly_);
    if (!is_unit(document_.model.file_unit))
      refuse(ErrorCode::invalid_argument, "the file unit is not finite, or not above zero");
    out_.key("file_unit").put(document_.model.file_unit);
    put_bodies();
    out_.key("definitions").rows(assembly_.definitions(), [&](DefinitionId id) { put(id); });
    if (assembly_.root().definition) {
      out_.key("root").open_object();
      put(assembly_.root());
      out_.close_object();
    }
    if (!document_.compounds.empty())
      out_.key("compounds").rows(document_.compounds, [&](const Compound& one) { put(one); });
    return R"({"format":"breptopo","version":)" + std::to_string(format_version) +
           ",\n\"geometry\":" + geometry_.take() + ",\n" + out_.take() + "}\n";
  }

 private:
  /// Writes each body once, even if several definitions share it.
  void put_bodies() {
    std::vector<const Body*> bodies;
    for (const DefinitionId id : assembly_.definitions()) {
      const Body* body = assembly_.body(id).get();
      if (body != nullptr && body_rows_.try_emplace(body, bodies.size()).second)
        bodies.push_back(body);
    }
    out_.key("bodies").rows(bodies, [&](const Body* body) {
      if (!proceed(progress_, "writing", static_cast<double>(body_rows_[body]) / bodies.size()))
        throw Refusal{cancelled()};
      BodyWriter(*body, geometry_, out_).run();
    });
  }

  void put(DefinitionId id) {
    const Labels& labels = document_.model.labels;
    if (labels.definitions.contains(id)) put_label(out_, labels.definitions.at(id));
    const Body* body = assembly_.body(id).get();
    if (body == nullptr) {
      out_.key("instances").rows(assembly_.instances(id), [&](InstanceId arc) {
        put(assembly_.instance(arc));
        if (labels.instances.contains(arc)) put_label(out_, labels.instances.at(arc));
      });
      return;
    }
    out_.key("body").put(body_rows_[body]);
    if (labels.entities.contains(id)) put_entity_labels(out_, labels.entities.at(id), *body);
    if (document_.annotations.contains(id))
      put_annotations(out_, document_.annotations.at(id), *body, geometry_);
  }

  void put(const Instance& instance) {
    out_.key("definition").put(instance.definition);
    put_orientation(out_, instance.orientation, Orientation::forward);
    if (!instance.placement) return;
    std::vector<Vec3> columns(4);
    for (int i = 0; i < 4; ++i) columns[i] = instance.placement->matrix().col(i);
    for (const Vec3& column : columns) {
      if (const char* defect = geo::check_point(column))
        refuse(ErrorCode::invalid_geometry, defect);
    }
    out_.key("placement").put(columns);
  }

  void put(const Compound& compound) {
    out_.key("next_id").put(CompoundAccess::tables(compound).next_id);
    out_.key("next_identifier").put(CompoundAccess::tables(compound).next_identifier);
    out_.key("children").rows(compound.children(), [&](const ChildBody& child) {
      out_.key("id").put(child.id());
      out_.key("identifier").put(child.identifier());
      put_label(out_, child.content().label);
      out_.key("body").open_object();
      BodyWriter(child.body(), geometry_, out_).run();
      out_.close_object();
      put_entity_labels(out_, child.content().entity_labels, child.body());
      put_annotations(out_, child.content().annotations, child.body(), geometry_);
    });
  }

  const Document& document_;
  const Assembly& assembly_;
  const Progress& progress_;
  GeometryWriter geometry_;
  TextWriter out_;
  std::unordered_map<const Body*, std::size_t> body_rows_;
};

}  // namespace breptopo::json::detail
