// The operations that a plan's text can hold besides the user's own code. Each form of the output
// spells them in its own way (emit/Vocabulary.h).
//
//     term(Term::Give, "i + 1")      becomes      as_run.give(i + 1)
//
// A term is part of a Text because it may stand anywhere in copied code, as a rewritten `co_return`
// does.
#ifndef ASTREAM_PLAN_TERMS_H
#define ASTREAM_PLAN_TERMS_H

#include "support/Text.h"

#include "llvm/ADT/STLFunctionalExtras.h"

namespace astream {

/// The comments list the arguments.
enum class Term {
  // Of a place, given its index:
  Address, // for a placement new
  Object,  // an lvalue
  Value,   // in the value category of what was stored
  Member,  // what a guard takes

  // A member function's object:
  This,
  ThisValue,    // as a prvalue
  ImplicitThis, // before a member's name
  Template,     // before the name of a member template that follows ImplicitThis

  // Statements that leave the body:
  Suspend, // a state
  Finish,
  FallOff,

  // The call in hand:
  Run,
  Past, // an await's state, a yield's state: whether the body resumes at one of them or later
  Give, // an item or a result
  GiveUnlessVoid,
  Delivers, // whether a yield reaches its consumer
  Stops,    // whether it then acts as `co_return;`
  Abandoning,
  Skip,      // notes that abandonment left out a clean-up
  OnAbandon, // a name, a callable: runs that if a native frame is destroyed
  AtExit,    // a name, a statement: runs that when the scope ends
  Test,      // a bool that never crosses a suspension

  // Awaits and loops:
  Poll,        // a site: whether the await is over
  Result,      // a site
  Until,       // a condition, for a native coroutine to await
  AwaitOnly,   // a state, a site's Member: polls the site, drops its result, and ends it
  AwaitThen,   // a state, a site's Member, a statement: polls and guards the site
  AwaitThenOr, // the same, and what abandonment does
  MoveLoop,    // a loop: whether the move is over
  LoopEnded,
  DisposeLoop, // a loop

  // Of a guard, given its name:
  Arm, // and the new-expression that builds its object
  Release,

  // A space, or a new line where the whole does not fit on one:
  SoftBreak,
  NextStatement,
};

Text makeTerm(Term What, llvm::ArrayRef<llvm::StringRef> Arguments);

template <class... Arguments> Text term(Term What, const Arguments &...All) {
  return makeTerm(What, {llvm::StringRef(All)...});
}
inline Text term(Term What, int Number) { return term(What, std::to_string(Number)); }

/// Gets a term whose arguments are spelled already, and the last line mark before its end.
using SpellTerm = llvm::function_ref<Text(Term What, llvm::ArrayRef<llvm::StringRef> Arguments,
                                          const Text &Mark)>;
Text expandTerms(llvm::StringRef Marked, Text Mark, SpellTerm Spell);

} // namespace astream

#endif
