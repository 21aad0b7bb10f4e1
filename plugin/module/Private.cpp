#include "module/Private.h"

#include "clang/Frontend/MultiplexConsumer.h"
#include "clang/Parse/Parser.h"
#include "llvm/Support/BuryPointer.h"

using namespace clang;

namespace astream {
namespace {

std::vector<std::unique_ptr<ASTConsumer>> &member(MultiplexConsumer &);
bool &member(Parser &);
MultipleIncludeOpt &member(PreprocessorLexer &);
std::unique_ptr<llvm::MemoryBuffer> &member(const SrcMgr::ContentCache &);

/// Access is not checked in an explicit instantiation.
template <class Class, class Type, auto Member> struct Opening {
  friend Type &member(Class &Object) { return const_cast<Type &>(Object.*Member); }
};
template struct Opening<MultiplexConsumer, std::vector<std::unique_ptr<ASTConsumer>>,
                        &MultiplexConsumer::Consumers>;
template struct Opening<Parser, bool, &Parser::SkipFunctionBodies>;
template struct Opening<PreprocessorLexer, MultipleIncludeOpt, &PreprocessorLexer::MIOpt>;
template struct Opening<const SrcMgr::ContentCache, std::unique_ptr<llvm::MemoryBuffer>,
                        &SrcMgr::ContentCache::Buffer>;

} // namespace

void replaceConsumers(CompilerInstance &Compiler, std::unique_ptr<ASTConsumer> With) {
  // A compile with a plugin always has this kind.
  auto &Consumers = member(static_cast<MultiplexConsumer &>(Compiler.getASTConsumer()));
  for (std::unique_ptr<ASTConsumer> &Each : Consumers)
    llvm::BuryPointer(std::move(Each));
  Consumers.clear();
  Consumers.push_back(std::move(With));
  Compiler.getASTContext().setASTMutationListener(nullptr);
}

void allowSkippingBodies(Preprocessor &PP) {
  member(*static_cast<Parser *>(PP.getCodeCompletionHandler())) = true;
}

void keepTextAlive(const SrcMgr::ContentCache &File) { llvm::BuryPointer(std::move(member(File))); }

MultipleIncludeOpt &guardSearch(PreprocessorLexer &Reader) { return member(Reader); }

} // namespace astream
