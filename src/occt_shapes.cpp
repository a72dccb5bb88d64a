// The Open CASCADE adapter, apart from its files and its export.

#include <breptopo/occt/detail/edits/boolean.ipp>
#include <breptopo/occt/detail/import/geometry_import.ipp>
#include <breptopo/occt/detail/import/model_importer.ipp>
#include <breptopo/occt/detail/import/native_source.ipp>
#include <breptopo/occt/detail/import/shape_names.ipp>
#include <breptopo/occt/detail/import/wire_order.ipp>
#include <breptopo/occt/detail/nesting.ipp>
#include <breptopo/occt/detail/views/compound_graph.ipp>
#include <breptopo/occt/detail/views/shape_ancestry.ipp>
#include <breptopo/occt/detail/views/shape_geometry.ipp>
#include <breptopo/occt/detail/views/shape_graph.ipp>
#include <breptopo/occt/detail/views/shape_table.ipp>
#include <breptopo/occt/detail/views/sharing.ipp>
#include <breptopo/occt/impl/body_shapes.ipp>
#include <breptopo/occt/impl/containment.ipp>
#include <breptopo/occt/impl/extract.ipp>
#include <breptopo/occt/impl/geometry.ipp>
#include <breptopo/occt/impl/import.ipp>
#include <breptopo/occt/impl/instancing.ipp>
#include <breptopo/occt/impl/merge.ipp>
#include <breptopo/occt/impl/merge_history.ipp>
#include <breptopo/occt/impl/shape_history.ipp>
#include <breptopo/occt/impl/shape_view.ipp>
