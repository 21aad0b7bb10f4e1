#include "lower/Waits.h"

namespace astream {

std::vector<Item> waitUntil(Context &C, const Text &Ready, Suspension::Kind Why, unsigned Token,
                            const Text &IfAbandoned,
                            llvm::function_ref<Text(const Text &)> Evaluate) {
  std::vector<Item> Items;
  auto Code = [&](const Text &Statement) { Items.push_back(C.item(Item::Kind::Code, Statement)); };
  const int State = C.newState(Why, Token);
  Items.emplace_back(Item::Kind::Resume).State = State;
  if (Evaluate) {
    C.Result.UsesTest = true;
    Code(Evaluate(term(Term::Test) + " = " + Ready));
  }
  const Text Over = Evaluate ? term(Term::Test) : Ready;
  if (leavesAtOnce(IfAbandoned)) {
    Code(term(Term::Await, std::to_string(State), Over));
  } else {
    Code(C.text("if (!%0)%1%2", Over, term(Term::SoftBreak), term(Term::Suspend, State)));
    Code(C.text("if (%0) %1", term(Term::Abandoning), IfAbandoned));
  }
  return Items;
}

} // namespace astream
