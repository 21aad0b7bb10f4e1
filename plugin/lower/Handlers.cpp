#include "lower/Handlers.h"

#include "lower/Statements.h"
#include "lower/Variables.h"

using namespace clang;

namespace astream {
namespace {

TokenRange headOf(const Context &C, const CXXCatchStmt &Handler) {
  const unsigned Keyword = C.Tokens.indexOf(Handler.getCatchLoc());
  return {Keyword, C.Tokens.closing(Keyword + 1)};
}

bool suspends(const Context &C, const CXXCatchStmt &Handler) {
  return C.Facts.suspendsIn(C.Tokens.rangeOf(Handler.getSourceRange()));
}

/// A variable that is caught by value, and must be copied only on the first entry.
const VarDecl *hoistedCopy(const Context &C, const CXXCatchStmt &Handler) {
  const VarDecl *Caught = Handler.getExceptionDecl();
  return C.Facts.is(Caught, Local::Storage::Hoisted) ? Caught : nullptr;
}

void declareCaughtType(Context &C, const VarDecl &Caught, TokenRange Declaration) {
  const std::string Name = C.slotName(Caught) + "_t";
  if (Caught.getIdentifier())
    declareType(C, soleDeclarator(C, Caught, Declaration), Name);
  else
    C.alias(Name, C.render(Declaration));
}

Text head(Context &C, const CXXCatchStmt &Handler) {
  const VarDecl *Copy = hoistedCopy(C, Handler);
  if (!Copy)
    return C.render(headOf(C, Handler));
  // Only a reference to const can catch a pointer that has to be converted.
  return C.text(Copy->getType()->isRecordType() ? "catch (%0_t& $thrown)"
                                                : "catch (const %0_t& $thrown)",
                C.slotName(*Copy));
}

void lowerHandler(Context &C, const CXXCatchStmt &Handler, const std::optional<Slot> &Caught) {
  C.Here = headOf(C, Handler).First;
  const bool Suspends = suspends(C, Handler);
  Item &Block = C.block(
      head(C, Handler),
      [&] {
        if (!Suspends)
          return lowerContents(C, *Handler.getHandlerBlock());
        C.code(C.text("::new (%0) %1{};", Caught->At, Caught->Type));
        C.guard(*Caught);
        if (const VarDecl *Copy = hoistedCopy(C, Handler))
          hoistCaught(C, *Copy);
        C.block("", [&] { lowerContents(C, *Handler.getHandlerBlock()); });
      },
      Item::Kind::Sealed);
  Block.Continues = true;
  if (Suspends)
    Block.Reentry = term(Term::Reenter, Caught->In);
}

void lowerParts(Context &C, const CXXTryStmt &Try) {
  std::optional<Slot> Caught;
  for (unsigned I = 0; I < Try.getNumHandlers(); ++I) {
    const CXXCatchStmt &Handler = *Try.getHandler(I);
    const TokenRange Head = headOf(C, Handler);
    if (!Caught && suspends(C, Handler))
      Caught =
          C.hoist("caught", term(Term::CaughtType), "the exception of a handler that suspends");
    if (const VarDecl *Copy = hoistedCopy(C, Handler))
      declareCaughtType(C, *Copy, {Head.First + 2, Head.Last - 1});
  }
  C.block("try", [&] { lowerContents(C, *Try.getTryBlock()); }, Item::Kind::Sealed);
  for (unsigned I = 0; I < Try.getNumHandlers(); ++I)
    lowerHandler(C, *Try.getHandler(I), Caught);
}

} // namespace

void lowerTry(Context &C, const CXXTryStmt &Try) {
  C.block("", [&] { lowerParts(C, Try); });
}

} // namespace astream
