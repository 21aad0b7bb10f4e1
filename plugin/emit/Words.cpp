#include "emit/Words.h"

#include "clang/Lex/Lexer.h"

using namespace clang;

namespace astream {

Text replaceWords(const Context &C, const Text &Marked,
                  llvm::function_ref<Text(StringRef, bool)> Replace) {
  Text Blanked = Marked;
  for (size_t Begin = 0; (Begin = Blanked.find(MarkBegin, Begin)) != Text::npos;) {
    const size_t Length = Blanked.find(MarkEnd, Begin) + 1 - Begin;
    Blanked.replace(Begin, Length, Length, ' ');
  }

  const char *Start = Blanked.c_str();
  Lexer Raw(SourceLocation(), C.Src.AST.getLangOpts(), Start, Start, Start + Blanked.size());
  Text Out;
  size_t Copied = 0;
  bool Qualified = false, AfterArrow = false;
  for (Token T; Raw.LexFromRawLexer(T), T.isNot(tok::eof);) {
    const StringRef Word = T.is(tok::raw_identifier) ? T.getRawIdentifier() : "";
    // An arrow may also lead to a return type.
    if (!Word.empty() && (!Qualified || (AfterArrow && (Word.starts_with(C.Prefix) ||
                                                        C.Naming.ReturnTypes.contains(Word))))) {
      Out.append(Marked, Copied, Word.data() - Start - Copied);
      Out += Replace(Word, StringRef(Blanked).substr(Word.end() - Start).ltrim().starts_with("::"));
      Copied = Word.end() - Start;
    }
    AfterArrow = T.is(tok::arrow);
    Qualified =
        T.isOneOf(tok::period, tok::arrow, tok::coloncolon) || (Qualified && Word == "template");
  }
  return Out + Marked.substr(Copied);
}

} // namespace astream
