// The preprocessor directives of one file, and how the lowering treated the text around them.
//
// Directives are kept out of generated text, which may repeat or drop the tokens beside them.
// LinePrinter puts each one back, once and in order.
#ifndef ASTREAM_SUPPORT_DIRECTIVES_H
#define ASTREAM_SUPPORT_DIRECTIVES_H

#include "clang/Basic/LangOptions.h"
#include "clang/Basic/SourceManager.h"

#include <vector>

namespace astream {

struct Directive {
  llvm::StringRef Name; // "if", "define" and so on
  unsigned Begin = 0, LineEnd = 0;
  unsigned End = 0; // past the inactive text that follows, if any

  // For a conditional directive:
  int Opening = -1; // the #if of its group
  int Next = -1;    // the #elif, #else or #endif that ends its branch
  bool Inactive = false;

  bool Dropped = false;

  bool isConditional() const { return Opening >= 0; }
};

/// Stands for an Effect of the macro at `Begin`.
struct MacroDirective {
  unsigned Begin, Token;
  std::string Lines;
  bool Counts = false;  // so the macro must be expanded exactly once
  bool Dropped = false; // the macro was copied as written
};

class FileDirectives {
public:
  FileDirectives(const clang::SourceManager &SM, const clang::LangOptions &Language,
                 clang::FileID File, llvm::ArrayRef<clang::SourceRange> Skipped);

  llvm::StringRef text() const { return Buffer; }
  llvm::ArrayRef<Directive> all() const { return Directives; }
  /// Those that overlap the bytes from `Begin` up to `End`.
  llvm::MutableArrayRef<Directive> within(unsigned Begin, unsigned End);

  /// In the order of the text.
  std::vector<MacroDirective> FromMacros;
  llvm::MutableArrayRef<MacroDirective> fromMacroAt(unsigned Begin);

  /// What became of a byte. One with no flag was rewritten.
  enum Treatment : unsigned char {
    BetweenStatements = 1,
    InsideCopiedStatement = 2,
    JumpsRewritten = 4, // in its function
    Settled = 8,        // by a nested function, which is lowered first
  };
  void treat(unsigned Begin, unsigned End, unsigned Flags);

  /// Whether the group's active text was copied, so that the output can be built without it.
  bool canSwitchOff(const Directive &Opening) const;
  /// Whether an inactive branch would work in the output as it stands.
  bool canSwitchOn(const Directive &Branch) const;

private:
  std::vector<Directive> scan() const;

  const clang::LangOptions &Language;
  clang::SourceLocation Start;
  llvm::StringRef Buffer;
  std::vector<Directive> Directives;
  std::vector<unsigned char> Treatments;
};

} // namespace astream

#endif
