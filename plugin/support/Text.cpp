#include "support/Text.h"

#include "llvm/ADT/StringExtras.h"

namespace astream {

Text lineMark(clang::SourceLocation FileLocation, unsigned Token) {
  return MarkBegin + std::to_string(FileLocation.getRawEncoding()) +
         (Token ? ":" + std::to_string(Token) : "") + MarkEnd;
}

bool isLineMark(llvm::StringRef Inside) { return !Inside.empty() && llvm::isDigit(Inside.front()); }

clang::SourceLocation locationOf(llvm::StringRef LineMark) {
  clang::SourceLocation::UIntTy Raw = 0;
  LineMark.drop_front().consumeInteger(10, Raw);
  return clang::SourceLocation::getFromRawEncoding(Raw);
}

Text withoutMarks(llvm::StringRef Marked) {
  Text Out;
  for (size_t Begin = 0; (Begin = Marked.find(MarkBegin)) != llvm::StringRef::npos;) {
    const size_t End = Marked.find(MarkEnd, Begin) + 1;
    Out += Marked.take_front(isLineMark(Marked.slice(Begin + 1, End)) ? Begin : End);
    Marked = Marked.drop_front(End);
  }
  return Out + Marked.str();
}

Text quoteSource(llvm::StringRef Bytes) {
  Text Out;
  Out.reserve(Bytes.size());
  for (char Byte : Bytes) {
    Out += Byte;
    if (Byte == MarkBegin)
      Out += MarkEnd;
  }
  return Out;
}

Text fillIn(llvm::StringRef Pattern, llvm::StringRef Prefix,
            llvm::ArrayRef<llvm::StringRef> Arguments) {
  Text Out;
  for (size_t I = 0; I < Pattern.size(); ++I) {
    if (Pattern[I] == '$')
      Out += Prefix;
    else if (Pattern[I] == '%')
      Out += Arguments[Pattern[++I] - '0'];
    else
      Out += Pattern[I];
  }
  return Out;
}

Text unexpanded(llvm::StringRef Word, const Text &Mark) {
  return fillIn("\n#pragma push_macro(\"%0\")\n#undef %0\n%1%0\n#pragma pop_macro(\"%0\")\n%1", "",
                {Word, Mark});
}

llvm::StringRef lineOf(llvm::StringRef Bytes, unsigned Number) {
  for (; Number > 1 && !Bytes.empty(); --Number)
    Bytes = Bytes.split('\n').second;
  return Bytes.split('\n').first;
}

std::string stringLiteral(llvm::StringRef Bytes) {
  std::string Out = "\"";
  for (unsigned char Byte : Bytes) {
    if (Byte == '"' || Byte == '\\')
      Out += '\\';
    if (llvm::isPrint(Byte))
      Out += char(Byte);
    else
      Out += {'\\', char('0' + (Byte >> 6)), char('0' + ((Byte >> 3) & 7)), char('0' + (Byte & 7))};
  }
  return Out + '"';
}

} // namespace astream
