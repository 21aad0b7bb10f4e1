#include "lower/Waits.h"

namespace astream {

std::vector<Item> waitUntil(Context &C, const Text &Ready, Suspension::Kind Why, unsigned Token,
                            llvm::function_ref<Text(const Text &)> Evaluate) {
  std::vector<Item> Items;
  auto Code = [&](const Text &Statement) { Items.push_back(C.item(Item::Kind::Code, Statement)); };
  if (!C.Facts.suspendsIn({Token, Token})) {
    const Text Await = term(Term::Until, Ready);
    Code(Evaluate ? Evaluate(Await) : Await + ";");
    return Items;
  }

  const int State = C.newState(Why, Token);
  Items.emplace_back(Item::Kind::Resume).State = State;
  if (Evaluate) {
    C.Result.UsesTest = true;
    Code(Evaluate(term(Term::Test) + " = " + Ready));
  }
  Code(C.text("if (!%0)%1%2", Evaluate ? term(Term::Test) : Ready, term(Term::SoftBreak),
              term(Term::Suspend, State)));
  return Items;
}

void onDestruction(Context &C, const Text &Action) {
  if (C.F.NativeAwaits)
    C.bind(term(Term::OnAbandon, C.fresh("guard"), Action));
}

} // namespace astream
