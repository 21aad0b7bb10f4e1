#include "analysis/Handles.h"

#include "analysis/Types.h"

using namespace clang;

namespace astream {
namespace {

bool offers(const CXXRecordDecl &Record, StringRef Member) {
  return !Record.lookup(&Record.getASTContext().Idents.get(Member)).empty() ||
         llvm::any_of(Record.bases(), [&](const CXXBaseSpecifier &Base) {
           const CXXRecordDecl *Class = definedClass(Base.getType());
           return Class && offers(*Class, Member);
         });
}

const CXXRecordDecl *classOf(QualType Type) {
  return !Type.isNull() && Type.getNonReferenceType()->isRecordType()
             ? definedClass(Type.getNonReferenceType())
             : nullptr;
}

} // namespace

Handle handleOf(QualType Type) {
  const CXXRecordDecl *Record = classOf(Type);
  if (!Record)
    return Handle::None;
  if (offers(*Record, "get_async_enumerator") || offers(*Record, "move_next_async"))
    return Handle::Stream;
  if (!isInNamespace(*Record, "astream"))
    return Handle::None;
  if (offers(*Record, "get_awaiter") || offers(*Record, "await_ready"))
    return Handle::Task;
  return runtimeType(Type.getNonReferenceType()).Name == "generator" ? Handle::Generator
                                                                     : Handle::None;
}

bool isMoveOnlyHandle(QualType Type) {
  return classOf(Type) && llvm::is_contained({"task", "inline_task", "inline_task_of", "value_task",
                                              "enumerator", "inline_enumerator", "generator"},
                                             runtimeType(Type.getNonReferenceType()).Name);
}

} // namespace astream
