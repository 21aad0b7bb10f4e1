// The statements that one full-expression is split into, and the temporaries they keep.
//
//     using as_site_t = as_::await<decltype((read()))>;        // declared at once
//     static constexpr as_::temporary<as_site_t> as_site{};
//     {                                                        // the rest comes with emit()
//       as_::guard<as_site_t> as_guard{as_run, as_site, as_run.past(0, -4)};
//       ::new (as_site.at(as_run)) as_site_t{read()}; as_guard.arm();
//     as_await_0:
//       if (!as_site.in(as_run).poll(as_run)) return as_run.suspend(0);
//       total += as_site.in(as_run).result();
//     }
//
// All guards come first, in the order of construction. On resumption each is armed if its object
// was built before the state that is being resumed.
#ifndef ASTREAM_LOWER_STEPS_H
#define ASTREAM_LOWER_STEPS_H

#include "lower/Context.h"

namespace astream {

struct Temporary : Slot {
  Text From; // the object, in the value category of what was stored
};

/// What is to be kept.
struct Keep {
  llvm::StringRef Stem;
  Text Type;
  bool Trivial = false;  // known to need no destruction
  bool Extended = false; // lives as long as the variable that is being initialized
  bool IsItem = false;   // the operand of a co_yield
};

class Steps {
public:
  /// With `Lasting`, the temporaries live to the end of the open block.
  Steps(Context &C, bool Lasting) : C(C), Lasting(Lasting) {}

  /// `Initializer` is given the type's name, and returns what follows `new`.
  Temporary store(const Keep &What, llvm::function_ref<Text(const Text &)> Initializer);
  /// Returns the name of a bool that keeps the value.
  Text flag(const Text &Value, bool Extended = false);
  void run(const Text &Expression) { code(statement(Expression)); }
  void code(const Text &Statement) { Open->push_back(C.item(Item::Kind::Code, Statement)); }
  void add(Item Block) { Open->push_back(std::move(Block)); }
  void when(const Text &Condition, llvm::function_ref<void()> Fill);

  /// Returns the result's text. `Type` is the operand's decltype. With `FromHere`, the awaiter is
  /// called from the line of `Token`.
  Text await(const Text &Type, const Text &Operand, unsigned Token, Suspension::Kind Why,
             bool FromHere = false);
  void yield(const Text &Value, unsigned Token);

  /// Repeats the steps of `Fill` for each element of a pack, of which `Pack` is the type. What they
  /// store is then an `each`, in the Temporary's Name.
  void forEachElement(const Text &Pack, const Text &While, llvm::function_ref<void()> Fill);
  /// The fold_cleanup of the expansion in hand.
  const Text &expansionCleanup() const { return Expansion->Cleanup; }
  /// Keeps an object that needs no destruction, and that the passes of that expansion share.
  Temporary storeShared(llvm::StringRef Stem, const Text &Type);
  bool inExpansion() const { return Expansion.has_value(); }

  /// Set while nothing but a template's yield can come between a store and the end of its use.
  bool BeforeYield = false;
  /// Set if a step is a block, whose own temporaries take the usual place.
  bool AmongLocals = false;

  size_t guardCount() const { return Guards.size(); }
  void moveLastGuardsTo(size_t Count, size_t Index) {
    std::rotate(Guards.begin() + Index, Guards.end() - Count, Guards.end());
  }

  bool empty() const { return Items.empty(); }
  /// Adds everything to the open block.
  void emit();
  /// Once the variable is built: in that block, and then after it.
  void releaseExtended();
  void guardExtended();

private:
  struct OpenExpansion {
    Text Pack, Cleanup;
    std::vector<Item> *Before;
  };
  struct ExtendedTemporary {
    Slot Place;
    std::string Guard;
    Text Conditions;
  };

  Temporary place(const Keep &What);
  Temporary briefly(const Temporary &Room, const Keep &What);
  Text guard(const Slot &Place, bool Extended);
  void nest(const Text &Head, llvm::function_ref<void()> Fill);
  Text statement(const Text &Expression) const;

  Context &C;
  const bool Lasting;
  std::vector<Item> Items, Guards;
  std::vector<Item> *Open = &Items;
  std::string LastTemporary;
  Text Sites;      // where each await keeps its operand, for debuggers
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
