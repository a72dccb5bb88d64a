#pragma once

#include <breptopo/model/body.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/detail/compounds.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/export/closed_flags.hpp>
#include <breptopo/occt/detail/export/edge_exporter.hpp>
#include <breptopo/occt/detail/export/spline_origin.hpp>
#include <breptopo/occt/detail/seams/export_plan.hpp>
#include <breptopo/occt/geometry.hpp>

#include <BRep_Builder.hxx>
#include <TopoDS.hxx>
#include <TopoDS_CompSolid.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Wire.hxx>

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Makes the shapes of a body's entities, and of those that its export plan adds.
class BodyExporter {
 public:
  BodyExporter(const seams::ExportPlan& plan, BodyShapes& shapes)
      : plan_(plan), wireframe_(plan.wireframe()), body_(wireframe_.body()), shapes_(shapes) {}

  /// Returns the shapes of the body's roots.
  std::vector<TopoDS_Shape> run() {
    // Parameter curves are kept per surface, so a face with new ones needs a surface of its own.
    for (const FaceId face : body_.faces()) {
      const seams::FaceForm* form = plan_.form(face);
      surfaces_.push_back(form != nullptr ? surface_for(form->support)
                                          : export_shared(body_.surface(face), known_surfaces_));
    }
    edges_.run();
    for (const FaceId face : body_.faces()) add_face(face);
    for (const ContainerId container : body_.containers()) add_container(container);
    std::vector<TopoDS_Shape> roots;
    std::vector<TopoDS_Shape> pieces;
    for (const Member& root : body_.roots()) {
      pieces.clear();
      for_each_shape(root, [&](const TopoDS_Shape& shape) { pieces.push_back(shape); });
      roots.push_back(single_or_compound(pieces));
    }
    return roots;
  }

 private:
  static Handle(Geom_Surface) surface_for(const seams::SupportSurface& support) {
    Handle(Geom_Surface) surface = to_geom(support.surface);
    for (const int axis : {0, 1}) {
      if (support.origin[axis]) move_origin(surface, axis, *support.origin[axis]);
    }
    return surface;
  }

  /// Visits the shape of a member, or its pieces in the order of its use.
  template <class Visit>
  void for_each_shape(const Member& member, Visit visit) const {
    const std::span<const TopoDS_Shape> pieces = shapes_.pieces(member.entity);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      const TopoDS_Shape& shape =
          pieces[member.orientation == Orientation::reversed ? pieces.size() - 1 - i : i];
      visit(shape.Oriented(to_occt(compose(from_occt(shape.Orientation()), member.orientation))));
    }
  }
  void add_to(TopoDS_Shape& parent, const Member& member) const {
    for_each_shape(member, [&](const TopoDS_Shape& shape) { builder_.Add(parent, shape); });
  }

  void add_face(FaceId face) {
    TopoDS_Face shape;
    builder_.MakeFace(shape, surfaces_[face], body_.tolerance(face));
    const seams::FaceForm* form = plan_.form(face);
    builder_.NaturalRestriction(shape, form == nullptr && body_.fins(face).empty());
    if (form != nullptr) add_wires(face, *form, shape);
    if (body_.is_reversed(face)) shape.Reverse();  // `Add` then reverses the wires too
    for (const LoopId loop : body_.loops(face)) {
      if (const VertexId vertex = body_.vertex(loop)) {
        if (form == nullptr || std::ranges::count(form->adopted, vertex) == 0)
          builder_.Add(shape, edges_.shape_of(vertex, body_.orientation(loop)));
      } else if (form == nullptr) {
        builder_.Add(shape, make_wire(loop));
      }
    }
    shapes_.add(face, shape);
  }

  TopoDS_Wire make_wire(LoopId loop) {
    TopoDS_Wire wire;
    builder_.MakeWire(wire);
    bool closed =
        !body_.fins(loop).empty() && is_bounding(body_.orientation(body_.fins(loop).front()));
    for (const FinId fin : body_.fins(loop)) {
      add_to(wire, {body_.edge(fin), body_.orientation(fin)});
      closed = closed && (!is_bounding(body_.orientation(fin)) ||
                          body_.end(fin) == body_.start(body_.next(fin)));
    }
    wire.Closed(closed);
    shapes_.add(loop, wire);
    return wire;
  }

  /// Adds the wires of a face's form to its shape, and their parameter curves to the edges.
  void add_wires(FaceId face, const seams::FaceForm& form, TopoDS_Face& shape) {
    // The forward and the backward use of each edge; only a seam has both.
    std::unordered_map<const void*, std::array<Handle(Geom2d_Curve), 2>> paths;
    for (const std::vector<seams::PieceUse>& uses : form.wires) {
      TopoDS_Wire wire;
      builder_.MakeWire(wire);
      for (const seams::PieceUse& use : uses) {
        const TopoDS_Edge& edge = edges_.shape_of(use);
        auto& both = paths[edge.TShape().get()];
        const auto& path = both[use.orientation == Orientation::reversed ? 1 : 0] =
            to_geom2d(use.uv);
        if (both[0].IsNull() || both[1].IsNull()) {
          builder_.UpdateEdge(edge, path, surfaces_[face], {}, 0);
        } else {
          builder_.UpdateEdge(edge, both[0], both[1], surfaces_[face], {}, 0);
        }
        const Interval span = wireframe_.find(use.edge)->piece(use.piece);
        builder_.Range(edge, surfaces_[face], {}, span.low, span.high);
        builder_.Add(wire, edge.Oriented(to_occt(use.orientation)));
      }
      wire.Closed(is_bounding(uses.front().orientation));
      builder_.Add(shape, wire);
      for (const seams::PieceUse& use : uses) {
        if (!use.fin || !shapes_.shape(body_.loop(use.fin)).IsNull()) continue;
        shapes_.add(body_.loop(use.fin), body_.is_reversed(face) ? wire.Reversed() : wire);
      }
    }
  }

  void add_container(ContainerId container) {
    TopoDS_Shape shape;
    switch (body_.kind(container)) {
      case ShapeKind::compsolid:
        builder_.MakeCompSolid(TopoDS::CompSolid(shape));
        break;
      case ShapeKind::solid:
        builder_.MakeSolid(TopoDS::Solid(shape));
        break;
      case ShapeKind::shell:
        builder_.MakeShell(TopoDS::Shell(shape));
        break;
      default:
        builder_.MakeWire(TopoDS::Wire(shape));
    }
    for (const Member& member : body_.members(container)) add_to(shape, member);
    if (body_.kind(container) >= ShapeKind::shell) shape.Closed(closed_flags_.is_closed(container));
    shapes_.add(container, shape);
  }

  const seams::ExportPlan& plan_;
  const seams::Wireframe& wireframe_;
  const Body& body_;
  BodyShapes& shapes_;
  BRep_Builder builder_;
  IdArray<FaceId, Handle(Geom_Surface)> surfaces_;
  std::unordered_map<const void*, Handle(Geom_Surface)> known_surfaces_;
  EdgeExporter edges_{plan_, surfaces_, shapes_};
  ClosedFlags closed_flags_{plan_};
};

}  // namespace breptopo::occt::detail
