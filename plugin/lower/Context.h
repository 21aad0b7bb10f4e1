// The state of lowering one function, and the means to add to its plan.
//
// Generated text is written as patterns: `$` is the prefix of generated names, and `%0` is the
// first argument.
#ifndef ASTREAM_LOWER_CONTEXT_H
#define ASTREAM_LOWER_CONTEXT_H

#include "analysis/Assumptions.h"
#include "analysis/Body.h"
#include "analysis/Captures.h"
#include "analysis/Names.h"
#include "plan/Plan.h"
#include "support/Edits.h"

#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/StringSet.h"

namespace astream {

/// Clang refuses more than 256 nested brackets, and the user's own code needs some of them.
constexpr unsigned NestingLimit = 200;

/// What the functions of one translation unit share.
struct Workspace {
  const Source &Src;
  Edits &Changes;
  llvm::DenseSet<const clang::VarDecl *> MadeStatic;
};

struct Jump {
  enum class Kind { Break, Continue, Goto, Exit };
  Kind What;
  const clang::LabelDecl *Label = nullptr;
  std::string Result = ""; // of an Exit: what holds the operand of its co_return

  bool operator==(const Jump &Other) const {
    return What == Other.What && Label == Other.Label && Result == Other.Result;
  }
};

/// Something that a jump may end at, or must pass through.
struct JumpScope {
  enum class Kind {
    Loop,
    Switch,
    Guarded, // a clean-up runs when it is left
    Cleanup, // that clean-up, if abandonment would have to report it
  };
  Kind What;
  std::string Label;   // where `continue` goes, if not the usual way; or where the clean-up starts
  std::string Pending; // the slot that remembers the jump
  TokenRange Extent;
  std::vector<Jump> Interrupted;

  explicit JumpScope(Kind What) : What(What) {}
};

/// How text refers to a Place.
struct Slot {
  int Index = -1;
  std::string Name;
  Text Type, At, In, From;
};

class Context {
public:
  Context(Workspace &Shared, const MarkedFunction &F, const BodyFacts &Facts, std::string Prefix);

  template <class... Arguments> Text text(llvm::StringRef Pattern, const Arguments &...All) const {
    return textAt(Changes.mark(Here), Pattern, {llvm::StringRef(All)...});
  }
  /// The same, for the line of `Mark`.
  Text textAt(const Text &Mark, llvm::StringRef Pattern,
              llvm::ArrayRef<llvm::StringRef> Arguments) const;
  Text render(TokenRange Range) const { return Changes.render(Range); }

  /// For a decltype, or with `InFunction` for a function that is never called. `With` stands in the
  /// `Hole`. The type is exact only if the lambdas in the range have been named.
  Text unevaluated(TokenRange Range, TokenRange Hole = {}, const Text &With = "",
                   bool InFunction = false);
  Text typeOfValue(const clang::StmtExpr &E);
  /// Those that are still to be named, outside statement expressions and other lambdas.
  std::vector<TokenRange> lambdasIn(TokenRange Range) const;
  /// Says that the text of a range has been used, with whatever is still in it.
  void forget(TokenRange Range);

  /// Whether a statement's head must be evaluated in a statement of its own.
  bool needsStep(TokenRange Head) const;

  // Names.
  std::string fresh(llvm::StringRef Stem);
  std::string freshLabel(llvm::StringRef Stem) { return fresh(LabelStem + Stem.str()); }
  std::string slotName(const clang::VarDecl &Variable);
  /// What `decltype(name)` must become. Empty if the name has kept its type.
  Text changedType(const clang::ValueDecl *Named);
  Text declaredType(const clang::VarDecl &Variable);

  // Items. They go to the innermost open block, and belong to the line of the token `Here`.
  Item item(Item::Kind What, const Text &Line) const;
  void add(Item Next) { Open->push_back(std::move(Next)); }
  void code(const Text &Line) { add(item(Item::Kind::Code, Line)); }
  /// Code that must stay outside any handler.
  void exposed(const Text &Line) { declare(Item::Kind::Code, "", Line).Exposed = true; }
  void label(const Text &Name) { exposed(Name + ":;"); }
  void bind(const Text &Line) { add(item(Item::Kind::Binding, Line)); }
  /// Slots that are made inside are free again afterwards.
  Item &block(const Text &Head, llvm::function_ref<void()> Fill,
              Item::Kind What = Item::Kind::Block);
  /// The same, for the caller to add.
  Item build(const Text &Head, llvm::function_ref<void()> Fill,
             Item::Kind What = Item::Kind::Block);
  /// Adds an item that declares `Name`.
  Item &declare(Item::Kind What, const std::string &Name, const Text &Line);
  /// Declares a lambda with no captures, and returns its name.
  std::string closure(llvm::StringRef Stem, const Text &Lambda);
  /// Counts a level of nesting. False, after an error, if there are too many.
  bool descend();
  void ascend() { --Depth; }

  // Slots.
  Text alias(const std::string &Name, const Text &Type);
  Slot hoist(Place Room);
  /// One that the user did not name.
  Slot hoist(llvm::StringRef Stem, const Text &Type, llvm::StringRef Purpose,
             Place::Kind What = Place::Kind::Object);
  Place &placeOf(const Slot &Which) { return Result.Places[Which.Index]; }
  /// The index that a hoisted variable's place has, or is going to have.
  int indexOf(const clang::VarDecl &Variable);
  void bindName(const Slot &Which, llvm::StringRef Name, const Text &Type);
  Item guardItem(const Slot &Which, const Text &If = "");
  void guard(const Slot &Which, const Text &If = "") { add(guardItem(Which, If)); }
  /// Lets a debugger show it, from here to the end of the block.
  void reveal(const Slot &Which) { Open->back().Builds = Which.Index; }

  // States.
  int newState(Suspension::Kind What, unsigned Token);
  /// True when the body is being resumed at a state that is yet to be made.
  Text resumesLater() const;

  Workspace &Shared;
  const Source &Src;
  const TokenTable &Tokens;
  Edits &Changes;
  const MarkedFunction &F;
  const BodyFacts &Facts;
  const NameFacts Naming;
  const std::string Prefix;
  std::string Machine;   // the class's name
  std::string LabelStem; // follows the prefix in each label

  Plan Result;
  Assumptions Assumed;
  llvm::DenseSet<const clang::VarDecl *> Aliased; // whose types the user's text names by an alias
  std::vector<llvm::StringRef> FunctionNames;     // __func__ and its like, where the body uses them

  unsigned Here = 0;
  std::vector<JumpScope> Scopes;
  /// By first token: the lambdas whose text has not been used yet.
  std::map<unsigned, const clang::LambdaExpr *> Lambdas;
  /// Likewise the awaits, yields and statement expressions that are still as they were written.
  std::map<unsigned, TokenRange> Suspensions;
  std::map<unsigned, const clang::StmtExpr *> StatementExpressions;
  llvm::SetVector<llvm::StringRef> TypedCaptures; // those that a `decltype` of ours names
  bool BindsCaptures = false;                     // the form declares a reference to each
  int NextProbe = 0;
  bool InPlainDefer = false; // one with no await, which abandonment runs too
  /// In a native coroutine: what holds the exception, in a handler that has left its `try`.
  std::string Handling;
  bool HasHandlers = false;
  bool RewritesJumps = false;

private:
  /// Keeps the user's macros, such as one named `await`, away from the pattern's own words.
  Text withoutMacros(llvm::StringRef Pattern, const Text &Mark) const;
  Text replay(const clang::StmtExpr &E);
  Text likenessOf(TokenRange Lambda);

  const std::map<unsigned, CaptureUse> CaptureUses;
  llvm::DenseMap<const clang::StmtExpr *, Text> ValueTypes;
  std::map<unsigned, Text> Likenesses;
  std::vector<Item> *Open = &Result.Body;
  llvm::StringMap<unsigned> Stems;
  llvm::StringSet<> Names;
  llvm::DenseMap<const clang::VarDecl *, int> Indices;
  llvm::DenseMap<const clang::VarDecl *, std::string> SlotNames;
  int NextAwait = 0, NextYield = FirstYield;
  unsigned Depth = 0;
  bool TooDeep = false;
};

} // namespace astream

#endif
