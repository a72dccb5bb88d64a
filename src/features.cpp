// Ribs, extrusions and the construction graph.

#include <breptopo/detail/extrusions/extrusion_slices.ipp>
#include <breptopo/detail/extrusions/extrusion_spans.ipp>
#include <breptopo/impl/decompose/construction_dot.ipp>
#include <breptopo/impl/decompose/construction_graph.ipp>
#include <breptopo/impl/decompose/construction_tree.ipp>
#include <breptopo/impl/decompose/decompose.ipp>
#include <breptopo/impl/decompose/replay.ipp>
#include <breptopo/impl/extrusion/extrusion.ipp>
#include <breptopo/impl/extrusion/extrusion_solid.ipp>
#include <breptopo/impl/interface/interface.ipp>
#include <breptopo/impl/rib/rib.ipp>
