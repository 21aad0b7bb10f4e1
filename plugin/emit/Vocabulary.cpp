#include "emit/Vocabulary.h"

#include "emit/Lines.h"

namespace astream {
namespace {

using llvm::StringRef;

/// With runtime async, move_next is a native coroutine that loops over its calls.
StringRef leaving(Term What, bool Native) {
  switch (What) {
  case Term::Suspend:
    return Native ? "{ $run.suspend(%0); goto $suspended; }" : "return $run.suspend(%0);";
  case Term::Finish:
    return Native ? "co_return;" : "return $run.finish();";
  default:
    return Native ? "{ $run.fall_off(); co_return; }" : "return $run.fall_off();";
  }
}

/// `%8` and `%9` are soft breaks. Empty for a term that the form spells.
std::string patternOf(Term What, const Context &C) {
  const bool Native = C.F.NativeAwaits, Exceptions = C.Src.AST.getLangOpts().CXXExceptions;
  switch (What) {
  case Term::Address:
  case Term::Object:
  case Term::Value:
  case Term::Member:
  case Term::This:
  case Term::ThisValue:
  case Term::ImplicitThis:
  case Term::Template:
    return "";
  case Term::Suspend:
  case Term::Finish:
  case Term::FallOff:
    return leaving(What, Native).str();
  case Term::AwaitThenOr:
    return "if ($::awaiting $await{$run, %1})%9%2%8else if ($await.pending()) " +
           leaving(Term::Suspend, Native).str() + "%8else %3";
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
    return Spelled(C.Naming.NeedsAccess && (P->Variable || P->What == Place::Kind::Value)
                       ? "$::privileged_guard %0{$destroy, $run, %2%3%1};"
                       : "$::guard %0{$run, %2%3%1};",
                   term(Term::Member, I.Index), StringRef(I.Line.empty() ? "" : ", "));
  default:
    return I.Line;
  }
}

} // namespace astream
