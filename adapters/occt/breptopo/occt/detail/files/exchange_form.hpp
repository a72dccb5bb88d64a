#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/compounds.hpp>
#include <breptopo/occt/detail/files/file_attributes.hpp>
#include <breptopo/occt/document.hpp>

#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Iterator.hxx>
#include <gp_Quaternion.hxx>

#include <array>
#include <cmath>
#include <map>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Restates a document in the terms that STEP and IGES have:
/// - Placements are rigid. A mirror or a scale goes into a copy of the definition, which all uses
///   of that kind share.
/// - A compsolid is a compound of solids.
/// - Internal and external sub-shapes stand beside the shape that held them.
/// The recursion is bounded by `max_file_nesting`, which the caller has checked.
class ExchangeForm {
 public:
  static Result<Document> of(const Document& source) {
    ExchangeForm form(source);
    form.result_.shape = form.placed(source.shape, 1);
    if (form.distorted_inside_)
      return Error{ErrorCode::unsupported,
                   "a sub-shape of a body is placed with a mirror or a scale; write BREP instead"};
    if (!form.result_.shape.Location().IsIdentity())  // only an assembly can place it
      form.result_.shape = compound_of(std::array{form.result_.shape});
    return std::move(form.result_);
  }

 private:
  /// A shape without what is embedded in it (null if nothing else is left), and those shapes.
  struct Split {
    TopoDS_Shape core;
    std::vector<TopoDS_Shape> embedded;
  };

  explicit ExchangeForm(const Document& source) : source_(source) {
    result_.file_unit = source.file_unit;
  }

  /// Scales that differ by less than this share are one, since a product of placements rounds.
  static constexpr double scale_rounding = 1e-9;
  /// The inverse of `scale_rounding`, which turns the logarithm of a scale into a key.
  static constexpr double scale_steps = 1e9;

  static bool is_one(double scale) { return std::abs(scale - 1) < scale_rounding; }
  static bool bounds(const TopoDS_Shape& shape) {
    return shape.Orientation() == TopAbs_FORWARD || shape.Orientation() == TopAbs_REVERSED;
  }
  static TopoDS_Shape bare(const TopoDS_Shape& shape) {
    return shape.Located({}).Oriented(TopAbs_FORWARD);
  }

  /// Returns `use`, scaled about the origin, with a rigid location. A negative scale mirrors.
  TopoDS_Shape placed(const TopoDS_Shape& use, double scale) {
    const gp_Trsf& placement = use.Location().Transformation();
    const TopoDS_Shape shape = definition(use, scale * placement.ScaleFactor());
    if (use.Location().IsIdentity()) return shape;
    gp_Trsf rigid;
    rigid.SetRotation(placement.GetRotation().Normalized());
    rigid.SetTranslationPart(placement.TranslationPart() * scale);
    return shape.Located(rigid);
  }

  /// Returns the definition of `use` at a scale, which is made once.
  TopoDS_Shape definition(const TopoDS_Shape& use, double scale) {
    // Neither format has a solid that is inside out.
    const bool reversed = use.Orientation() == TopAbs_REVERSED && use.ShapeType() != TopAbs_SOLID;
    TopoDS_Shape& made = definitions_[{use.TShape().get(), reversed, scale < 0,
                                       std::llround(std::log(std::abs(scale)) * scale_steps)}];
    if (!made.IsNull()) return made;
    const TopoDS_Shape shape = reversed ? bare(use).Reversed() : bare(use);
    made = shape.ShapeType() <= TopAbs_COMPSOLID ? group(shape, scale) : body(shape, scale);
    add_label(result_, made, label_in(source_, shape));
    return made;
  }

  TopoDS_Shape group(const TopoDS_Shape& shape, double scale) {
    std::vector<TopoDS_Shape> children;
    for (TopoDS_Iterator child(shape); child.More(); child.Next())
      children.push_back(placed(child.Value(), scale));
    TopoDS_Shape made = compound_of(children);
    for (int i = 0; i < shape.NbChildren(); ++i)
      if (Label label = instance_label_in(source_, shape, i); !label.empty())
        result_.instance_labels[{made.TShape().get(), i}] = std::move(label);
    return made;
  }

  TopoDS_Shape body(const TopoDS_Shape& shape, double scale) {
    const Split& parts = split(shape);
    TopoDS_Shape made = parts.core.Oriented(shape.Orientation());
    if (!parts.embedded.empty() || parts.core.IsNull()) {
      TopTools_IndexedMapOfShape distinct;
      std::vector<TopoDS_Shape> children;
      if (!parts.core.IsNull()) children.push_back(made);
      for (const TopoDS_Shape& piece : parts.embedded)
        if (const int known = distinct.Extent(); distinct.Add(piece) > known)
          children.push_back(piece);
      made = compound_of(children);
    }
    // Translators know a shape by its TShape, so the reversed twin needs one of its own.
    return is_one(scale) && shape.Orientation() == TopAbs_FORWARD ? made : scaled(made, scale);
  }

  /// Returns a scaled copy of a shape, and gives its sub-shapes their labels.
  TopoDS_Shape scaled(const TopoDS_Shape& shape, double scale) {
    if (distorted_inside_) return shape;
    gp_Trsf scaling;
    scaling.SetScale(gp::Origin(), scale);
    BRepBuilderAPI_Transform transform(shape, scaling, true);
    TopTools_IndexedMapOfShape all;
    TopExp::MapShapes(shape, all);
    for (int i = 1; i <= all.Extent(); ++i)
      if (const Label label = label_in(result_, all(i)); !label.empty())
        add_label(result_, transform.ModifiedShape(all(i)), label);
    return transform.Shape();
  }

  /// Returns a shape apart from its internal and external sub-shapes, which is worked out once.
  const Split& split(const TopoDS_Shape& use) {
    const auto [entry, fresh] = splits_.try_emplace(use.TShape().get());
    Split& parts = entry->second;
    if (!fresh) return parts;
    const TopoDS_Shape shape = bare(use);
    std::vector<TopoDS_Shape> kept;
    bool changed = false;
    for (TopoDS_Iterator it(shape); it.More(); it.Next()) {
      const TopoDS_Shape& child = it.Value();
      distorted_inside_ |= !is_one(child.Location().Transformation().ScaleFactor());
      const Split& below = split(child);
      for (const TopoDS_Shape& piece : below.embedded)
        parts.embedded.push_back(piece.Moved(child.Location(), false));
      const bool stays = bounds(child) && child.ShapeType() == shape.ShapeType() + 1;
      changed |= !stays || !below.core.IsPartner(child);
      if (below.core.IsNull()) continue;
      const TopoDS_Shape core = below.core.Located(child.Location(), false);
      (stays ? kept : parts.embedded).push_back(stays ? core.Oriented(child.Orientation()) : core);
    }
    const bool has_geometry = shape.ShapeType() == TopAbs_FACE || shape.ShapeType() >= TopAbs_EDGE;
    if (kept.empty() && !has_geometry) return parts;
    parts.core = changed ? shape.EmptyCopied() : shape;
    if (changed) {
      for (const TopoDS_Shape& child : kept) BRep_Builder().Add(parts.core, child);
      parts.core.Closed(shape.Closed());
    }
    add_label(result_, parts.core, label_in(source_, shape));
    return parts;
  }

  const Document& source_;
  Document result_;
  std::map<std::tuple<const TopoDS_TShape*, bool, bool, long long>, TopoDS_Shape> definitions_;
  std::unordered_map<const TopoDS_TShape*, Split> splits_;
  bool distorted_inside_ = false;
};

}  // namespace breptopo::occt::detail
