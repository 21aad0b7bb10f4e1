#include "lower/Cleanups.h"

#include "lower/Jumps.h"
#include "lower/Steps.h"
#include "lower/Waits.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {
namespace {

JumpScope openRegion(Context &C, TokenRange Extent) {
  const Slot Pending =
      C.hoist("pending", term(Term::PendingType), "the way out that a clean-up holds up");
  C.code(C.text("::new (%0) %1{};", Pending.At, Pending.Type));
  C.guard(Pending);
  C.RewritesJumps = true;
  JumpScope Region(JumpScope::Kind::Guarded);
  Region.Label = C.fresh("finally");
  Region.Pending = Pending.In;
  Region.Extent = Extent;
  return Region;
}

void keepException(Context &C, const JumpScope &Region, Fill Body) {
  C.block(term(Term::Try), Body, Item::Kind::Sealed);
  C.code(term(Term::CatchInto, Region.Pending));
}

void guardBody(Context &C, JumpScope &Region, Fill Body) {
  C.Scopes.push_back(Region);
  keepException(C, Region, Body);
  Region = std::move(C.Scopes.back());
  C.Scopes.pop_back();
}

void closeRegion(Context &C, const JumpScope &Region) {
  // Abandonment drops what a plain defer throws, but inside that defer C++ goes on as usual.
  C.code(term(C.InPlainDefer ? Term::Rethrow : Term::RethrowUnlessAbandoned, Region.Pending));
  for (const auto &[Index, Target] : llvm::enumerate(Region.Interrupted))
    C.code(C.text("if (%0 == %1) %2", term(Term::PendingJump, Region.Pending),
                  std::to_string(Index + 1), jump(C, Target)));
}

/// A clean-up that abandonment leaves out, and reports.
void unlessAbandoned(Context &C, Fill Awaiting) {
  C.code(C.text("if (%0) %1;", term(Term::Abandoning), term(Term::Skip)));
  C.Scopes.emplace_back(JumpScope::Kind::Cleanup);
  C.block("else", Awaiting);
  C.Scopes.pop_back();
}

} // namespace

void withFinally(Context &C, TokenRange Extent, Fill Body, Fill Finally) {
  const unsigned Start = C.Here;
  JumpScope Region = openRegion(C, Extent);
  guardBody(C, Region, Body);
  C.Here = Start;
  C.code(Region.Label + ":;");
  Finally();
  closeRegion(C, Region);
}

void withDefer(Context &C, TokenRange Block, unsigned ScopeEnd, Fill Deferred, Fill Rest) {
  JumpScope Region = openRegion(C, {Block.Last + 1, ScopeEnd});
  const std::string Guarded = C.fresh("guarded"), Done = C.fresh("done");
  const bool Waits = C.Facts.waitsIn(Block);
  auto Plainly = [&] {
    const llvm::SaveAndRestore Inside(C.InPlainDefer, true);
    Deferred();
  };
  std::string Closure; // for a block that a destructor may have to run too
  if (Waits) {
    onDestruction(C, C.text("[&] { %0; }", term(Term::Skip)));
  } else if (C.F.NativeAwaits) {
    Closure = C.fresh("deferred");
    C.block(C.text("auto %0 = [&]", Closure), Plainly, Item::Kind::Binding);
    onDestruction(C, Closure);
  }

  C.code(C.text("goto %0;", Guarded));
  C.code(Region.Label + ":;");
  if (Waits)
    unlessAbandoned(C, Deferred);
  else // abandonment drops an exception, and goes on
    keepException(C, Region, [&] { Closure.empty() ? Plainly() : C.code(Closure + "();"); });
  C.code(C.text("goto %0;", Done));
  C.code(Guarded + ":;");
  guardBody(C, Region, Rest);
  C.code(C.text("goto %0;", Region.Label));
  C.code(Done + ":;");
  closeRegion(C, Region);
}

void withDisposal(Context &C, const VarDecl &Variable, const Slot &Kept, Fill Rest) {
  const unsigned Name = C.Facts.local(&Variable)->Anchor;
  const Text Resource = C.text("static_cast<%0_t&>(%1)", Kept.Name, Kept.In);
  const Text Call = term(Term::Dispose, Resource);
  auto Await = [&] {
    Steps Disposal(C, /*Lasting=*/false);
    Steps::Await What{C.text("decltype(%0)", Call), Call, Name, Suspension::Kind::Disposal};
    What.EndsQuietly = true;
    Disposal.finish(C.text("static_cast<void>(%0);", Disposal.await(What)));
  };
  onDestruction(
      C, C.text("[&] { if (%0) %1; }", term(Term::NeedsDisposal, Resource), term(Term::Skip)));
  withFinally(C, {Name, C.Facts.local(&Variable)->Scope.Last}, Rest, [&] {
    C.block(C.text("if (%0)", term(Term::NeedsDisposal, Resource)),
            [&] { unlessAbandoned(C, Await); });
  });
}

} // namespace astream
