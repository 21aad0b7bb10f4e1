#include "emit/MachineClass.h"

#include "emit/DebugNotes.h"

#include "llvm/ADT/Sequence.h"

using namespace clang;

namespace astream {
namespace {

bool takesMemberName(const TemplateParameterList *List) {
  return List && llvm::any_of(*List, [](const NamedDecl *Parameter) {
           return llvm::is_contained(
               {"state", "disposeMode", "current", "locals", "yields", "name"},
               Parameter->getName());
         });
}

/// No member may be named like a parameter of a template around it.
bool takesMemberName(const Decl &D) {
  if (takesMemberName(D.getDescribedTemplateParams()))
    return true;
  auto InQualifier = [](const auto *Named) {
    return Named &&
           llvm::any_of(llvm::seq(0U, Named->getNumTemplateParameterLists()), [&](unsigned I) {
             return takesMemberName(Named->getTemplateParameterList(I));
           });
  };
  if (InQualifier(dyn_cast<DeclaratorDecl>(&D)) || InQualifier(dyn_cast<TagDecl>(&D)))
    return true;
  const auto *Closure = dyn_cast<CXXRecordDecl>(&D);
  if (const Decl *Holder =
          Closure && Closure->isLambda() ? Closure->getLambdaContextDecl() : nullptr)
    if (takesMemberName(*Holder))
      return true;
  const DeclContext *Around = D.getLexicalDeclContext();
  return !Around->isFileContext() && takesMemberName(*cast<Decl>(Around));
}

/// Whether a `#pragma pack` may be in force, which would misalign the locals. The AST shows one
/// only on a class.
bool mayBePacked(const Context &C) {
  for (const DeclContext *Scope = C.F.Decl; Scope; Scope = Scope->getLexicalParent())
    if (cast<Decl>(Scope)->hasAttr<MaxFieldAlignmentAttr>())
      return true;
  const SourceManager &SM = C.Tokens.sources();
  const StringRef File = SM.getBufferData(SM.getFileID(SM.getFileLoc(C.F.Decl->getLocation())));
  return !isInDeferredExpression(*C.F.Decl) &&
         (File.contains("pragma pack") || File.contains("\"pack(") || File.contains("pshpack"));
}

/// There, Clang 19 does not instantiate the constructor or the destructor of a local class.
bool isInGenericLambdaOfTemplate(const FunctionDecl &Function) {
  for (const DeclContext *Scope = &Function; Scope; Scope = Scope->getLexicalParent())
    if (const auto *Closure = dyn_cast<CXXRecordDecl>(Scope))
      if (Closure->isGenericLambda() && Closure->isDependentContext())
        return true;
  return false;
}

} // namespace

bool isInDeferredExpression(const FunctionDecl &Function) {
  for (const DeclContext *Scope = &Function; Scope; Scope = Scope->getLexicalParent())
    if (const auto *Closure = dyn_cast<CXXRecordDecl>(Scope); Closure && Closure->isLambda())
      if (isa_and_nonnull<FieldDecl, ParmVarDecl>(Closure->getLambdaContextDecl()))
        return true;
  return false;
}

Text machineType(const Context &C) {
  return takesMemberName(*C.F.Decl) ? C.text("$::machine_from<$result, %0>", C.Machine) : C.Machine;
}

Text machineClass(const Context &C) {
  const bool Whole = !takesMemberName(*C.F.Decl);
  const Text Mark = C.Changes.mark(C.F.BodyTokens.First);
  Text Out;
  auto Line = [&](const Text &Next) { Out += "  " + Next + "\n"; };
  auto Named = [&](const std::string &Name) { return C.text(Whole ? Name : "astream_" + Name); };

  const bool Packed = mayBePacked(C), Wrapped = isInGenericLambdaOfTemplate(*C.F.Decl);
  if (Packed)
    Out += "#pragma pack(push)\n#pragma pack()\n";
  Line(Mark + C.text("struct %0 {", C.Machine));
  if (Whole) {
    Line(Mark + C.text("  int state = %0;", std::to_string(NotStarted)));
    if (!C.F.isTask())
      Line(Mark + C.text("  bool disposeMode = false;"));
    Line(C.text("  $::current<$result> current;"));
  }
  Line(C.text("  enum class $for_debuggers {"));
  for (const std::string &Notes : debugNotes(C))
    Line("    " + Notes);
  Line("  };");
  Line(C.text("  union $locals {"));
  if (!Wrapped)
    Line(Mark + C.text("    $locals() {} ~$locals() {}"));
  for (const auto &[Number, M] : llvm::enumerate(C.Result.Members))
    Line(C.text("    $::member<%0, %1> %2;", C.Machine, std::to_string(Number), M.Name));
  Line(C.text("    $::notes<$for_debuggers> $for_gdb;"));
  Line(C.text(Wrapped ? "  }; $::unbuilt<$locals> %0;" : "  } %0;", Named("locals")));
  const size_t Yields = llvm::count_if(C.Result.Suspensions,
                                       [](const Suspension &S) { return S.State <= FirstYield; });
  if (!C.F.NativeAwaits && C.Result.StatesOfWaiters + Yields == C.Result.Suspensions.size()) {
    Text Numbers;
    for (const int Number : C.Result.Waiters)
      Numbers += ", " + std::to_string(Number);
    Line(C.text("  using astream_waits%2 = $::waits<%0%1>;", C.Machine, Numbers,
                isInDeferredExpression(*C.F.Decl) ? " [[maybe_unused]]" : ""));
  }
  if (!C.F.isTask())
    Line(C.text("  static constexpr int %0() { return %1; }", Named("yields"),
                std::to_string(Yields)));
  Line(Mark + C.text("  static const char* %0() { return %1; }", Named("name"),
                     stringLiteral(C.F.Lambda ? "operator()" : C.F.Decl->getNameAsString())));
  Line("};");
  return Packed ? Out + "#pragma pack(pop)\n" : Out;
}

} // namespace astream
