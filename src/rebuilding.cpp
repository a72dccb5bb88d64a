// The operations that copy the parts of bodies into new ones.

#include <breptopo/detail/rebuild/assembly_writer.ipp>
#include <breptopo/detail/rebuild/complete_history.ipp>
#include <breptopo/detail/rebuild/copier.ipp>
#include <breptopo/detail/rebuild/copy_pieces.ipp>
#include <breptopo/detail/rebuild/gluing.ipp>
#include <breptopo/detail/rebuild/manifold_pieces.ipp>
#include <breptopo/detail/rebuild/shell_linker.ipp>
#include <breptopo/detail/rebuild/solid_regions.ipp>
#include <breptopo/impl/combine/combine.ipp>
#include <breptopo/impl/copy/copy.ipp>
#include <breptopo/impl/delete/delete.ipp>
#include <breptopo/impl/disjoin/disjoin.ipp>
#include <breptopo/impl/extract/extract.ipp>
#include <breptopo/impl/from_faces/from_faces.ipp>
#include <breptopo/impl/general/general.ipp>
#include <breptopo/impl/instancing/instancing.ipp>
#include <breptopo/impl/manifold/manifold.ipp>
#include <breptopo/impl/merge/merge.ipp>
#include <breptopo/impl/rigid_copies/rigid_copies.ipp>
#include <breptopo/impl/set_type/set_type.ipp>
