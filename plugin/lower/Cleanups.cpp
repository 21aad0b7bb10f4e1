#include "lower/Cleanups.h"

#include "analysis/Foreign.h"
#include "lower/Jumps.h"
#include "lower/Steps.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {
namespace {

/// `IfDestroyed` is a callable.
JumpScope openRegion(Context &C, TokenRange Extent, const Text &IfDestroyed) {
  JumpScope Region(JumpScope::Kind::Guarded);
  if (C.F.NativeAwaits) {
    Region.Pending = C.fresh("pending");
    C.bind(term(Term::Cleanup, Region.Pending,
                C.Handling.empty() ? IfDestroyed : term(Term::During, C.Handling, IfDestroyed)));
  } else {
    const Slot Pending =
        C.hoist("pending", term(Term::PendingType), "the way out that a clean-up holds up");
    C.code(C.text("::new (%0) %1{};", Pending.At, Pending.Type));
    C.guard(Pending);
    Region.Pending = Pending.In;
  }
  C.RewritesJumps = true;
  Region.Label = C.freshLabel("finally");
  Region.Extent = Extent;
  return Region;
}

Text callable(const Context &C, const Text &Statements) { return C.text("[&] { %0 }", Statements); }

void keepException(Context &C, const JumpScope &Region, Fill Body) {
  C.block(term(Term::Try), Body, Item::Kind::Sealed);
  C.declare(Item::Kind::Code, "", term(Term::CatchInto, Region.Pending)).Continues = true;
}

void guardBody(Context &C, JumpScope &Region, Fill Body) {
  C.Scopes.push_back(Region);
  keepException(C, Region, Body);
  Region = std::move(C.Scopes.back());
  C.Scopes.pop_back();
}

/// Where the guarded code falls into its clean-up. GCC would warn of a label that no jump uses.
void labelIfUsed(Context &C, const JumpScope &Region) {
  if (!Region.Interrupted.empty())
    C.label(Region.Label);
}

void closeRegion(Context &C, const JumpScope &Region) {
  // Abandonment drops what a plain defer throws, but inside that defer C++ goes on as usual.
  C.exposed(term(C.F.NativeAwaits ? Term::FinishCleanup
                 : C.InPlainDefer ? Term::Rethrow
                                  : Term::RethrowUnlessAbandoned,
                 Region.Pending));
  for (const auto &[Index, Target] : llvm::enumerate(Region.Interrupted))
    C.exposed(C.text("if (%0 == %1) %2", term(Term::PendingJump, Region.Pending),
                     std::to_string(Index + 1), jump(C, Target)));
}

/// A clean-up that abandonment leaves out, and reports.
void unlessAbandoned(Context &C, Fill Awaiting) {
  if (C.F.NativeAwaits)
    return Awaiting();
  C.code(C.text("if (%0) %1;", term(Term::Abandoning), term(Term::Skip)));
  C.Scopes.emplace_back(JumpScope::Kind::Cleanup);
  C.block("else", Awaiting);
  C.Scopes.pop_back();
}

Answer shields(const Context &C) {
  return C.F.Foreign ? adapterHas(C.Src, *C.F.Decl, "interruptible") : Answer::No;
}

void switchShield(Context &C, Term Which, const JumpScope &Region) {
  auto Switch = [&] { C.exposed(term(Which, Region.Pending)); };
  if (const Answer Known = shields(C); Known == Answer::Yes)
    Switch();
  else if (Known == Answer::Maybe)
    C.block(term(Term::IfShields), Switch);
}

/// In a native coroutine, an exception from it must not pass for the frame's destruction.
void awaitingCleanup(Context &C, const JumpScope &Region, Fill Awaiting) {
  if (!C.F.NativeAwaits)
    return Awaiting();
  switchShield(C, Term::Shield, Region);
  keepException(C, Region, Awaiting);
  switchShield(C, Term::Unshield, Region);
}

/// In a native coroutine, a defer with no await is a closure, which a destructor can call too.
void withClosure(Context &C, TokenRange Extent, Fill Deferred, Fill Rest) {
  const std::string Closure = C.fresh("deferred");
  {
    const llvm::SaveAndRestore Called(C.Handling, std::string());
    C.block(C.text("auto %0 = [&]()%1", Closure, term(Term::CodeAttributes)), Deferred,
            Item::Kind::Binding);
  }
  JumpScope Region = openRegion(C, Extent, Closure);
  guardBody(C, Region, Rest);
  labelIfUsed(C, Region);
  C.code(term(Term::Release, Region.Pending) + ";" + term(Term::NextStatement) + Closure + "();");
  closeRegion(C, Region);
}

} // namespace

void withFinally(Context &C, const Guarded &What, Fill Body, Fill Finally) {
  const unsigned Start = C.Here;
  JumpScope Region = openRegion(C, What.Extent, callable(C, What.IfDestroyed));
  guardBody(C, Region, Body);
  C.Here = Start;
  labelIfUsed(C, Region);
  awaitingCleanup(C, Region, Finally);
  closeRegion(C, Region);
}

void withDefer(Context &C, TokenRange Block, unsigned ScopeEnd, Fill Deferred, Fill Rest) {
  const TokenRange Extent{Block.Last + 1, ScopeEnd};
  const bool Waits = C.Facts.waitsIn(Block);
  if (!Waits && C.F.NativeAwaits)
    return withClosure(C, Extent, Deferred, Rest);

  JumpScope Region = openRegion(C, Extent, callable(C, term(Term::Skip) + ";"));
  const std::string Start = C.freshLabel("guarded"), Done = C.freshLabel("done");
  C.exposed(C.text("goto %0;", Start));
  C.label(Region.Label);
  if (Waits) {
    awaitingCleanup(C, Region, [&] { unlessAbandoned(C, Deferred); });
  } else { // abandonment drops an exception, and goes on
    const llvm::SaveAndRestore Inside(C.InPlainDefer, true);
    keepException(C, Region, Deferred);
  }
  C.exposed(C.text("goto %0;", Done));
  C.label(Start);
  guardBody(C, Region, Rest);
  C.exposed(C.text("goto %0;", Region.Label));
  C.label(Done);
  closeRegion(C, Region);
}

void withDisposal(Context &C, const VarDecl &Variable, const Text &Resource, Fill Rest) {
  const unsigned Name = C.Facts.local(&Variable)->Anchor;
  const Text Call = term(Term::Dispose, Resource);
  auto Await = [&] {
    if (C.F.NativeAwaits)
      return C.exposed(term(Term::AwaitDisposal, Call));
    Steps Disposal(C, /*Lasting=*/false);
    Steps::Await What{C.text("decltype(%0)", Call), Call, Name, Suspension::Kind::Disposal};
    What.EndsQuietly = true;
    Disposal.finish(C.text("static_cast<void>(%0);", Disposal.await(What)));
  };
  const Text IfNeeded = C.text("if (%0)", term(Term::NeedsDisposal, Resource));
  withFinally(
      C, {{Name, C.Facts.local(&Variable)->Scope.Last}, IfNeeded + " " + term(Term::Skip) + ";"},
      Rest, [&] { C.block(IfNeeded, [&] { unlessAbandoned(C, Await); }); });
}

void withShield(Context &C, TokenRange Extent, Fill Body) {
  if (shields(C) == Answer::No)
    return Body();
  JumpScope Region = openRegion(C, Extent, "[] {}");
  switchShield(C, Term::Shield, Region);
  guardBody(C, Region, Body);
  labelIfUsed(C, Region);
  switchShield(C, Term::Unshield, Region);
  closeRegion(C, Region);
}

} // namespace astream
