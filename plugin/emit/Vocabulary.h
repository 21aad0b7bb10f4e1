// Spells a plan's terms as calls of the runtime.
#ifndef ASTREAM_EMIT_VOCABULARY_H
#define ASTREAM_EMIT_VOCABULARY_H

#include "lower/Context.h"

namespace astream {

struct Vocabulary {
  const Context &C;
  /// For the terms that depend on the form: those of a place, which get its index, and of `this`.
  std::function<Text(Term What, int Index, const Text &Mark)> OfForm;

  Text spell(const Text &Marked, const Text &Mark) const;
};

/// One of the runtime's macros. Preprocessed input has none, and gets the fallback.
std::string macroOr(const Context &C, llvm::StringRef Name, llvm::StringRef Fallback);

/// The declaration of an Alias, a Closure, a Helper, a Name or a Guard, with terms in it. Any other
/// item has its line already.
Text declaration(const Context &C, const Item &I);
/// For a place with `alignas` attributes: a declaration that measures them, and a further template
/// argument. Both are empty for any other.
std::pair<Text, Text> alignmentOf(Context &C, const Place &P, const Text &Mark);

} // namespace astream

#endif
