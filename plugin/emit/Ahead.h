// What a body declares besides its variables: types, constants and using-declarations. The type of
// a member can name one only if it moves out of the body, ahead of the class.
#ifndef ASTREAM_EMIT_AHEAD_H
#define ASTREAM_EMIT_AHEAD_H

#include "lower/Context.h"

namespace astream {

class BodyDeclarations {
public:
  explicit BodyDeclarations(const Context &C);

  /// Whether the body declares this word as anything but an automatic variable.
  bool declares(llvm::StringRef Word) const { return ByName.contains(Word); }
  /// Its declaration, if moving that changes no other lookup.
  const clang::DeclStmt *movable(llvm::StringRef Word) const;

  /// Those that bear on lookup with no word of their own, such as `using namespace`. They can move
  /// only from the start of the body.
  std::vector<const clang::DeclStmt *> Leading;
  std::optional<std::string> Obstacle;

private:
  void add(const clang::Decl &D, const clang::DeclStmt &S);
  bool startsBody(const clang::DeclStmt &S) const;
  TokenRange scopeOf(const clang::DeclStmt &S) const;

  const Context &C;
  llvm::StringMap<const clang::DeclStmt *> ByName; // null if there are several
};

} // namespace astream

#endif
