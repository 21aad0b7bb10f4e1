// Generated text. It is a string with marks in it, each of which ties what follows to a line of the
// user's source. LinePrinter turns the marks into #line directives.
#ifndef ASTREAM_SUPPORT_TEXT_H
#define ASTREAM_SUPPORT_TEXT_H

#include "clang/Basic/SourceLocation.h"
#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringRef.h"

#include <string>

namespace astream {

using Text = std::string;

/// A mark is MarkBegin, a location in decimal, and MarkEnd. With no digits it stands for a NUL. In
/// a macro's expansion, where all tokens have one location, a colon and a token's number follow
/// that. Marks that start with anything else enclose a term (plan/Terms.h).
constexpr char MarkBegin = '\0', MarkEnd = '\1';

Text lineMark(clang::SourceLocation FileLocation, unsigned Token = 0);

/// Whether what stands between MarkBegin and MarkEnd is that of a line mark.
bool isLineMark(llvm::StringRef Inside);
clang::SourceLocation locationOf(llvm::StringRef LineMark);
/// Without line marks.
Text withoutMarks(llvm::StringRef Marked);

/// Source bytes as Text.
Text quoteSource(llvm::StringRef Bytes);

/// Replaces `$` by the prefix of generated names, and `%0` to `%9` by the arguments.
Text fillIn(llvm::StringRef Pattern, llvm::StringRef Prefix,
            llvm::ArrayRef<llvm::StringRef> Arguments);

/// A word that a macro of its name is not to replace. `Mark` is that of its line.
Text unexpanded(llvm::StringRef Word, const Text &Mark);

/// The line of that number, which counts from 1. Empty if there is none.
llvm::StringRef lineOf(llvm::StringRef Bytes, unsigned Number);

/// A string literal that holds exactly these bytes.
std::string stringLiteral(llvm::StringRef Bytes);

} // namespace astream

#endif
