#include "emit/DebugNotes.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace astream {
namespace {

constexpr size_t LineWidth = 80;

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

  std::vector<std::string> run() {
    const FunctionDecl &Function = *C.F.Decl;
    const PresumedLoc Body = SM.getPresumedLoc(C.Tokens.location(C.F.BodyTokens.First));
    note("function_" + escaped(C.F.Lambda ? "lambda" : Function.getNameAsString()));
    note("file_" + escaped(llvm::sys::path::filename(Body.getFilename())));
    const auto Unpacked = Function.parameters().take_until(
        [](const ParmVarDecl *Parameter) { return Parameter->isParameterPack(); });
    for (const auto &[Number, Parameter] : llvm::enumerate(Unpacked))
      note("parameter_" + std::to_string(Number) + "_" + escaped(Parameter->getName()));
    walk(C.Result.Body, -1);
    return std::move(Lines);
  }

private:
  void note(const std::string &Enumerator) {
    if (Lines.empty() || Lines.back().size() + Enumerator.size() > LineWidth)
      Lines.push_back(Enumerator + ",");
    else
      Lines.back() += " " + Enumerator + ",";
  }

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
        note(State + "_line", LineOf.lookup(I.State));
        note(State + "_local", Innermost);
      }
      walk(I.Body, Innermost);
      if (I.Builds >= 0)
        note("local_" + std::to_string(I.Builds) + "_outer", std::exchange(Innermost, I.Builds));
    }
  }

  const Context &C;
  const SourceManager &SM;
  llvm::DenseMap<int, int> LineOf;
  std::vector<std::string> Lines;
};

} // namespace

std::vector<std::string> debugNotes(const Context &C) { return NotePrinter(C).run(); }

} // namespace astream
