#include "lower/Handlers.h"

#include "lower/Rethrows.h"
#include "lower/Statements.h"
#include "lower/Variables.h"

#include "llvm/Support/SaveAndRestore.h"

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
  const llvm::SaveAndRestore Own(C.Handling, std::string());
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
  Block.Continues = Block.Exposed = true;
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

/// A handler of a native coroutine that only keeps its exception. Its statements follow the `try`.
struct MovedHandler {
  const CXXCatchStmt *Handler;
  std::string Label;
  std::string Type = "", Thrown = ""; // if it has a variable
};

void lowerMoved(Context &C, const MovedHandler &Moved, const std::string &Handling) {
  const llvm::SaveAndRestore Own(C.Handling, Handling);
  const Stmt &Statements = *Moved.Handler->getHandlerBlock();
  auto Lower = [&] { C.block("", [&] { lowerContents(C, Statements); }); };
  Item &Block = C.block("", [&] {
    if (const VarDecl *Caught = Moved.Handler->getExceptionDecl();
        Caught && Caught->getIdentifier())
      C.bind(C.text("%0 %1 = %2;", Moved.Type, Caught->getName(), term(Term::Get, Moved.Thrown)));
    if (suspends(C, *Moved.Handler))
      withShield(C, C.Tokens.rangeOf(Statements.getSourceRange()), Lower);
    else
      Lower();
  });
  runInRethrows(Block.Body, Handling);
  Block.Exposed = true;
}

/// Every handler from `First` on is moved, which keeps their text in its order.
void lowerNativeParts(Context &C, const CXXTryStmt &Try, unsigned First) {
  const std::string Handling = C.fresh("caught"), Done = C.freshLabel("handled");
  C.bind(C.text("%0 %1;", term(Term::HandlingType), Handling));
  std::vector<MovedHandler> All;
  for (unsigned I = First; I < Try.getNumHandlers(); ++I) {
    MovedHandler &Moved =
        All.emplace_back(MovedHandler{Try.getHandler(I), C.freshLabel("handler")});
    if (const VarDecl *Caught = Moved.Handler->getExceptionDecl()) {
      const TokenRange Head = headOf(C, *Moved.Handler);
      declareCaughtType(C, *Caught, {Head.First + 2, Head.Last - 1});
      Moved.Type = C.slotName(*Caught) + "_t";
      Moved.Thrown = C.fresh("thrown");
      C.bind(C.text("%0 %1;", term(Term::ThrownType, Moved.Type), Moved.Thrown));
    }
  }

  C.block("try", [&] { lowerContents(C, *Try.getTryBlock()); }, Item::Kind::Sealed);
  for (unsigned I = 0; I < First; ++I)
    lowerHandler(C, *Try.getHandler(I), std::nullopt);
  C.Here = headOf(C, *All.front().Handler).First;
  for (const MovedHandler &Moved : All) {
    const bool Any = Moved.Thrown.empty();
    Item &Catch = C.declare(Item::Kind::Code, "",
                            C.text("%0 { %1%2 goto %3; }",
                                   Any ? "catch (...)" : term(Term::CatchThrown, Moved.Type),
                                   Any ? "" : term(Term::KeepThrown, Moved.Thrown) + " ",
                                   term(Term::KeepHandled, Handling), Moved.Label));
    Catch.Continues = Catch.Exposed = true;
  }
  for (const MovedHandler &Moved : All) {
    C.exposed(C.text("goto %0;", Done));
    C.Here = headOf(C, *Moved.Handler).First;
    C.label(Moved.Label);
    lowerMoved(C, Moved, Handling);
  }
  C.label(Done);
}

} // namespace

void lowerTry(Context &C, const CXXTryStmt &Try) {
  for (unsigned I = 0; I < Try.getNumHandlers() && C.F.NativeAwaits; ++I)
    if (suspends(C, *Try.getHandler(I))) {
      C.block("", [&] { lowerNativeParts(C, Try, I); });
      return;
    }
  C.block("", [&] { lowerParts(C, Try); });
}

} // namespace astream
