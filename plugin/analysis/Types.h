// Questions about types.
#ifndef ASTREAM_ANALYSIS_TYPES_H
#define ASTREAM_ANALYSIS_TYPES_H

#include "clang/Sema/Sema.h"

namespace astream {

/// At any depth.
bool isInNamespace(const clang::Decl &D, llvm::StringRef TopLevelName);
/// In std or astream.
bool isInLibrary(const clang::Decl &D);

/// Of a class template, dependent or not. Empty for any other type.
struct Specialization {
  const clang::TemplateDecl *Template = nullptr;
  llvm::ArrayRef<clang::TemplateArgument> Arguments;
};
Specialization specializationOf(clang::QualType Type);

/// A class template of the runtime, such as `task`, with its argument. Empty for any other type.
struct RuntimeType {
  llvm::StringRef Name;
  clang::QualType Argument;
};
RuntimeType runtimeType(clang::QualType Type);
/// Whether it is `co_yield elements_of(s)`.
bool yieldsElements(const clang::CoyieldExpr &Yield);
bool isCancellationToken(clang::QualType Type);
bool isInitializerList(clang::QualType Type);
/// Of a std::pair or a std::tuple. Empty for any other type.
llvm::SmallVector<clang::QualType, 4> tupleElements(clang::QualType Type);

/// Whether the members that awaiting this calls have default arguments.
enum class Defaults { None, Unknown, Some };
Defaults awaiterDefaults(clang::QualType Awaitable);

/// The types among a specialization's template arguments.
llvm::SmallVector<clang::QualType, 4> typeArguments(const clang::CXXRecordDecl &Record);
/// Those of its bases and fields.
llvm::SmallVector<clang::QualType, 4> subobjectTypes(const clang::CXXRecordDecl &Record);
/// The class, or an array's element class. Null unless it is complete and not dependent.
clang::CXXRecordDecl *definedClass(clang::QualType Type);

bool hasTrivialDestructor(clang::QualType Type);
/// Whether no user code could tell when such an object is destroyed.
bool diesUnobserved(clang::QualType Type);
/// Whether a value cannot refer to the temporaries that it was made from.
bool ownsData(clang::QualType Type);

bool isMovable(clang::Sema &S, clang::QualType Type);
/// Also false for a type whose copy constructor is declared, but would not compile.
bool isReallyCopyable(clang::Sema &S, clang::QualType Type);
/// False if only an instantiation could tell.
bool hasMember(clang::Sema &S, const clang::CXXRecordDecl &Class, llvm::StringRef Name);
/// Whether [[await_using]] can dispose it. True when in doubt; the runtime checks again.
bool mayBeDisposable(clang::Sema &S, clang::QualType Type);

} // namespace astream

#endif
