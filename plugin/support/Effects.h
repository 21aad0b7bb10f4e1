// What expanding a macro does besides giving tokens. Wherever an expansion is spelled out, a
// directive has to do the same:
//
//     _Pragma("omp simd")        #pragma omp simd
//     __COUNTER__                #if __COUNTER__ ... #endif
#ifndef ASTREAM_SUPPORT_EFFECTS_H
#define ASTREAM_SUPPORT_EFFECTS_H

#include "clang/Lex/Preprocessor.h"

#include <optional>
#include <vector>

namespace astream {

struct Effect {
  clang::SourceLocation Where; // in a file: the outermost macro's name, or one of its arguments
  unsigned Token;              // the one that follows
  std::optional<unsigned> Counter;
  std::string Pragma;
};

/// Adds to `Effects` while the preprocessor hands out `Tokens`. Both must outlive that.
std::unique_ptr<clang::PPCallbacks> recordEffects(clang::Preprocessor &PP,
                                                  const std::vector<clang::Token> &Tokens,
                                                  std::vector<Effect> &Effects);

/// In a header, __COUNTER__ differs from one translation unit to the next, and lowered text must
/// not. So a name that is pasted from it, and that no other text uses, is named after its place.
void renameCountedNames(clang::Preprocessor &PP, std::vector<clang::Token> &Tokens,
                        llvm::ArrayRef<Effect> Effects);

/// Whether pasting, or a built-in macro, made this token.
bool isMadeUp(const clang::SourceManager &SM, const clang::Token &T);

} // namespace astream

#endif
