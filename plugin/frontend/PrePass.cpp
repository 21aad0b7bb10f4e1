#include "frontend/PrePass.h"

#include "frontend/Attributes.h"
#include "support/Diagnostics.h"

#include <set>

using namespace clang;

namespace astream {
namespace {

class Respeller {
public:
  Respeller(const TokenTable &Tokens, unsigned Start)
      : Tokens(Tokens), PP(Tokens.preprocessor()), Start(Start) {}

  void plan(const Marks &Marked) {
    for (const auto &[Name, M] : Marked.all()) {
      if (M.Kind == MarkKind::Defer)
        drop({Name, Name});
      else if (M.Removal.Last > Name && Tokens.is(Name + 1, tok::l_paren))
        drop({Name + 1, Tokens.closing(Name + 1)});
    }
    for (unsigned I = Start; I < Tokens.size(); ++I) {
      if (Tokens.is(I, tok::kw_for) && Tokens.is(I + 1, tok::kw_co_await))
        respellLoop(I + 1);
      else if (Tokens.is(I, tok::kw_catch) && Tokens.is(I + 1, tok::l_paren))
        respellHandler(Tokens.next(I + 1));
    }
  }

  void enter(const std::multimap<unsigned, Token> &Annotations) {
    // The parser looks past the end, where no lexer is left to ask.
    constexpr unsigned SpareEnds = 64;
    const size_t Room = Tokens.size() - Start + Annotations.size() + Inserted.size() + SpareEnds;
    auto Stream = std::make_unique<Token[]>(Room);
    Token *Out = Stream.get();
    auto NextAnnotation = Annotations.begin();
    auto NextInserted = Inserted.cbegin();
    auto NextDropped = Dropped.lower_bound(Start);
    for (unsigned I = Start; I < Tokens.size() + SpareEnds; ++I) {
      for (; NextInserted != Inserted.end() && NextInserted->first == I; ++NextInserted)
        *Out++ = NextInserted->second;
      for (; NextAnnotation != Annotations.end() && NextAnnotation->first == I; ++NextAnnotation)
        *Out++ = NextAnnotation->second;
      if (NextDropped != Dropped.end() && *NextDropped == I)
        ++NextDropped;
      else
        *Out++ = Tokens[I];
    }
    const unsigned Count = Out - Stream.get();
    PP.EnterTokenStream(std::move(Stream), Count, /*DisableMacroExpansion=*/true,
                        /*IsReinject=*/true);
  }

private:
  void drop(TokenRange Range) {
    for (unsigned I = Range.First; I <= Range.Last && I + 1 < Tokens.size(); ++I)
      Dropped.insert(I);
  }

  /// The words get the location of the token `Like`.
  void insert(unsigned Before, unsigned Like, std::initializer_list<StringRef> Words) {
    for (StringRef Word : Words) {
      Token New;
      New.startToken();
      New.setLocation(Tokens.location(Like));
      New.setLength(Tokens[Like].getLength());
      New.setKind(llvm::StringSwitch<tok::TokenKind>(Word)
#define PUNCTUATOR(Name, Spelling) .Case(Spelling, tok::Name)
#include "clang/Basic/TokenKinds.def"
                      .Default(tok::identifier));
      if (New.is(tok::identifier)) {
        New.setIdentifierInfo(PP.getIdentifierInfo(Word));
        New.setKind(New.getIdentifierInfo()->getTokenID());
      }
      Inserted.emplace(Before, New);
    }
  }

  /// Whether a name may be that of a template, whose arguments a declaration can leave out.
  bool mayNameTemplate(unsigned Name) const {
    for (unsigned I = 2; I < Name; ++I)
      if (Tokens[I - 2].isOneOf(tok::greater, tok::greatergreater, tok::r_paren) &&
          Tokens[I - 1].isOneOf(tok::kw_class, tok::kw_struct, tok::kw_union, tok::kw_using) &&
          Tokens.word(I) == Tokens.word(Name))
        return true;
    return false;
  }

  /// Inserts a type that is the same kind of reference as the declared variable, or like it none.
  void insertVariableType(TokenRange Declaration, unsigned Before, unsigned Like) {
    const unsigned Last = Declaration.Last;
    const unsigned Name = Tokens.closes(Last) ? Tokens.opening(Last) : Last;
    const bool Deduced = Tokens.mentions(Declaration, "auto");
    if (Tokens.is(Name - 1, tok::amp) || Tokens.is(Name + 1, tok::amp))
      return insert(Before, Like, {"int", "&"});
    if (Deduced && Tokens.is(Name - 1, tok::ampamp))
      return insert(Before, Like, {"void"});

    // An alias may be a reference.
    TokenRange Type{Declaration.First, Name - 1};
    while (Tokens.is(Type.First, tok::l_square))
      Type.First = Tokens.next(Type.First);
    const bool Named =
        Tokens[Type.Last].isOneOf(tok::greater, tok::greatergreater, tok::r_paren, tok::ampamp) ||
        (Tokens.is(Type.Last, tok::identifier) && !mayNameTemplate(Type.Last));
    if (Deduced || Name != Last || Type.empty() || !Named ||
        Tokens[Type.First].isOneOf(tok::kw_alignas, tok::kw___attribute, tok::kw_register))
      return insert(Before, Like, {"int"});
    for (unsigned I = Type.First; I <= Type.Last; ++I)
      Inserted.emplace(Before, Tokens[I]);
  }

  void respellLoop(unsigned Keyword) {
    drop({Keyword, Keyword});
    const TokenRange Head = TokenRange{Keyword + 1, Tokens.closing(Keyword + 1)}.inner();
    const unsigned Semicolon = Tokens.find(tok::semi, Head);
    const unsigned First = Semicolon <= Head.Last ? Semicolon + 1 : Head.First;
    const unsigned Colon = Tokens.find(tok::colon, {First, Head.Last});
    if (!Tokens.is(Keyword + 1, tok::l_paren) || Colon >= Head.Last) {
      report(PP.getDiagnostics(), Tokens.location(Keyword), Diag::MalformedLoop);
      return;
    }
    insert(First, Keyword, {"[", "[", LoopAttribute, "]", "]"});
    insert(Colon + 1, Keyword,
           {"::", "astream", "::", "detail", "::", "unlowered", "::", "loop_source", "<"});
    insertVariableType({First, Colon - 1}, Colon + 1, Keyword);
    insert(Colon + 1, Keyword, {">", "("});
    insert(Head.Last + 1, Head.Last + 1, {")"});
  }

  void respellHandler(unsigned Brace) {
    if (!Tokens.is(Brace, tok::l_brace))
      return;
    for (unsigned I = Brace, End = Tokens.closing(Brace); I < End; ++I)
      if (Tokens[I].isOneOf(tok::kw_co_await, tok::kw_co_yield))
        return insert(Brace + 1, Brace,
                      {"typedef", "int", "as_handler" + std::to_string(Brace), "[", "[",
                       HandlerAttribute, "]", "]", ";"});
  }

  const TokenTable &Tokens;
  Preprocessor &PP;
  const unsigned Start;
  std::multimap<unsigned, Token> Inserted;
  std::set<unsigned> Dropped;
};

} // namespace

void lexEverything(Preprocessor &PP, Token Next, LexedUnit &Unit) {
  // Some pragmas go on in ordinary tokens.
  bool InOpenMP = false, InPragma = false;
  for (;; PP.Lex(Next)) {
    if (Next.isAnnotation() || (InPragma && Next.isNot(tok::eof)))
      Unit.Annotations.emplace(Unit.Tokens.size(), Next);
    else
      Unit.Tokens.push_back(Next);
    InOpenMP =
        Next.is(tok::annot_pragma_openmp) || (InOpenMP && Next.isNot(tok::annot_pragma_openmp_end));
    InPragma = InOpenMP || Next.is(tok::annot_pragma_unused);
    if (Next.is(tok::eof))
      break;
  }
  renameCountedNames(PP, Unit.Tokens, Unit.Effects);
}

bool mayMarkTemplate(const TokenTable &Tokens, const Marks &Marked) {
  // What has been seen of the declaration in hand, at each level of braces.
  struct Head {
    bool Generic = false, Marked = false;
    unsigned Parentheses = 0;
  };
  SmallVector<Head, 16> Open(1);
  for (unsigned I = 0; I < Tokens.size(); ++I) {
    Head &Now = Open.back();
    switch (Tokens[I].getKind()) {
    case tok::kw_template:
      Now.Generic |= Tokens.is(I + 1, tok::less);
      break;
    case tok::kw_auto:
      Now.Generic |= Now.Parentheses > 0;
      break;
    case tok::less: // a lambda's template parameters
      Now.Generic |= Tokens.is(I - 1, tok::r_square);
      break;
    case tok::l_paren:
      ++Now.Parentheses;
      break;
    case tok::r_paren:
      Now.Parentheses -= Now.Parentheses > 0;
      break;
    case tok::identifier:
      if (const auto Found = Marked.all().find(I); Found != Marked.all().end())
        Now.Marked |= Found->second.Kind <= MarkKind::Iterator;
      break;
    case tok::l_brace:
      if (Now.Marked && llvm::any_of(Open, [](const Head &Around) { return Around.Generic; }))
        return true;
      Open.emplace_back();
      break;
    case tok::r_brace:
      if (Open.size() > 1)
        Open.pop_back();
      if (Tokens[I + 1].isOneOf(tok::comma, tok::l_brace, tok::greater))
        break; // it was an initializer
      [[fallthrough]];
    case tok::semi:
      if (Open.back().Parentheses == 0)
        Open.back() = {};
      break;
    default:
      break;
    }
  }
  return false;
}

void respell(const TokenTable &Tokens, unsigned First,
             const std::multimap<unsigned, Token> &Annotations, const Marks &Marked) {
  Respeller Pass(Tokens, First);
  Pass.plan(Marked);
  Pass.enter(Annotations);
}

} // namespace astream
