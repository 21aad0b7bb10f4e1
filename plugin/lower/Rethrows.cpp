#include "lower/Rethrows.h"

using namespace clang;

namespace astream {
namespace {

using Kind = Item::Kind;

bool holdsExposed(const Item &I) {
  return I.Exposed || (!I.isBinding() && llvm::any_of(I.Body, holdsExposed));
}

/// A variable that an await could outlast is hoisted. So no await follows one that is declared.
bool declaresVariable(const Item &I) {
  return I.Declares && llvm::any_of(I.Declares->decls(), [](const Decl *D) {
           const auto *Variable = dyn_cast<VarDecl>(D);
           return Variable && Variable->hasLocalStorage() && !Variable->isConstexpr();
         });
}

bool declaresName(const Item &I) {
  return I.Declares || I.isBinding() || (I.isInert() && I.What != Kind::Comment);
}

} // namespace

void runInRethrows(std::vector<Item> &Items, const std::string &Handling) {
  std::vector<Item> Result;
  bool Open = false, ToTheEnd = false; // of the rethrow that ends the result
  for (auto First = Items.begin(); First != Items.end();) {
    const auto End =
        std::find_if(First + 1, Items.end(), [](const Item &I) { return !I.Continues; });
    const auto Statement = llvm::make_range(std::exchange(First, End), End);
    const Item &Head = *Statement.begin();
    ToTheEnd |= declaresVariable(Head);
    const bool Exposed = !ToTheEnd && llvm::any_of(Statement, holdsExposed);
    const bool Inside =
        ToTheEnd || (!Exposed && !declaresName(Head) && (Open || Head.What != Kind::Comment));
    if (Inside && !Open) {
      Item &Rethrow = Result.emplace_back(Kind::Block, term(Term::Handle, Handling));
      Rethrow.Mark = Head.Mark;
    }
    Open = Inside;
    for (Item &Part : Statement) {
      if (Exposed && !Part.Exposed)
        runInRethrows(Part.Body, Handling);
      (Inside ? Result.back().Body : Result).push_back(std::move(Part));
    }
  }
  Items = std::move(Result);
}

} // namespace astream
