// The statements that one full-expression is split into, and the temporaries they keep.
//
//     the places of its temporaries                             // declared at once
//     {                                                         // the rest comes with emit()
//       a guard for each temporary
//       build the site of `read()`, and arm its guard
//     as_await_0:
//       poll the site, and leave if it is pending
//       total += the site's result;
//     }
//
// All guards come first, in the order of construction. On resumption each is armed if its object
// was built before the state that is being resumed.
#ifndef ASTREAM_LOWER_STEPS_H
#define ASTREAM_LOWER_STEPS_H

#include "lower/Context.h"

namespace astream {

/// What is to be kept.
struct Keep {
  llvm::StringRef Stem;
  Text Type;
  bool Trivial = false;  // known to need no destruction
  bool Extended = false; // lives as long as the variable that is being initialized
  Place::Kind What = Place::Kind::Value;
};

class Steps {
public:
  /// With `Lasting`, the temporaries live to the end of the open block.
  Steps(Context &C, bool Lasting) : C(C), Lasting(Lasting) {}

  /// `Initializer` is given the type's name, and returns what follows `new`.
  Slot store(const Keep &What, llvm::function_ref<Text(const Text &)> Initializer);
  /// Returns the name of a bool that keeps the value.
  Text flag(const Text &Value, bool Extended = false);
  void run(const Text &Expression) { code(statement(Expression)); }
  void code(const Text &Statement) { Open->push_back(C.item(Item::Kind::Code, Statement)); }
  void add(Item Block) { Open->push_back(std::move(Block)); }
  void when(const Text &Condition, llvm::function_ref<void()> Fill);

  struct Await {
    Text Type; // the operand's decltype
    Text Operand;
    unsigned Token;
    Suspension::Kind Why = Suspension::Kind::Await;
    bool FromHere = false;    // the awaiter is called from the line of `Token`
    bool EndsQuietly = false; // nothing can throw once the operand has been evaluated
  };
  /// Returns the result's text.
  Text await(const Await &What);
  void yield(const Text &Value, unsigned Token);
  /// `Type` is the decltype of `Operand`, a call of elements_of.
  void yieldElements(const Text &Type, const Text &Operand, unsigned Token);

  /// Repeats the steps of `Fill` for each element of a pack, of which `Pack` is the type. What they
  /// store is then an `each`, in the Slot's Name.
  void forEachElement(const Text &Pack, const Text &While, llvm::function_ref<void()> Fill);
  /// The fold_cleanup of the expansion in hand.
  const Text &expansionCleanup() const { return Expansion->Cleanup; }
  /// Keeps an object that needs no destruction, and that the passes of that expansion share.
  Slot storeShared(llvm::StringRef Stem, const Text &Type);
  bool inExpansion() const { return Expansion.has_value(); }

  /// Set if a step is a block, whose own temporaries take the usual place.
  bool AmongLocals = false;

  size_t guardCount() const { return Guards.size(); }
  void moveLastGuardsTo(size_t Count, size_t Index) {
    std::rotate(Guards.begin() + Index, Guards.end() - Count, Guards.end());
  }

  bool empty() const { return Items.empty(); }
  /// Adds everything to the open block.
  void emit();
  /// The same, followed by the one statement that is left of the expression.
  void finish(const Text &Statement);
  /// Once the variable is built: in that block, and then after it.
  void releaseExtended();
  void guardExtended();

private:
  struct OpenExpansion {
    Text Pack, Cleanup;
    std::vector<Item> *Before;
  };
  struct ExtendedTemporary {
    Slot Kept;
    std::string Guard;
    Text Conditions;
  };
  /// An await that can guard its own site, if no other step follows it.
  struct LastAwait {
    size_t Begin, End; // among the items
    Slot Site;
    Text Build, IfAbandoned;
    int State;
  };

  Slot place(const Keep &What);
  std::string guard(const Slot &Kept, bool Extended);
  void nest(const Text &Head, llvm::function_ref<void()> Fill);
  Text statement(const Text &Expression) const;
  /// Adds the items that wait until the site's result is due.
  void waitFor(const Slot &Site, Suspension::Kind Why, unsigned Token, const Text &IfAbandoned);
  void exposed(const Text &Statement) {
    code(Statement);
    Open->back().Exposed = true;
  }

  Context &C;
  const bool Lasting;
  std::vector<Item> Items, Guards;
  std::vector<Item> *Open = &Items;
  int LastTemporary = -1;
  std::optional<LastAwait> Tail;
  Text Conditions; // " && flag" for each enclosing `when`
  std::optional<OpenExpansion> Expansion;
  std::vector<ExtendedTemporary> Extended;
};

/// What follows `new` to copy-initialize a `Type` from `Value`. `Source` is its expression, if
/// there is one, and `Resolved` says whether that shows the conversion.
Text copyInitializer(const Context &C, const Text &Type, const Text &Value,
                     const clang::Expr *Source, bool Resolved = true);

} // namespace astream

#endif
