#include "emit/Vocabulary.h"

#include "emit/Lines.h"

namespace astream {
namespace {

using llvm::StringRef;

/// What another library's coroutine spells in its own way. Empty for any other term.
StringRef foreignPattern(Term What) {
  switch (What) {
  case Term::FallOff:
    return "$run.fall_off();";
  case Term::WaitFor:
    return "static_cast<void>((%0.keep(), co_await %0.wait()))";
  case Term::AwaitMove:
    return "static_cast<bool>(co_await $run.move(%1))";
  case Term::AwaitClose:
    return "if (%0.disposes) static_cast<void>(co_await $run.dispose(%0));";
  case Term::AwaitDisposal:
    return "static_cast<void>(co_await $run.call([&]() -> decltype(auto) { return %0; }));";
  case Term::SiteType:
    return "$::site_in<decltype($run), %0>";
  case Term::LoopType:
    return "$::loop_in<decltype($run), %0>";
  case Term::Awaited:
    return "$::awaited_in<decltype($run), decltype((%0))>()";
  case Term::AsIfAwaited:
    return "$::as_if_awaited_in<decltype($run)>((%0))";
  case Term::ItemValue:
    return "$::bare<$::result_value<$result>>";
  case Term::Returned:
    return "$::returned_from<$result, %0>";
  default:
    return "";
  }
}

/// The same for any native coroutine.
StringRef nativePattern(Term What) {
  switch (What) {
  case Term::Suspend:
    return "co_await $::yield_at<%0>();";
  case Term::Finish:
    return "co_return;";
  case Term::FallOff:
    return "{ $run.fall_off(); co_return; }";
  case Term::Past:
    return "false";
  case Term::AtExit:
    return "$::on_exit %0{[&] { %1 }};";
  default:
    return "";
  }
}

/// `%8` and `%9` are soft breaks. Empty for a term that the form spells.
std::string patternOf(Term What, const Context &C) {
  if (C.F.Foreign && !foreignPattern(What).empty())
    return foreignPattern(What).str();
  if (C.F.NativeAwaits && !nativePattern(What).empty())
    return nativePattern(What).str();
  const bool Exceptions = C.Src.AST.getLangOpts().CXXExceptions;
  switch (What) {
  case Term::Address:
  case Term::Object:
  case Term::Value:
  case Term::Member:
  case Term::This:
  case Term::ThisValue:
  case Term::ImplicitThis:
  case Term::Template:
  case Term::CodeAttributes:
    return "";
  case Term::Captured:
    return C.BindsCaptures ? "$captured_%0" : "%0";
  case Term::Skip:
    return C.F.NativeAwaits ? "" : "$run.skip()";
  case Term::Try:
    return macroOr(C, "ASTREAM_TRY", Exceptions ? "try" : "if (true)");
  case Term::CatchInto:
    return macroOr(C, "ASTREAM_CATCH_ALL", Exceptions ? "catch (...)" : "else") +
           " { %0.keep_current_exception(); }";
#define SPELL(Name, Pattern)                                                                       \
  case Term::Name:                                                                                 \
    return Pattern;
#include "emit/Vocabulary.def"
  }
  llvm_unreachable("unknown term");
}

} // namespace

Text Vocabulary::spell(const Text &Marked, const Text &Mark) const {
  return expandTerms(Marked, Mark, [&](Term What, llvm::ArrayRef<StringRef> Given, const Text &At) {
    const std::string Pattern = patternOf(What, C);
    if (Pattern.empty()) {
      int Index = -1;
      if (!Given.empty())
        Given.front().getAsInteger(10, Index);
      return OfForm(What, Index, At);
    }
    llvm::SmallVector<StringRef, 10> Arguments(Given);
    Arguments.resize(8);
    Arguments.append({LevelBreak, DeeperBreak});
    return C.textAt(At, Pattern, Arguments);
  });
}

std::string macroOr(const Context &C, StringRef Name, StringRef Fallback) {
  return (C.Tokens.preprocessor().isMacroDefined(Name) ? Name : Fallback).str();
}

std::pair<Text, Text> alignmentOf(Context &C, const Place &P, const Text &Mark) {
  if (P.Alignment.empty())
    return {};
  const std::string Aligned = C.fresh("aligned");
  return {C.textAt(Mark,
                   "struct %0 { alignas($::cell<%1>) char type; struct { %2char asked; } more; }; ",
                   {Aligned, P.Type, P.Alignment}),
          ", alignof(" + Aligned + ")"};
}

Text declaration(const Context &C, const Item &I) {
  auto Spelled = [&](StringRef Pattern, const auto &...More) {
    return C.textAt(I.Mark, Pattern, {I.Name, I.Line, More...});
  };
  const Place *P = I.Index < 0 ? nullptr : &C.Result.Places[I.Index];
  switch (I.What) {
  case Item::Kind::Alias:
    return I.Suffix ? Spelled("typedef %1%0%2;", *I.Suffix) : Spelled("using %0 = %1;");
  case Item::Kind::Closure:
    return Spelled("static constexpr auto %0 = %1;");
  case Item::Kind::Helper:
    return Spelled("struct %0 { %1 };");
  case Item::Kind::Name:
    return Spelled("%1& %0 = %2;", P->Lender.empty()
                                       ? term(Term::Object, I.Index)
                                       : term(Term::Lent, P->Lender, term(Term::Member, I.Index)));
  case Item::Kind::Guard:
    if (C.F.NativeAwaits) {
      const Text Destroy = Spelled(C.Naming.NeedsAccess ? "$destroy" : "$::destructor()");
      return Spelled("$::room_guard %0{%2, %3%4%1};",
                     I.Handling.empty() ? Destroy : term(Term::During, I.Handling, Destroy),
                     term(Term::Member, I.Index), StringRef(I.Line.empty() ? "" : ", "));
    }
    return Spelled(C.Naming.NeedsAccess && (P->Variable || P->What == Place::Kind::Value)
                       ? "$::privileged_guard %0{$destroy, $run, %2%3%1};"
                       : "$::guard %0{$run, %2%3%1};",
                   term(Term::Member, I.Index), StringRef(I.Line.empty() ? "" : ", "));
  default:
    return I.Line;
  }
}

} // namespace astream
