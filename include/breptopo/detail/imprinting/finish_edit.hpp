#pragma once

// The last steps of an edit: finishing the editor, and checking the result.

#include <breptopo/detail/query/contact.hpp>
#include <breptopo/modeling/body_editor.hpp>

namespace breptopo::detail::imprinting {

/// Returns `editor.finish()`. An error names the entities of the source body that the faulty ones
/// came from.
Result<FinishedBody> finish_edit(const BodyEditor& editor);

/// Returns an error if the result of an edit is a general body.
std::optional<Error> needs_general_topology(const EditedBody& made);

/// Returns a contact of one of `faces`, or of one of their edges. A body that lacks some geometry
/// has none.
std::optional<query::Contact> clash_with(const Body& body, const std::set<FaceId>& faces,
                                         double tolerance);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/finish_edit.ipp>
#endif
