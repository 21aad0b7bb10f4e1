#include "plan/Terms.h"

#include "llvm/ADT/SmallVector.h"

namespace astream {

// A term is a mark that opens it, a mark before each argument, and a mark that closes it.
constexpr char Open = '(', NextArgument = ',', Close = ')';

static Text mark(char Kind, const std::string &Rest = "") {
  return Text{MarkBegin, Kind} + Rest + MarkEnd;
}

Text makeTerm(Term What, llvm::ArrayRef<llvm::StringRef> Arguments) {
  Text Out = mark(Open, std::to_string(int(What)));
  for (const llvm::StringRef Argument : Arguments)
    Out += mark(NextArgument) + Argument.str();
  return Out + mark(Close);
}

Text expandTerms(llvm::StringRef Marked, Text Mark, SpellTerm Spell) {
  struct Unfinished {
    int What = 0;
    llvm::SmallVector<Text, 3> Parts;
  };
  llvm::SmallVector<Unfinished> Stack{{0, {""}}};
  for (size_t Begin = 0; (Begin = Marked.find(MarkBegin)) != llvm::StringRef::npos;) {
    const size_t End = Marked.find(MarkEnd, Begin);
    const llvm::StringRef Inside = Marked.slice(Begin + 1, End),
                          Whole = Marked.slice(Begin, End + 1);
    Stack.back().Parts.back() += Marked.take_front(Begin);
    Marked = Marked.drop_front(End + 1);
    if (Inside.starts_with(Open)) {
      Inside.drop_front().getAsInteger(10, Stack.emplace_back(Unfinished{0, {""}}).What);
    } else if (Inside.starts_with(NextArgument)) {
      Stack.back().Parts.emplace_back();
    } else if (Inside.starts_with(Close)) {
      const Unfinished Done = Stack.pop_back_val();
      const llvm::SmallVector<llvm::StringRef> Arguments(Done.Parts.begin() + 1, Done.Parts.end());
      Stack.back().Parts.back() += Spell(Term(Done.What), Arguments, Mark);
    } else {
      Stack.back().Parts.back() += Whole;
      if (isLineMark(Inside))
        Mark = Whole;
    }
  }
  return Stack.back().Parts.back() + Marked.str();
}

} // namespace astream
