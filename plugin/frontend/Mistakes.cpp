#include "frontend/Mistakes.h"

#include "analysis/Handles.h"
#include "analysis/Types.h"

#include "clang/AST/ASTLambda.h"
#include "clang/Basic/DiagnosticParse.h"
#include "clang/Basic/DiagnosticSema.h"

using namespace clang;

namespace astream {
namespace {

/// What C#, Python or JavaScript writes for a construct of ours.
struct Borrowing {
  StringRef First, Second; // with no second word, an operand or a declaration follows
  StringRef Cure;
  StringRef Fix = {}; // if it can simply stand in their place
};

constexpr llvm::StringLiteral Loop = "for co_await (auto item : stream)";
constexpr llvm::StringLiteral Using = "[[await_using]] before the variable's declaration";
constexpr Borrowing Borrowings[] = {
    {"await", "foreach", Loop},
    {"co_await", "foreach", Loop},
    {"await", "for", Loop, "for co_await"},
    {"async", "for", Loop, "for co_await"},
    {"co_await", "for", Loop, "for co_await"},
    {"for", "await", Loop, "for co_await"},
    {"await", "using", Using, "[[await_using]]"},
    {"co_await", "using", Using, "[[await_using]]"},
    {"async", "with", Using},
    {"yield", "return", "co_yield", "co_yield"},
    {"yield", "break", "co_return", "co_return"},
    {"co_yield", "break", "co_return", "co_return"},
    {"yield", "from", "co_yield astream::elements_of(stream)"},
    {"yield", "", "co_yield", "co_yield"},
    {"await", "", "co_await", "co_await"},
    {"async", "", "[[async]] before a function that returns a task, or [[async_iterator]]"},
    {"finally", "", "[[defer]] { ... } before the code that it cleans up after"},
};

class Explainer {
public:
  Explainer(const Source &Src, const DiagnosticFilter::Group &G)
      : Src(Src), Tokens(Src.Tokens), G(G), ID(G.Parts.front().getID()),
        Where(G.Parts.front().getLocation()), At(Tokens.indexOf(Where)),
        Message(G.Parts.front().getMessage()), Types(G.Types.front()) {
    llvm::erase(Message, ToggleHighlight);
    const FunctionDecl *Pattern =
        G.Function ? G.Function->getTemplateInstantiationPattern() : nullptr;
    Marked = G.Function ? functionMark(Src, Pattern ? *Pattern : *G.Function) : nullptr;
  }

  TokenRange run() {
    if (!includesRuntime(Tokens.preprocessor()))
      return loopWithoutRuntime() ? restOfBlock(Tokens, At) : TokenRange();
    if (otherLanguage(At) || otherLanguage(At - 1) || markOnType())
      return G.Function ? restOfBlock(Tokens, At) : definitionFrom(At);
    if (notACoroutine()) {
      const unsigned Name = Tokens.indexOf(G.Function->getLocation());
      return isLambdaCallOperator(G.Function) ? restOfBlock(Tokens, Name) : definitionFrom(Name);
    }
    if (plainLoop() || badAwait() || plainReturn() || copiedHandle() || handleForValue())
      return statementAround(Tokens, At);
    return {};
  }

private:
  bool is(std::initializer_list<unsigned> IDs) const { return llvm::is_contained(IDs, ID); }
  Handle named(unsigned Index) const {
    return Index < Types.size() ? handleOf(Types[Index]) : Handle::None;
  }
  bool mentions(StringRef Words) const {
    return llvm::any_of(
        G.Parts, [&](const StoredDiagnostic &Part) { return Part.getMessage().contains(Words); });
  }
  bool mayAwait() const { return Marked && Marked->Kind != MarkKind::Iterator; }
  TokenRange definitionFrom(unsigned Head) const {
    return {statementAround(Tokens, Head).First, Tokens.closing(find(Head, {tok::l_brace}))};
  }
  unsigned find(unsigned From, std::initializer_list<tok::TokenKind> Kinds) const {
    while (From < Tokens.size() && !llvm::is_contained(Kinds, Tokens[From].getKind()))
      ++From;
    return From;
  }
  SourceLocation endOf(unsigned Token) const {
    return Tokens.preprocessor().getLocForEndOfToken(Tokens.location(Token));
  }

  bool loopWithoutRuntime() const {
    if (!Tokens.is(At, tok::kw_co_await) || !Tokens.is(At - 1, tok::kw_for))
      return false;
    Src.report(At - 1, Marked ? Diag::RuntimeMissing : Diag::LoopNotMarked);
    return true;
  }

  bool otherLanguage(unsigned First) const {
    const Token &Next = Tokens[First + 1];
    const bool Operand =
        Tokens.word(First) == "finally"
            ? Next.is(tok::l_brace)
            : !Tokens.word(First + 1).empty() || Next.isLiteral() || Next.is(tok::coloncolon);
    if (Tokens[First - 1].isOneOf(tok::period, tok::arrow, tok::coloncolon))
      return false;
    for (const Borrowing &B : Borrowings) {
      if (Tokens.word(First) != B.First ||
          (B.Second.empty() ? !Operand || First != At : Tokens.word(First + 1) != B.Second))
        continue;
      const SourceRange Words(Tokens.location(First), Tokens.location(First + !B.Second.empty()));
      Src.report(First, Diag::OtherLanguage)
          << StringRef((B.First + " " + B.Second).str()).rtrim().str() << B.Cure
          << (B.Fix.empty() ? FixItHint() : FixItHint::CreateReplacement(Words, B.Fix));
      return true;
    }
    return false;
  }

  bool notACoroutine() const {
    const bool Context = ID == diag::err_coroutine_invalid_func_context;
    if (!G.Function ||
        (!Context &&
         (Marked || ID != diag::err_implied_std_coroutine_traits_promise_type_not_found)))
      return false;
    const unsigned Keyword = find(At, {tok::kw_co_await, tok::kw_co_yield, tok::kw_co_return});
    const bool Yields = Tokens.is(Keyword, tok::kw_co_yield);
    if (!Context)
      Src.report(Keyword, Diag::NotACoroutine)
          << (Tokens.is(Keyword - 1, tok::kw_for) ? "'for co_await'" : Tokens.word(Keyword))
          << Yields;
    else if (StringRef(Message).contains("deduced"))
      Src.report(Where, Diag::DeducedCoroutine)
          << Message << isLambdaCallOperator(G.Function) << Yields;
    else
      Src.report(Where, Diag::CannotBeMarked) << Message;
    return true;
  }

  bool markOnType() const {
    if (ID != diag::err_attribute_not_type_attr || !Src.Marked.all().count(At) ||
        Src.Marked.all().at(At).Kind > MarkKind::Iterator)
      return false;
    Src.report(Where, Diag::MarkOnType) << Tokens.word(At);
    return true;
  }

  bool plainLoop() const {
    if (!is({diag::err_for_range_invalid, diag::err_for_range_dereference}) ||
        named(0) != Handle::Stream)
      return false;
    unsigned For = At;
    while (For > 0 && !Tokens.is(For, tok::kw_for))
      --For;
    Src.report(For, Diag::PlainLoop)
        << mayAwait()
        << (mayAwait() ? FixItHint::CreateInsertion(endOf(For), " co_await") : FixItHint());
    return true;
  }

  /// The token after a name with its calls, template arguments and member accesses.
  unsigned afterPostfix(unsigned Token) const {
    for (int Angles = 0; Token + 1 < Tokens.size(); Token = Tokens.next(Token)) {
      const clang::Token &T = Tokens[Token];
      if (T.is(tok::less))
        ++Angles;
      else if (Angles > 0 && T.isOneOf(tok::greater, tok::greatergreater))
        Angles -= T.is(tok::greater) ? 1 : 2;
      else if (T.is(tok::semi) || Tokens.closes(Token) ||
               (Angles <= 0 && Tokens.word(Token).empty() && !Tokens.opens(Token) &&
                !T.isOneOf(tok::coloncolon, tok::period, tok::arrow)))
        break;
    }
    return Token;
  }

  bool badAwait() const {
    if (!Tokens.is(At, tok::kw_co_await) || Tokens.is(At - 1, tok::kw_for))
      return false;
    const bool Scalar = ID == diag::err_typecheck_member_reference_struct_union;
    unsigned End = afterPostfix(At + 1);
    if (Tokens.is(End, tok::pipe) && !Scalar) {
      while (Tokens.is(End, tok::pipe))
        End = afterPostfix(End + 1);
      const DiagnosticBuilder Error = Src.report(Where, Diag::AwaitBeforePipe);
      if (Tokens.location(At + 1).isFileID() && endOf(End - 1).isValid())
        Error << FixItHint::CreateInsertion(Tokens.location(At + 1), "(")
              << FixItHint::CreateInsertion(endOf(End - 1), ")");
    } else if (named(0) == Handle::Stream || named(0) == Handle::Generator) {
      Src.report(Where, Diag::AwaitedStream) << (named(0) == Handle::Generator);
    } else if (ID == diag::err_member_reference_needs_call) {
      Src.report(Where, Diag::AwaitedFunction);
    } else if (mentions("cannot form a reference to 'void'")) {
      Src.report(Where, Diag::AwaitedVoid);
    } else {
      return false;
    }
    return true;
  }

  bool plainReturn() const {
    if (!G.Function)
      return false;
    const QualType Result = G.Function->getReturnType();
    const std::optional<MarkKind> Kind = markFor(runtimeType(Result).Name);
    const bool Converts = ID == diag::err_typecheck_nonviable_condition &&
                          StringRef(Message).contains("returned value") && named(0) == Handle::None;
    if (!Kind || (!Converts && !is({diag::ext_return_missing_expr, diag::err_return_in_coroutine})))
      return false;
    unsigned Return = At;
    while (Return > 0 && !Tokens.is(Return, tok::kw_return))
      Return = Tokens.closes(Return - 1) ? Tokens.opening(Return - 1) : Return - 1;
    const bool Task = Kind == MarkKind::Async;
    const bool Certain = Marked && (Tokens.is(Return + 1, tok::semi) || (Task && Converts));
    Src.report(Return, Diag::PlainReturn)
        << !Task << (Marked != nullptr) << nameOf(*Kind)
        << (Certain ? FixItHint::CreateReplacement(Tokens.location(Return), "co_return")
                    : FixItHint());
    return true;
  }

  bool copiedHandle() const {
    if (!is({diag::err_ovl_deleted_special_init, diag::err_ovl_deleted_special_oper,
             diag::err_ovl_deleted_init}) ||
        Types.empty() || !isMoveOnlyHandle(Types[0]) || StringRef(Message).contains("default con"))
      return false;
    Src.report(Where, Diag::CopiedHandle) << Types[0].getUnqualifiedType() << false;
    return true;
  }

  /// A task or a stream that stands where something else is wanted.
  Handle misplaced() const {
    if (is({diag::err_no_member, diag::err_no_member_suggest, diag::err_no_member_template,
            diag::err_typecheck_bool_condition, diag::err_typecheck_unary_expr,
            diag::err_typecheck_member_reference_suggestion,
            diag::err_typecheck_member_reference_arrow, diag::err_ovl_no_oper,
            diag::err_typecheck_indirection_requires_pointer, diag::err_for_range_invalid,
            diag::err_typecheck_statement_requires_integer}))
      return named(0);
    if (is({diag::err_typecheck_nonviable_condition, diag::err_ovl_no_conversion_in_cast}))
      return named(0) != named(1) && named(1) == Handle::None ? named(0) : Handle::None;
    if (ID == diag::err_typecheck_convert_incompatible)
      return named(0) == Handle::None ? named(1) : Handle::None;
    if (ID == diag::err_typecheck_invalid_operands)
      return named(0) == Handle::Task || named(1) == Handle::Task ? Handle::Task : Handle::None;
    for (const auto &[Note, Named] : llvm::zip(G.Parts, G.Types))
      if (Note.getID() == diag::note_ovl_candidate_bad_conv && Named.size() >= 2 &&
          handleOf(Named[0]) != Handle::None && handleOf(Named[1]) == Handle::None)
        return handleOf(Named[0]);
    return Handle::None;
  }

  bool handleForValue() const {
    const Handle Given = misplaced();
    const bool RefusedByPromise =
        mentions("'await_transform'") ||
        (ID == diag::err_typecheck_nonviable_condition && Tokens.is(At - 1, tok::kw_co_await));
    if (Given == Handle::Task && RefusedByPromise)
      return false;
    if (Given == Handle::Task)
      Src.report(Where, Diag::NotAwaited) << Message << mayAwait();
    else if (Given != Handle::None && Tokens.is(At, tok::kw_co_yield))
      Src.report(Where, Diag::YieldedStream);
    else if (Given == Handle::Stream && ID != diag::err_no_member_suggest)
      Src.report(Where, Diag::NotAContainer)
          << Message << (ID == diag::err_no_member ? "filter(f)" : "to<std::vector>()");
    else
      return false;
    return true;
  }

  const Source &Src;
  const TokenTable &Tokens;
  const DiagnosticFilter::Group &G;
  const unsigned ID;
  const SourceLocation Where;
  const unsigned At;
  std::string Message;
  ArrayRef<QualType> Types;
  const Mark *Marked;
};

/// The first token after `From` that is `Stop` or ends the block, outside nested brackets.
unsigned findInBlock(const TokenTable &Tokens, unsigned From, tok::TokenKind Stop) {
  while (From + 1 < Tokens.size() && !Tokens[From].isOneOf(Stop, tok::r_brace))
    From = Tokens.next(From);
  return From;
}

} // namespace

bool includesRuntime(Preprocessor &PP) {
  return PP.isMacroDefined("ASTREAM_DETAIL_LOWERING_UNLOWERED_HPP");
}

TokenRange explainMistake(const Source &Src, const DiagnosticFilter::Group &Error) {
  return Explainer(Src, Error).run();
}

TokenRange statementAround(const TokenTable &Tokens, unsigned Token) {
  unsigned First = Token;
  while (First > 0 && !Tokens[First - 1].isOneOf(tok::semi, tok::l_brace, tok::r_brace))
    First = Tokens.closes(First - 1) ? Tokens.opening(First - 1) : First - 1;
  return {First, findInBlock(Tokens, Token, tok::semi)};
}

TokenRange restOfBlock(const TokenTable &Tokens, unsigned Token) {
  return {statementAround(Tokens, Token).First, findInBlock(Tokens, Token, tok::eof)};
}

} // namespace astream
