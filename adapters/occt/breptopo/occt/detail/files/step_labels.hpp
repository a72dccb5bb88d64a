#pragma once

#include <breptopo/occt/detail/files/file_attributes.hpp>
#include <breptopo/occt/document.hpp>

#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <Interface_InterfaceModel.hxx>
#include <STEPConstruct_Styles.hxx>
#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepRepr_ProductDefinitionShape.hxx>
#include <StepShape_ContextDependentShapeRepresentation.hxx>
#include <StepShape_ShapeDefinitionRepresentation.hxx>
#include <StepVisual_Colour.hxx>
#include <StepVisual_ContextDependentOverRidingStyledItem.hxx>
#include <StepVisual_PresentationStyleByContext.hxx>
#include <TopLoc_Datum3D.hxx>
#include <TopoDS_Iterator.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#if __has_include(<STEPConstruct_RenderingProperties.hxx>)
#include <STEPConstruct_RenderingProperties.hxx>
#endif

#include <cstddef>
#include <map>
#include <optional>
#include <tuple>
#include <unordered_map>
#include <vector>

namespace breptopo::occt::detail {

/// Returns the entities of one type, in the order of the file.
template <class T>
std::vector<Handle(T)> entities_of(const Handle(Interface_InterfaceModel) & model) {
  std::vector<Handle(T)> found;
  for (int i = 1; i <= model->NbEntities(); ++i)
    if (auto entity = Handle(T)::DownCast(model->Value(i))) found.push_back(entity);
  return found;
}

/// Copies the names and colours of a transferred STEP file into its document. It asks the transfer
/// what became of each entity, since an XCAF document would rebuild the compounds.
class StepLabels {
 public:
  StepLabels(const Handle(XSControl_WorkSession) & work, Document& document)
      : work_(work), process_(work->TransferReader()->TransientProcess()), document_(document) {}

  void read() {
    for (const auto& item : entities_of<StepRepr_RepresentationItem>(work_->Model()))
      if (Label label{to_name(item->Name())}; !label.empty())
        add_label(document_, shape_of(item), label);
    // A part of one solid is that solid, and the product's name wins.
    for (const auto& product : entities_of<StepBasic_ProductDefinition>(work_->Model()))
      add_label(document_, shape_of(product), {product_name(*product)});
    read_colours();
    read_instances();
  }

 private:
  using Occurrence = StepRepr_NextAssemblyUsageOccurrence;

  [[nodiscard]] TopoDS_Shape shape_of(const Handle(Standard_Transient) & entity) const {
    return entity.IsNull() ? TopoDS_Shape() : TransferBRep::ShapeResult(process_, entity);
  }

  static std::string product_name(const StepBasic_ProductDefinition& definition) {
    if (definition.Formation().IsNull()) return {};
    const auto product = definition.Formation()->OfProduct();
    if (product.IsNull()) return {};
    const std::string name = to_name(product->Name());
    return name.empty() ? to_name(product->Id()) : name;
  }

  static std::optional<Colour> colour_of(const Handle(StepVisual_StyledItem) & style) {
    Handle(StepVisual_Colour) surface;
    Handle(StepVisual_Colour) boundary;
    Handle(StepVisual_Colour) curve;
    Handle(StepVisual_Colour) rendering;
    double transparency = 0;
    bool of_instance = false;
#if __has_include(<STEPConstruct_RenderingProperties.hxx>)  // version 8
    STEPConstruct_RenderingProperties properties;
    STEPConstruct_Styles().GetColors(style, surface, boundary, curve, properties, of_instance);
    if (properties.IsDefined()) {
      rendering = STEPConstruct_Styles::EncodeColor(properties.SurfaceColor());
      transparency = properties.Transparency();
    }
#else
    STEPConstruct_Styles().GetColors(style, surface, boundary, curve, rendering, transparency,
                                     of_instance);
#endif
    Quantity_Color colour;
    for (const auto& candidate : {surface, rendering, curve, boundary})
      if (!candidate.IsNull() && STEPConstruct_Styles::DecodeColor(candidate, colour))
        return to_colour(colour, 1 - transparency);
    return std::nullopt;
  }

  /// Returns the contexts that limit a style to some uses of its item. There are none if it holds
  /// for all.
  static std::vector<Handle(Standard_Transient)> contexts_of(const Handle(StepVisual_StyledItem) &
                                                             style) {
    std::vector<Handle(Standard_Transient)> contexts;
    const auto dependent = Handle(StepVisual_ContextDependentOverRidingStyledItem)::DownCast(style);
    if (dependent && dependent->StyleContext())
      for (int i = 1; i <= dependent->NbStyleContext(); ++i)
        contexts.push_back(dependent->StyleContextValue(i).Value());
    for (int i = 1; i <= style->NbStyles(); ++i)
      if (auto by = Handle(StepVisual_PresentationStyleByContext)::DownCast(style->StylesValue(i)))
        contexts.push_back(by->StyleContext().Value());
    return contexts;
  }

  /// Returns the occurrence that a style's context stands for, or null.
  [[nodiscard]] Handle(Occurrence) occurrence_of(const Handle(Standard_Transient) & context) const {
    if (context.IsNull()) return {};
    for (auto users = work_->Graph().Sharings(context); users.More(); users.Next()) {
      Handle(StepRepr_PropertyDefinition) property;
      if (auto own = Handle(StepShape_ShapeDefinitionRepresentation)::DownCast(users.Value()))
        property = own->Definition().PropertyDefinition();
      if (auto use = Handle(StepShape_ContextDependentShapeRepresentation)::DownCast(users.Value()))
        property = use->RepresentedProductRelation();
      if (property.IsNull()) continue;
      if (auto found = Handle(Occurrence)::DownCast(property->Definition().Value())) return found;
    }
    return {};
  }

  void read_colours() {
    const auto styles = entities_of<StepVisual_StyledItem>(work_->Model());
    for (const bool overriding : {false, true})
      for (const auto& style : styles)
        if (style->IsKind(STANDARD_TYPE(StepVisual_OverRidingStyledItem)) == overriding)
          read_colour(style);
  }

  void read_colour(const Handle(StepVisual_StyledItem) & style) {
    if (style->Styles().IsNull()) return;
    const std::optional<Colour> colour = colour_of(style);
    if (!colour) return;
    const TopoDS_Shape shape = shape_of(style->ItemAP242().Value());
    const auto contexts = contexts_of(style);
    if (contexts.size() > 1) return;  // one path through the assembly, which a Document cannot name
    const auto occurrence = contexts.empty() ? Handle(Occurrence)() : occurrence_of(contexts[0]);
    if (occurrence.IsNull()) return add_label(document_, shape, {"", colour});
    if (shape.IsNull() || shape.ShapeType() < TopAbs_FACE || shape.IsPartner(shape_of(occurrence)))
      instance_colours_[occurrence.get()] = colour;
  }

  /// A key that tells the children of a compound apart: each transferred occurrence has a location
  /// of its own.
  using ChildKey = std::tuple<const TopoDS_TShape*, const TopoDS_TShape*, const TopLoc_Datum3D*>;
  static ChildKey key_of(const TopoDS_Shape& compound, const TopoDS_Shape& child) {
    const TopLoc_Location& location = child.Location();
    return {compound.TShape().get(), child.TShape().get(),
            location.IsIdentity() ? nullptr : location.FirstDatum().get()};
  }

  void read_instances() {
    std::multimap<ChildKey, Label> labels;
    std::map<const TopoDS_TShape*, TopoDS_Shape> compounds;
    for (const auto& occurrence : entities_of<Occurrence>(work_->Model())) {
      const TopoDS_Shape compound = shape_of(occurrence->RelatingProductDefinition());
      const TopoDS_Shape child = shape_of(occurrence);
      if (compound.IsNull() || child.IsNull()) continue;
      Label label{to_name(occurrence->Name()), instance_colours_[occurrence.get()]};
      if (label.name.empty() && occurrence->HasDescription())
        label.name = to_name(occurrence->Description());
      labels.emplace(key_of(compound, child), label);
      compounds.emplace(compound.TShape().get(), compound);
    }
    for (const auto& [definition, compound] : compounds) {
      int position = 0;
      for (TopoDS_Iterator child(compound, false, false); child.More(); child.Next(), ++position) {
        const ChildKey key = key_of(compound, child.Value());
        const auto found = labels.lower_bound(key);
        if (found == labels.end() || found->first != key) continue;
        if (!found->second.empty())
          document_.instance_labels[{definition, position}] = found->second;
        labels.erase(found);
      }
    }
  }

  Handle(XSControl_WorkSession) work_;
  Handle(Transfer_TransientProcess) process_;
  Document& document_;
  std::unordered_map<const Occurrence*, std::optional<Colour>> instance_colours_;
};

}  // namespace breptopo::occt::detail
