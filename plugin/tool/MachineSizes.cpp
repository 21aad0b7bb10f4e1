#include "tool/MachineSizes.h"

#include "support/Compat.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/RecordLayout.h"
#include "clang/Frontend/FrontendAction.h"
#include "clang/Lex/PreprocessorOptions.h"

using namespace clang;

namespace astream {
namespace {

using Sizes = std::vector<std::vector<MachineSize>>;

const FieldDecl *fieldNamed(const RecordDecl *Record, StringRef Name) {
  if (Record)
    for (const FieldDecl *Field : Record->fields())
      if (Field->getName() == Name)
        return Field;
  return nullptr;
}

void measureMembers(const RecordDecl &Record, const ASTContext &AST, MachineSize &Size) {
  for (const FieldDecl *Field : Record.fields()) {
    if (Field->isAnonymousStructOrUnion())
      measureMembers(*Field->getType()->getAsRecordDecl(), AST, Size);
    else
      Size.Locals[Field->getName().str()] = AST.getTypeSizeInChars(Field->getType()).getQuantity();
  }
}

class Measurer : public ASTConsumer {
public:
  Measurer(ArrayRef<MachineSummary> Machines, Sizes &Result) : Machines(Machines), Result(Result) {}

private:
  void HandleTagDeclDefinition(TagDecl *D) override {
    const auto *Record = dyn_cast<CXXRecordDecl>(D);
    if (!Record || Record->isInvalidDecl() || !Record->getIdentifier())
      return;
    if (const auto *Recipe = dyn_cast<ClassTemplateSpecializationDecl>(Record)) {
      if (Recipe->getName() == "recipe" && !Recipe->isDependentType() &&
          Recipe->getQualifiedNameAsString() == "astream::detail::recipe")
        Recipes[Recipe->getTemplateArgs()[0].getAsType()->getAsCXXRecordDecl()] = Recipe;
    } else if (isa<FunctionDecl>(Record->getDeclContext()) && fieldNamed(Record, "state")) {
      Classes.push_back(Record);
    }
  }

  void HandleTranslationUnit(ASTContext &AST) override {
    for (const CXXRecordDecl *Class : Classes) {
      const std::optional<size_t> Number = summaryOf(*Class, AST.getSourceManager());
      if (Number && !Class->isDependentContext())
        Result[*Number].push_back(measure(*Class, Machines[*Number].Obstacle.empty(), AST));
    }
  }

  /// Lambdas on one line are alike in a summary, but both lists are in the order of the source.
  std::optional<size_t> summaryOf(const CXXRecordDecl &Class, const SourceManager &SM) {
    if (const auto Known = Numbers.find(Class.getLocation()); Known != Numbers.end())
      return Known->second;
    const PresumedLoc Where = SM.getPresumedLoc(cast<Decl>(Class.getDeclContext())->getLocation());
    for (const auto &[Number, M] : llvm::enumerate(Machines))
      if (M.ClassName == Class.getName() && M.Line == Where.getLine() &&
          M.File == Where.getFilename() && Taken.insert(Number).second)
        return Numbers[Class.getLocation()] = Number;
    return std::nullopt;
  }

  MachineSize measure(const CXXRecordDecl &Class, bool Plain, const ASTContext &AST) const {
    MachineSize Size;
    llvm::raw_string_ostream Name(Size.Instance);
    const auto &Function = *cast<FunctionDecl>(Class.getDeclContext());
    if (Function.isTemplateInstantiation())
      Function.getNameForDiagnostic(Name, AST.getPrintingPolicy(), /*Qualified=*/true);
    Size.Machine = AST.getASTRecordLayout(&Class).getSize().getQuantity();
    if (Plain) {
      measureMembers(Class, AST, Size);
      return Size;
    }
    if (const CXXRecordDecl *Recipe = Recipes.lookup(&Class); Recipe && !Recipe->isEmpty())
      Size.Arguments = AST.getASTRecordLayout(Recipe).getSize().getQuantity();
    const FieldDecl *Room = fieldNamed(&Class, "locals");
    const FieldDecl *Locals =
        Room ? fieldNamed(Room->getType()->getAsRecordDecl(), "value") : nullptr;
    if (Locals)
      for (const FieldDecl *Local : Locals->getType()->getAsRecordDecl()->fields())
        if (const FieldDecl *Value = fieldNamed(Local->getType()->getAsRecordDecl(), "value"))
          Size.Locals[Local->getName().str()] =
              AST.getTypeSizeInChars(Value->getType()).getQuantity();
    return Size;
  }

  ArrayRef<MachineSummary> Machines;
  Sizes &Result;
  std::vector<const CXXRecordDecl *> Classes;
  llvm::DenseMap<const CXXRecordDecl *, const CXXRecordDecl *> Recipes;
  std::map<SourceLocation, size_t> Numbers;
  llvm::DenseSet<size_t> Taken;
};

class MeasuringAction : public ASTFrontendAction {
public:
  explicit MeasuringAction(ArrayRef<MachineSummary> Machines)
      : Result(Machines.size()), Machines(Machines) {}

  Sizes Result;

private:
  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &, StringRef) override {
    return std::make_unique<Measurer>(Machines, Result);
  }

  ArrayRef<MachineSummary> Machines;
};

} // namespace

Sizes measureMachines(const Analysis &Lowered) {
  auto Invocation = std::make_shared<CompilerInvocation>(*Lowered.Invocation);
  Invocation->getDiagnosticOpts().ShowCarets = false; // or it would print a count of warnings
  for (const SourceFile &File : Lowered.Unit.Files)
    if (File.changed())
      Invocation->getPreprocessorOpts().addRemappedFile(
          File.Path, llvm::MemoryBuffer::getMemBufferCopy(File.lowered(), File.Path).release());
  IgnoringDiagConsumer Quiet;
  MeasuringAction Action(Lowered.Unit.Machines);
  makeCompilerInstance(Invocation, Lowered.Files, Quiet)->ExecuteAction(Action);
  return std::move(Action.Result);
}

} // namespace astream
