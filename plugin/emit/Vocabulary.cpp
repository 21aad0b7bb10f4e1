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

Text guardDeclaration(const Context &C, const Item &Guard) {
  const Place &Guarded = C.Result.Places[Guard.Index];
  const bool Privileged =
      C.Naming.NeedsAccess && (Guarded.Variable || Guarded.What == Place::Kind::Value);
  return C.textAt(
      Guard.Mark,
      Privileged ? "$::privileged_guard %0{$destroy, $run, %1%2};" : "$::guard %0{$run, %1%2};",
      {Guard.Name, term(Term::Member, Guard.Index), Guard.Line.empty() ? "" : ", " + Guard.Line});
}

Text namingDeclaration(const Context &C, const Item &Named) {
  const StringRef Pattern = Named.What == Item::Kind::Closure  ? "static constexpr auto %0 = %1;"
                            : Named.What == Item::Kind::Helper ? "struct %0 { %1 };"
                            : Named.Suffix                     ? "typedef %1%0%2;"
                                                               : "using %0 = %1;";
  return C.textAt(Named.Mark, Pattern, {Named.Name, Named.Line, Named.Suffix.value_or("")});
}

} // namespace astream
