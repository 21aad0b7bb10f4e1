#include "frontend/Attributes.h"

#include "analysis/Marks.h"
#include "support/Diagnostics.h"

#include "clang/AST/Attr.h"
#include "clang/Basic/Builtins.h"
#include "clang/Basic/ParsedAttrInfo.h"
#include "clang/Sema/ParsedAttr.h"
#include "clang/Sema/Scope.h"
#include "clang/Sema/Sema.h"

using namespace clang;

namespace astream {
namespace {

constexpr llvm::StringLiteral AnalysisMacro = "__astream_analysis";

constexpr llvm::StringLiteral CoroutineDeclarations = R"cpp(
namespace std {
template <class, class = void> struct __astream_promise {};
template <class R> struct __astream_promise<R, decltype(void(sizeof(typename R::promise_type *)))> {
  using promise_type = typename R::promise_type;
};
template <class R, class...> struct coroutine_traits : __astream_promise<R> {};
template <class = void> struct coroutine_handle {
  static coroutine_handle from_address(void *) noexcept;
  void *address() const noexcept;
};
}
)cpp";

void allowAwaitInHandlers(Sema &S) {
  for (Scope *Open = S.getCurScope(); Open && !Open->isFunctionScope(); Open = Open->getParent())
    if (Open->isCatchScope())
      Open->setFlags(Open->getFlags() & ~Scope::CatchScope);
}

struct MarkInfo : ParsedAttrInfo {
  MarkInfo() {
    static const std::vector<Spelling> Names = [] {
      // NOLINTBEGIN(bugprone-suspicious-stringview-data-usage): they are literals
      std::vector<Spelling> All{{ParsedAttr::AS_CXX11, HandlerAttribute.data()},
                                {ParsedAttr::AS_CXX11, LoopAttribute.data()}};
      for (int Kind = 0; Kind <= int(MarkKind::RuntimeAsync); ++Kind)
        All.push_back({ParsedAttr::AS_CXX11, nameOf(MarkKind(Kind)).data()});
      // NOLINTEND(bugprone-suspicious-stringview-data-usage)
      return All;
    }();
    Spellings = Names;
  }

  AttrHandling handleDeclAttribute(Sema &S, Decl *D, const ParsedAttr &Attribute) const override {
    const StringRef Name = Attribute.getAttrName()->getName();
    if (!S.getPreprocessor().isMacroDefined(AnalysisMacro)) {
      const bool Mapped = S.getLangOpts().getCompilingModule() == LangOptions::CMK_ModuleMap;
      report(S.getDiagnostics(), Attribute.getLoc(),
             Mapped ? Diag::MarkInModuleMap : Diag::MarkNotLowered)
          << Name;
      return AttributeNotApplied;
    }
    if (Name == HandlerAttribute)
      allowAwaitInHandlers(S);
    else if (Name == LoopAttribute)
      S.ActOnCoroutineBodyStart(S.getCurScope(), Attribute.getLoc(), "co_await");
    else
      D->addAttr(AnnotateAttr::Create(S.Context, (MarkAnnotation + Name).str(), nullptr, 0,
                                      Attribute.getRange()));
    if (Name == HandlerAttribute || markNamed(Name) == MarkKind::AwaitUsing)
      D->addAttr(UnusedAttr::CreateImplicit(S.Context, {}, UnusedAttr::CXX11_maybe_unused));
    // Clang notes a `#pragma pack` only on a class, and the machine is going to be one.
    if (const Sema::AlignPackInfo Packing = S.AlignPackStack.CurrentValue;
        isa<FunctionDecl>(D) && Packing.IsPackSet())
      D->addAttr(MaxFieldAlignmentAttr::CreateImplicit(S.Context, Packing.getPackNumber() * 8));
    return AttributeApplied;
  }
};

const ParsedAttrInfoRegistry::Add<MarkInfo> Registration("astream", "astream's marks");

} // namespace

void prepareAnalysis(Preprocessor &PP) {
  std::string Predefines = PP.getPredefines();
  // The headers of -include come last, and may hold marks.
  Predefines.insert(std::min(Predefines.find("\n#include "), Predefines.size()),
                    "\n#define " + AnalysisMacro.str() + "\n" +
                        (PP.getLangOpts().CPlusPlus20 ? "" : CoroutineDeclarations.str()));
  PP.setPredefines(std::move(Predefines));
}

void becomeAnalysis(Preprocessor &PP, LangOptions &Language) {
  PP.appendDefMacroDirective(PP.getIdentifierInfo(AnalysisMacro),
                             PP.AllocateMacroInfo(SourceLocation()));
  if (Language.Coroutines)
    return;
  Language.Coroutines = true;
  for (const tok::TokenKind Keyword : {tok::kw_co_await, tok::kw_co_yield, tok::kw_co_return})
    PP.getIdentifierTable()
        .get(tok::getKeywordSpelling(Keyword), Keyword)
        .setIsFutureCompatKeyword(false);
  PP.getBuiltinInfo().initializeBuiltins(PP.getIdentifierTable(), Language);
}

void declareCoroutineSupport(Preprocessor &PP) {
  if (PP.getLangOpts().CPlusPlus20)
    return;
  SourceManager &SM = PP.getSourceManager();
  const llvm::MemoryBufferRef Text(CoroutineDeclarations, "<built-in>");
  const FileID File = SM.createFileID(Text, SrcMgr::C_System, 0, 0,
                                      SM.getLocForStartOfFile(PP.getPredefinesFileID()));
  Lexer Raw(File, Text, SM, PP.getLangOpts());
  auto Tokens = std::make_unique<Token[]>(CoroutineDeclarations.size());
  unsigned Count = 0;
  for (Raw.LexFromRawLexer(Tokens[0]); Tokens[Count].isNot(tok::eof);
       Raw.LexFromRawLexer(Tokens[++Count]))
    if (Tokens[Count].is(tok::raw_identifier))
      PP.LookUpIdentifierInfo(Tokens[Count]);
  PP.EnterTokenStream(std::move(Tokens), Count, /*DisableMacroExpansion=*/true,
                      /*IsReinject=*/true);
}

} // namespace astream
