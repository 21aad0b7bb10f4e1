#include "emit/DebugNotes.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace astream {
namespace {

std::string escaped(StringRef Name) {
  std::string Out;
  for (const char Byte : Name)
    Out += llvm::isAlnum(Byte) ? std::string(1, Byte)
                               : "_" + llvm::toHex(StringRef(&Byte, 1), /*LowerCase=*/true);
  return Out;
}

class NotePrinter {
public:
  explicit NotePrinter(const Context &C) : C(C), SM(C.Tokens.sources()) {
    for (const Suspension &S : C.Result.Suspensions)
      LineOf[S.State] = SM.getPresumedLineNumber(S.Where);
  }

  std::vector<Text> run(ArrayRef<std::string> Members, ArrayRef<std::string> Parameters) {
    const FunctionDecl &Function = *C.F.Decl;
    const PresumedLoc Body = SM.getPresumedLoc(C.Tokens.location(C.F.BodyTokens.First));
    note("function_" + escaped(C.F.Lambda ? "lambda" : Function.getNameAsString()));
    note("file_" + escaped(llvm::sys::path::filename(Body.getFilename())));
    for (const auto &[Number, Name] : llvm::enumerate(Parameters))
      note("parameter_" + std::to_string(Number) + "_" + escaped(Name));
    if (C.F.NativeAwaits) { // its frame is the compiler's to describe
      for (const auto &[State, Line] : LineOf)
        note("yield_" + std::to_string(-State) + "_line", Line);
      return std::move(Enumerators);
    }
    walk(C.Result.Body, -1);
    for (const auto &[Number, P] : llvm::enumerate(C.Result.Places)) {
      const bool Site = P.State != Running && !Members[Number].empty();
      if (Site)
        note("await_" + std::to_string(P.State) + "_site", Number);
      if (Site || Revealed.contains(Number))
        note("member_" + std::to_string(Number) + "_" + escaped(Members[Number]));
      if (Revealed.contains(Number) && P.isNamed() && P.Variable->getName() != Members[Number])
        note("variable_" + std::to_string(Number) + "_" + escaped(P.Variable->getName()));
    }
    return std::move(Enumerators);
  }

private:
  void note(const std::string &Enumerator) { Enumerators.push_back(Enumerator + ","); }

  /// A negative value, which stands for no member, is left out.
  void note(const std::string &Name, int Value) {
    if (Value >= 0)
      note(Name + " = " + std::to_string(Value));
  }

  void walk(ArrayRef<Item> Items, int Innermost) {
    for (const Item &I : Items) {
      if (I.What == Item::Kind::Resume) {
        const std::string State =
            (I.State >= 0 ? "await_" : "yield_") + std::to_string(std::abs(I.State));
        note(State + "_line", LineOf[I.State]);
        note(State + "_local", Innermost);
      }
      walk(I.Body, Innermost);
      if (I.Builds >= 0 && Revealed.insert(I.Builds).second)
        note("local_" + std::to_string(I.Builds) + "_outer", std::exchange(Innermost, I.Builds));
    }
  }

  const Context &C;
  const SourceManager &SM;
  std::map<int, int> LineOf;
  llvm::DenseSet<int> Revealed;
  std::vector<Text> Enumerators;
};

} // namespace

std::vector<std::string> parameterNames(const FunctionDecl &Function) {
  std::vector<std::string> Names;
  for (const ParmVarDecl *Parameter : Function.parameters()) {
    if (Parameter->isParameterPack())
      break;
    Names.push_back(Parameter->getName().str());
  }
  return Names;
}

std::vector<Text> debugNotes(const Context &C, ArrayRef<std::string> Members,
                             ArrayRef<std::string> Parameters) {
  return NotePrinter(C).run(Members, Parameters);
}

} // namespace astream
