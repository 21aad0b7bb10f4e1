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

  // Given the name of a lambda's capture, in an operand that is not evaluated:
  Captured,
  CapturedConstant,

  CodeAttributes, // the function's, for a lambda that holds some of its statements

  // Statements that leave the body:
  Suspend, // a state
  Finish,
  FallOff,

  // The call in hand:
  Past, // an await's state, a yield's state: whether the body resumes at one of them or later
  Give, // an item or a result
  GiveUnlessVoid,
  Delivers, // whether a yield reaches its consumer
  Stops,    // whether it then acts as `co_return;`
  Abandoning,
  Skip,   // notes that abandonment left out a clean-up
  AtExit, // a name, a statement: runs that when the scope ends
  Test,   // a bool that never crosses a suspension

  // Awaits and loops:
  Poll,        // a site: whether the await is over
  Result,      // a site
  Await,       // a state, a Poll or its like: leaves if that is not over, or on abandonment
  AwaitOnly,   // a state, a site's Member: polls the site, drops its result, and ends it
  AwaitThen,   // a state, a site's Member, a statement: polls and guards the site
  AwaitThenOr, // the same, and what abandonment does
  MoveLoop,    // a loop: whether the move is over
  LoopEnded,
  DisposeLoop, // a loop

  // `co_yield elements_of(s)`, whose site is polled until its Result is false:
  ElementsType, // an operand's decltype
  Outlet,       // what the site is built from, after the operand
  Stopped,      // a site: whether the yield acts as `co_return;`

  // Of a guard, given its name:
  Arm, // and the new-expression that builds its object
  Release,

  // Clean-ups and handlers:
  PendingType, // holds the exception or jump that a clean-up interrupts
  Try,
  CatchInto, // a Pending: keeps whatever the Try before it throws
  Rethrow,   // a Pending
  RethrowUnlessAbandoned,
  PendingJump, // a Pending: the number of its jump
  CaughtType,  // holds a handler's exception
  Reenter,     // a Caught
  Dispose,     // a resource
  NeedsDisposal,

  // The types of sites and loops, and what a loop's variable starts from:
  SiteType,     // an operand's decltype
  SiteTypeFrom, // a closure that calls the awaiter, and that decltype
  LoopType,     // a source's decltype
  LentItem,     // a loop
  TakenItem,
  ItemInPlace,
  ItemFor,    // a type, a loop
  KeepLent,   // a loop, a statement that stores a reference to its item
  Lent,       // a loop, the Member of that reference
  RangeBegin, // a range
  RangeEnd,
  IteratorsType, // those two
  NextIterator,  // an Iterators
  EndIterator,

  // Types, given a type:
  Bare, // with no reference or qualifier
  Decayed,
  Unreferenced,
  Pointee,
  Element,
  Same,       // as one word
  Decomposed, // the hidden variable of a structured binding
  ListOf,
  BoundOf,      // of an array: a number
  ByValue,      // given a parameter pack's name
  ScalarOrSame, // what holds a built-in operator's operand
  Returned,     // how `co_return` passes a local
  ItemValue,    // of this function's items; it takes nothing
  Yielded,      // what must outlive a yield
  YieldedZero,
  Variable, // and an initializer: what keeps such a variable valid

  // Building what the machine keeps:
  Cell,            // a type, a value: follows `new`
  CellFromCell,    // the same, by way of a prvalue
  Converted,       // the same with an implicit conversion
  CopyArray,       // a type, an Address, an array
  ListOver,        // an array
  BindingsType,    // a hidden variable's type: the results of its `get`
  BindingsView,    // those, and the variable
  DiscardedType,   // a type, which may be void
  SwitchValue,     // a condition
  OutcomeType,     // the type of a statement expression
  BuildOutcome,    // an outcome, that type, a value
  BuildAnyOutcome, // the same, and the type may be void
  Take,            // an outcome
  Get,             // an outcome or an Arrow

  // Expressions that are never evaluated:
  NeverMade,   // a type
  StandIn,     // a type: a variable for a constant expression to name
  Awaited,     // an operand, in a decltype
  AsIfAwaited, // in a function

  // In a native coroutine:
  WaitFor,       // a site: awaits until its result is due
  Moves,         // a name, a loop: declares what awaits its moves
  AwaitMove,     // that name, the loop: whether it has an item
  AwaitClose,    // a loop: a statement that disposes it
  AbandonLoop,   // a loop
  AwaitDisposal, // a Dispose: a statement
  Adapted,       // the name of an enumerator's member, the enumerator: what to await for that call
  Cleanup,       // a name, a callable: a Pending, which calls that if the frame is destroyed
  FinishCleanup, // a Cleanup
  Shield,        // a Cleanup: keeps cancellation from ending the awaits that follow
  Unshield,
  IfShields,    // the head of an `if constexpr`
  HandlingType, // holds the exception of a handler that awaits
  KeepHandled,  // a Handling
  Handle,       // a Handling: the head of a block that has its exception as the current one
  During,       // a Handling, a callable: one that does
  ThrownType,   // a type: refers to the object that initializes such a handler's variable
  CatchThrown,  // that type: the head of a handler
  KeepThrown,   // a Thrown

  // The result of another library's coroutine:
  ResultValue,     // the type that its return type suggests
  LentResult,      // a type: holds a reference to the operand
  ResultAs,        // the type of return_value's parameter: holds the operand
  ConvertedResult, // the same for a template's
  AnyResult,
  HoldResult, // a holder, an operand
  HoldUnlessVoid,
  BuildResult,
  ReturnHeld, // a holder

  // Pack expansions that suspend (lower/SpillPacks.cpp):
  First,         // types
  Count,         // a pack
  WithPack,      // a type, a pack
  ExpansionType, // counts the passes, and ends what they have built
  Pass,          // an Expansion
  InPass,        // a pack, an Expansion, an expression
  EachType,      // a pattern: room for every pass's value
  EachObject,    // an Each, a pattern, a Pass
  EachValue,
  BuildEach,    // an Each, a Pass, what follows `new`, a pattern, an Expansion
  NextOfEach,   // an Each, a pattern
  Spread,       // an Each, a callable
  KeptPackType, // a pattern
  KeepPack,     // that type, a pattern
  FromKeptPack, // a KeptPack, a type, a pattern
  NoOperand,
  FoldType,    // an operator's closure, a left operand, an Each
  AdvanceFold, // a Fold, those three, an Expansion
  FoldResult,

  // What an instantiation decides about an operand (lower/Probes.h):
  Taken,
  TakenZero,
  Types,
  InOperator,
  InAssignment,
  InCall,
  InList,
  InInnerList,
  CallOperator,
  KnownByValue,
  NotKnown,
  BySignature,
  Field,
  FromLiteral,
  KeptOr,
  Arrow,
  FunctionPointer,
  ReadCallee,
  Callee,
  LogicalAnd,
  LogicalOr,
  LeftOf, // one of those two
  GoesOn,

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
