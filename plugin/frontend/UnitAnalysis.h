// The analysis of one unit, around a parse that someone else drives: `lex`, `startParse`, the parse
// with this as its consumer, and `lower`.
#ifndef ASTREAM_FRONTEND_UNITANALYSIS_H
#define ASTREAM_FRONTEND_UNITANALYSIS_H

#include "analysis/Decisions.h"
#include "frontend/DiagnosticFilter.h"
#include "frontend/FileRecorder.h"
#include "frontend/PrePass.h"
#include "support/Edits.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/CompilerInstance.h"

namespace astream {

/// What a parse had behind it when it became an analysis.
struct ParsedPart {
  std::vector<clang::Token> Tokens;
  std::vector<clang::SourceRange> Skipped;
};

/// The lowering recurses over expressions, which may be far deeper than they look.
void runOnLargeStack(llvm::function_ref<void()> Work);

class UnitAnalysis : public clang::ASTConsumer {
public:
  /// Parses the lowered form of the files.
  using OutputParser = llvm::function_ref<Decisions(llvm::ArrayRef<SourceFile>)>;

  /// `Filter` is the compiler's diagnostic client.
  UnitAnalysis(clang::CompilerInstance &Compiler, DiagnosticFilter &Filter, const Options &Settings,
               ParsedPart Behind = {});

  /// Reads the rest of the unit, whose first token has been lexed.
  void lex(const clang::Token &First);
  /// Gives the tokens to the parser. Returns false if there is no point in parsing them.
  bool startParse();
  void lower(OutputParser ParseOutput);
  /// Passes on the diagnostics, and gives the result.
  LoweredUnit finish(clang::DiagnosticConsumer &Diagnostics);

  const TokenTable &tokens() const { return *Tokens; }
  /// A library's template may instantiate a marked one, and every instantiation has to be checked.
  bool needsLibraryTemplates() const { return MarksTemplate; }

private:
  /// Skips the bodies of libraries.
  bool shouldSkipFunctionBody(clang::Decl *D) override;
  bool isLibrary(const clang::Decl &D) const;
  llvm::StringRef fileName(clang::SourceLocation Where) const;
  Source source() { return {Compiler.getSema(), Compiler.getASTContext(), *Tokens, *Marked}; }
  void lower(llvm::ArrayRef<MarkedFunction> All, OutputParser ParseOutput);
  void printFiles(Edits &Changes, bool LineDirectives);

  clang::CompilerInstance &Compiler;
  const clang::SourceManager &SM;
  DiagnosticFilter &Filter;
  const Options Settings;
  const unsigned FirstUnparsed;
  LoweredUnit Result;
  FileRecorder *Recorder; // the preprocessor owns it
  LexedUnit Lexed;
  std::optional<TokenTable> Tokens;
  std::optional<Marks> Marked;
  llvm::StringSet<> MarkedFiles;
  bool MarksTemplate = false;
  std::vector<MarkedFunction> Functions;
};

} // namespace astream

#endif
