// A machine as plain data: what lower/ decides and emit/ prints.
//
// The body is a tree of items. Resuming means reaching a Resume item by `goto`, which may enter a
// Block but can neither pass a binding nor enter a Sealed block. emit/Dispatch places the jumps.
//
// A plan does not say where its places are, or what the runtime calls anything. Its text holds
// terms for that (Terms.h), so one plan serves each form of the output.
#ifndef ASTREAM_PLAN_PLAN_H
#define ASTREAM_PLAN_PLAN_H

#include "plan/Terms.h"

#include "clang/AST/Decl.h"
#include "clang/AST/Stmt.h"

#include <optional>
#include <vector>

namespace astream {

/// Roslyn's numbers. Awaits count up from 0, and yields down from FirstYield.
constexpr int Running = -1, Finished = -2, NotStarted = -3, FirstYield = -4;

/// Room in the machine for one object or reference.
struct Place {
  enum class Kind {
    Value,  // an object or a reference, as only its type tells
    Object, // certainly no reference
    Scalar, // an object that needs neither a constructor nor a destructor
    Waiter, // an await's site, or the state of a `for co_await`
  };

  Kind What = Kind::Value;
  std::string Name; // a generated one
  Text Type;        // the name of an Alias
  Text Alignment;   // attributes, as written
  uint64_t SizeHint = 0;
  const clang::VarDecl *Variable = nullptr;
  std::string Purpose;
  clang::SourceLocation Where;
  Text Lender = ""; // a loop that may know what this reference refers to, and so spare the place

  bool Temporary = false; // it lives from its Temporaries item on, and not from its Place item
  int Previous = -1;      // the temporary before it, in the same full-expression
  int State = Running;    // of a site: the await that polls it

  bool isNamed() const { return Variable && Variable->getIdentifier() && !Variable->isImplicit(); }
};

struct Item {
  enum class Kind {
    // Nothing to run or skip:
    Comment,
    Alias,       // `Name` is a type: `Line` if that is a type-id, else `Line Name Suffix`
    Closure,     // `Name` is the lambda `Line`, which has no captures
    Helper,      // `Name` is a class with the members `Line`
    Declaration, // one of the user's constants
    Place,       // `Index` lives from here to the end of the block
    Temporaries, // so do `Index` and the temporaries before it

    Code,   // skipped on resumption
    Resume, // where a state goes on

    // Run again on every resumption in their scope:
    Name,    // `Name` stands for the place `Index`, as a `Line`
    Guard,   // `Name` destroys the place `Index`, if the condition `Line` is empty or true
    Binding, // any other declaration of that kind

    Block,  // `Line { Body }`
    Sealed, // the same for try, catch and `if constexpr`
  };

  Kind What = Kind::Code;
  Text Mark; // of the line that it belongs to
  Text Line;
  std::string Name;
  std::optional<Text> Suffix;
  int Index = -1;
  const clang::DeclStmt *Declares = nullptr; // if it is the user's declaration

  std::vector<Item> Body;
  Text Closing;           // a line mark for the block's end
  int State = Running;    // of a Resume
  bool Continues = false; // it ends the statement that the item before it began
  bool Exposed = false; // it may not move into a handler: it awaits, or it is a label or a handler
  Text Handling;        // for a Guard: the Handling whose exception its destructor sees
  Text Reentry;         // for a handler: what its try block runs to get into it
  int Builds = -1;      // a place that holds a value from after this item to the block's end

  explicit Item(Kind What, Text Line = "") : What(What), Line(std::move(Line)) {}

  bool isBinding() const { return What >= Kind::Name && What <= Kind::Binding; }
  bool isInert() const { return What < Kind::Code; }
};

struct Suspension {
  enum class Kind { Await, Yield, LoopMove, Disposal };

  int State;
  Kind What;
  clang::SourceLocation Where;
};

struct Plan {
  std::vector<Item> Body;
  std::vector<Suspension> Suspensions;
  std::vector<Place> Places;
  std::vector<std::pair<std::string, Text>> Results; // names and types: see lower/Results.h
  bool WaitsElsewhere = false;                       // at a state that no Waiter stands for
  bool MayDiscardPlaces = false;                     // in a branch of a template's `if constexpr`
  bool UsesTest = false; // the scratch variables, which never cross a suspension
  bool UsesStep = false;

  size_t yields() const {
    return llvm::count_if(Suspensions, [](const Suspension &S) { return S.State <= FirstYield; });
  }
};

} // namespace astream

#endif
