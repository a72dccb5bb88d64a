#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/impl/euler/finish.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <utility>

namespace breptopo {

BREPTOPO_INLINE Result<FinishedBody> BodyEditor::finish() const {
  FinishedBody made;
  Result<Body> body =
      detail::editing::Finisher(draft_, tolerances_, made.history, made.numbering).run();
  if (!body) return body.error();
  made.body = std::move(*body);
  detail::Access::tables(made.body).marked_general = detail::Access::tables(source_).marked_general;
  detail::complete_history(made.history, source_, made.body);
  return made;
}

}  // namespace breptopo
