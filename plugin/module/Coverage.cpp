#include "module/Coverage.h"

#include "coverage/Mapping.h"

#include "llvm/IR/Constants.h"
#include "llvm/IR/DebugInfoMetadata.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/Module.h"
#include "llvm/Passes/PassBuilder.h"
#include "llvm/ProfileData/InstrProf.h"
#include "llvm/Transforms/Utils/ModuleUtils.h"

namespace astream {
namespace {

/// A unit's header and a function's record both end in their encoded data.
llvm::StringRef dataOf(const llvm::GlobalVariable &Record) {
  const llvm::Constant *Fields = Record.getInitializer();
  return llvm::cast<llvm::ConstantDataSequential>(Fields->getOperand(Fields->getNumOperands() - 1))
      ->getRawDataValues();
}

void setData(llvm::GlobalVariable &Record, llvm::StringRef Data) {
  llvm::SmallVector<llvm::Constant *> Fields;
  for (llvm::Value *Field : Record.getInitializer()->operand_values())
    Fields.push_back(llvm::cast<llvm::Constant>(Field));
  Fields[1] = llvm::ConstantInt::get(Fields[1]->getType(), Data.size());
  Fields.back() = llvm::ConstantDataArray::getString(Record.getContext(), Data, /*AddNull=*/false);
  llvm::Constant *Whole = llvm::ConstantStruct::getAnon(Fields, /*Packed=*/true);
  auto *New = new llvm::GlobalVariable(*Record.getParent(), Whole->getType(), /*isConstant=*/true,
                                       Record.getLinkage(), Whole);
  New->copyAttributesFrom(&Record);
  New->setComdat(Record.getComdat());
  New->takeName(&Record);
  Record.replaceAllUsesWith(New);
  Record.eraseFromParent();
}

llvm::Error moveRecords(llvm::Module &Code, llvm::ArrayRef<SourceFile> Files) {
  const llvm::GlobalVariable *Unit = Code.getNamedGlobal(llvm::getCoverageMappingVarName());
  if (!Unit)
    return llvm::Error::success();
  const llvm::Constant *Version =
      Unit->getInitializer()->getAggregateElement(0U)->getAggregateElement(3);
  llvm::Expected<CoverageMover> Mover =
      CoverageMover::create(dataOf(*Unit), llvm::cast<llvm::ConstantInt>(Version)->getZExtValue(),
                            Files, [](const SourceFile &) { return 0; });
  if (!Mover)
    return Mover.takeError();

  llvm::SmallVector<llvm::GlobalVariable *> Records;
  for (llvm::GlobalVariable &Global : Code.globals())
    if (Global.getName().starts_with("__covrec_"))
      Records.push_back(&Global);
  llvm::SmallPtrSet<llvm::Constant *, 16> Dropped;
  for (llvm::GlobalVariable *Record : Records) {
    llvm::Expected<std::string> Moved = Mover->move(dataOf(*Record));
    if (!Moved)
      return Moved.takeError();
    if (Moved->empty())
      Dropped.insert(Record);
    else if (*Moved != dataOf(*Record))
      setData(*Record, *Moved);
  }
  removeFromUsedLists(Code, [&](llvm::Constant *Used) { return Dropped.contains(Used); });
  for (llvm::Constant *Record : Dropped) {
    Record->removeDeadConstantUsers();
    llvm::cast<llvm::GlobalVariable>(Record)->eraseFromParent();
  }
  return llvm::Error::success();
}

struct MoveCoverage : llvm::PassInfoMixin<MoveCoverage> {
  llvm::PreservedAnalyses run(llvm::Module &Code, llvm::ModuleAnalysisManager &) const {
    if (llvm::Error Failure = moveRecords(Code, Files))
      Code.getContext().emitError("astream cannot read the coverage mapping: " +
                                  toString(std::move(Failure)));
    return llvm::PreservedAnalyses::none();
  }
  static bool isRequired() { return true; }

  std::vector<SourceFile> Files;
};

/// LLVM's gcov pass ignores the rest of a scope once that has had code from another file, as an
/// await has in the default member initializers of its site.
struct KeepLines : llvm::PassInfoMixin<KeepLines> {
  static llvm::PreservedAnalyses run(llvm::Module &Code, llvm::ModuleAnalysisManager &) {
    for (llvm::Function &F : Code) {
      const llvm::DISubprogram *Described = F.getSubprogram();
      if (Described &&
          (Described->getName() == "move_next" || Described->getName().starts_with("operator()")))
        for (llvm::Instruction &I : instructions(F))
          returnToOwnScope(I);
    }
    return llvm::PreservedAnalyses::all();
  }
  static bool isRequired() { return true; }

  static void returnToOwnScope(llvm::Instruction &I) {
    const llvm::DILocation *Where = I.getDebugLoc();
    if (!Where)
      return;
    llvm::DILocalScope *Own = Where->getScope()->getNonLexicalBlockFileScope();
    if (Own != Where->getScope() && Own->getFile() == Where->getFile())
      I.setDebugLoc(llvm::DILocation::get(I.getContext(), Where->getLine(), Where->getColumn(), Own,
                                          Where->getInlinedAt(), Where->isImplicitCode()));
  }
};

template <class Pass> void runFirst(clang::CodeGenOptions &Settings, const Pass &Own) {
  Settings.PassBuilderCallbacks.emplace_back([Own](llvm::PassBuilder &Builder) {
    Builder.registerPipelineStartEPCallback(
        [Own](llvm::ModulePassManager &Passes, llvm::OptimizationLevel) {
          Passes.addPass(Pass(Own));
        });
  });
}

} // namespace

void moveCoverageLater(clang::CompilerInstance &Compiler, const LoweredUnit &Unit) {
  if (Compiler.getCodeGenOpts().CoverageMapping)
    runFirst(Compiler.getCodeGenOpts(), MoveCoverage{{}, Unit.Files});
}

void keepLinesForGcov(clang::CompilerInstance &Compiler) {
  clang::CodeGenOptions &Settings = Compiler.getCodeGenOpts();
  if (!Settings.CoverageNotesFile.empty() || !Settings.CoverageDataFile.empty())
    runFirst(Settings, KeepLines());
}

} // namespace astream
