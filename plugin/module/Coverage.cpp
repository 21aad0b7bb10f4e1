#include "module/Coverage.h"

#include "coverage/Mapping.h"

#include "llvm/IR/Constants.h"
#include "llvm/IR/DebugInfoMetadata.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/Module.h"
#include "llvm/Passes/PassBuilder.h"
#include "llvm/ProfileData/InstrProf.h"
#include "llvm/Transforms/Utils/ModuleUtils.h"

using namespace llvm;

namespace astream {
namespace {

/// A unit's header and a function's record both end in their encoded data.
StringRef dataOf(const GlobalVariable &Record) {
  const Constant *Fields = Record.getInitializer();
  return cast<ConstantDataSequential>(Fields->getOperand(Fields->getNumOperands() - 1))
      ->getRawDataValues();
}

void setData(GlobalVariable &Record, StringRef Data) {
  SmallVector<Constant *> Fields;
  for (Value *Field : Record.getInitializer()->operand_values())
    Fields.push_back(cast<Constant>(Field));
  Fields[1] = ConstantInt::get(Fields[1]->getType(), Data.size());
  Fields.back() = ConstantDataArray::getString(Record.getContext(), Data, /*AddNull=*/false);
  Constant *Whole = ConstantStruct::getAnon(Fields, /*Packed=*/true);
  auto *New = new GlobalVariable(*Record.getParent(), Whole->getType(), /*isConstant=*/true,
                                 Record.getLinkage(), Whole);
  New->copyAttributesFrom(&Record);
  New->setComdat(Record.getComdat());
  New->takeName(&Record);
  Record.replaceAllUsesWith(New);
  Record.eraseFromParent();
}

Error moveRecords(Module &Code, ArrayRef<SourceFile> Files) {
  const GlobalVariable *Unit = Code.getNamedGlobal(getCoverageMappingVarName());
  if (!Unit)
    return Error::success();
  const Constant *Version = Unit->getInitializer()->getAggregateElement(0U)->getAggregateElement(3);
  Expected<CoverageMover> Mover =
      CoverageMover::create(dataOf(*Unit), cast<ConstantInt>(Version)->getZExtValue(), Files,
                            [](const SourceFile &) { return 0; });
  if (!Mover)
    return Mover.takeError();

  SmallVector<GlobalVariable *> Records;
  for (GlobalVariable &Global : Code.globals())
    if (Global.getName().starts_with("__covrec_"))
      Records.push_back(&Global);
  SmallPtrSet<Constant *, 16> Dropped;
  for (GlobalVariable *Record : Records) {
    Expected<std::string> Moved = Mover->move(dataOf(*Record));
    if (!Moved)
      return Moved.takeError();
    if (Moved->empty())
      Dropped.insert(Record);
    else if (*Moved != dataOf(*Record))
      setData(*Record, *Moved);
  }
  removeFromUsedLists(Code, [&](Constant *Used) { return Dropped.contains(Used); });
  for (Constant *Record : Dropped) {
    Record->removeDeadConstantUsers();
    cast<GlobalVariable>(Record)->eraseFromParent();
  }
  return Error::success();
}

struct MoveCoverage : PassInfoMixin<MoveCoverage> {
  PreservedAnalyses run(Module &Code, ModuleAnalysisManager &) const {
    if (Error Failure = moveRecords(Code, Files))
      Code.getContext().emitError("astream cannot read the coverage mapping: " +
                                  toString(std::move(Failure)));
    return PreservedAnalyses::none();
  }
  static bool isRequired() { return true; }

  std::vector<SourceFile> Files;
};

/// LLVM's gcov pass ignores the rest of a scope once that has had code from another file, as an
/// await has in the default member initializers of its site.
struct KeepLines : PassInfoMixin<KeepLines> {
  static PreservedAnalyses run(Module &Code, ModuleAnalysisManager &) {
    for (Function &F : Code) {
      const DISubprogram *Described = F.getSubprogram();
      if (Described &&
          (Described->getName() == "move_next" || Described->getName().starts_with("operator()")))
        for (Instruction &I : instructions(F))
          returnToOwnScope(I);
    }
    return PreservedAnalyses::all();
  }
  static bool isRequired() { return true; }

  static void returnToOwnScope(Instruction &I) {
    const DILocation *Where = I.getDebugLoc();
    if (!Where)
      return;
    DILocalScope *Own = Where->getScope()->getNonLexicalBlockFileScope();
    if (Own != Where->getScope() && Own->getFile() == Where->getFile())
      I.setDebugLoc(DILocation::get(I.getContext(), Where->getLine(), Where->getColumn(), Own,
                                    Where->getInlinedAt(), Where->isImplicitCode()));
  }
};

template <class Pass> void runFirst(clang::CodeGenOptions &Settings, const Pass &Own) {
  Settings.PassBuilderCallbacks.emplace_back([Own](PassBuilder &Builder) {
    Builder.registerPipelineStartEPCallback(
        [Own](ModulePassManager &Passes, OptimizationLevel) { Passes.addPass(Pass(Own)); });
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
