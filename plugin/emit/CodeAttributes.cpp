#include "emit/CodeAttributes.h"

#include "llvm/ADT/StringExtras.h"

#include <set>

using namespace clang;

namespace astream {
namespace {

bool isAboutCode(StringRef Name) {
  Name = Name.trim('_');
  return Name.starts_with("no_sanitize") ||
         llvm::is_contained<StringRef>({"cold",
                                        "disable_sanitizer_instrumentation",
                                        "disable_tail_calls",
                                        "flatten",
                                        "hot",
                                        "min_vector_width",
                                        "minsize",
                                        "no_address_safety_analysis",
                                        "no_builtin",
                                        "no_instrument_function",
                                        "no_profile_instrument_function",
                                        "no_speculative_load_hardening",
                                        "no_split_stack",
                                        "no_stack_protector",
                                        "no_thread_safety_analysis",
                                        "nodebug",
                                        "optimize",
                                        "optnone",
                                        "section",
                                        "speculative_load_hardening",
                                        "stack_protect",
                                        "target",
                                        "zero_call_used_regs"},
                                       Name);
}

bool opensStandardList(const TokenTable &Tokens, unsigned I) {
  return Tokens.is(I, tok::l_square) && Tokens.is(I + 1, tok::l_square);
}

/// The tokens of a declaration up to its body, with the attributes that lead it.
TokenRange headOf(const TokenTable &Tokens, const FunctionDecl &Function) {
  const auto *Method = dyn_cast<CXXMethodDecl>(&Function);
  const bool Lambda = Method && Method->getParent()->isLambda();
  unsigned First =
      Tokens.indexOf(Lambda ? Method->getParent()->getBeginLoc() : Function.getInnerLocStart());
  while (!Lambda && Tokens.is(First - 1, tok::r_square) &&
         opensStandardList(Tokens, Tokens.opening(First - 1)))
    First = Tokens.opening(First - 1);
  unsigned End = Lambda ? First : Tokens.indexOf(Function.getLocation());
  while (!Tokens[End].isOneOf(tok::l_brace, tok::semi, tok::kw_try, tok::eof))
    End = Tokens.next(End);
  return {First, End - 1};
}

void readList(const TokenTable &Tokens, TokenRange List, std::set<Text> &Found) {
  for (unsigned I = List.First; I <= List.Last; I = Tokens.next(I)) {
    if (!isAboutCode(Tokens.word(I)))
      continue;
    const unsigned Last = Tokens.is(I + 1, tok::l_paren) ? Tokens.closing(I + 1) : I;
    Text Attribute;
    for (unsigned Part = I; Part <= Last; ++Part)
      Attribute += quoteSource(Tokens.preprocessor().getSpelling(Tokens[Part]));
    Found.insert(std::move(Attribute));
  }
}

} // namespace

Text codeAttributes(const TokenTable &Tokens, const FunctionDecl &Function) {
  std::set<Text> Found;
  for (const FunctionDecl *Declared = &Function; Declared; Declared = Declared->getPreviousDecl()) {
    const TokenRange Head = headOf(Tokens, *Declared);
    for (unsigned I = Head.First; I <= Head.Last; I = Tokens.next(I)) {
      if (opensStandardList(Tokens, I))
        readList(Tokens, {I + 2, Tokens.closing(I) - 2}, Found);
      else if (Tokens.is(I, tok::kw___attribute))
        readList(Tokens, {I + 3, Tokens.closing(I + 1) - 2}, Found);
    }
  }
  return Found.empty() ? "" : "__attribute__((" + llvm::join(Found, ", ") + ")) ";
}

} // namespace astream
