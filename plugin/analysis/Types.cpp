#include "analysis/Types.h"

#include "analysis/Syntax.h"

#include "clang/AST/DeclTemplate.h"
#include "clang/Sema/Lookup.h"

using namespace clang;

namespace astream {
namespace {

constexpr unsigned DepthLimit = 16; // a type may hold a container of itself

/// What a standard container or wrapper holds. Empty for any other class.
SmallVector<QualType, 4> heldTypes(const CXXRecordDecl &Record) {
  if (!Record.getIdentifier() || !isInNamespace(Record, "std"))
    return {};
  const StringRef Name = Record.getName();
  SmallVector<QualType, 4> Types = typeArguments(Record);
  if (llvm::is_contained({"pair", "tuple", "variant", "optional", "expected"}, Name))
    return Types;
  if (Name.ends_with("map") && Types.size() >= 2)
    return {Types[0], Types[1]};
  if ((Name.ends_with("set") || Name.ends_with("list") || Name.ends_with("queue") ||
       llvm::is_contained({"vector", "deque", "stack", "array", "basic_string"}, Name)) &&
      Name != "initializer_list" && !Types.empty())
    return {Types[0]};
  return {};
}

bool ownsData(QualType Type, unsigned Depth) {
  const CXXRecordDecl *Record = definedClass(Type);
  if (!Record) {
    const clang::Type *Element = Type->getBaseElementTypeUnsafe();
    return Element->isArithmeticType() || Element->isEnumeralType();
  }
  if (Depth > DepthLimit)
    return true;
  if (isInNamespace(*Record, "astream"))
    return false;
  const CXXDestructorDecl *Destructor = Record->getDestructor();
  const bool Releases = Destructor && Destructor->isUserProvided();
  SmallVector<QualType, 4> Parts = heldTypes(*Record);
  if (Parts.empty())
    Parts = isInNamespace(*Record, "std") && (Releases || Record->getName() == "shared_ptr")
                ? typeArguments(*Record)
                : subobjectTypes(*Record);
  // A class with a destructor is taken to own what it points to and may change.
  return llvm::all_of(Parts, [&](QualType Part) {
    const bool Owned =
        Releases && Part->isPointerType() && !Part->getPointeeType().isConstQualified();
    return ownsData(Owned ? Part->getPointeeType() : Part, Depth + 1);
  });
}

bool isReallyCopyable(Sema &S, QualType Type, llvm::SmallPtrSetImpl<const Decl *> &Seen) {
  if (Type->isDependentType() || Type->isReferenceType() ||
      !S.isCompleteType(S.getSourceManager().getLocForEndOfFile(S.SourceMgr.getMainFileID()), Type))
    return true;
  CXXRecordDecl *Record = definedClass(Type);
  if (!Record || !Seen.insert(Record).second)
    return true;
  const CXXConstructorDecl *Copy = S.LookupCopyingConstructor(Record, Qualifiers::Const);
  if (!Copy || Copy->isDeleted())
    return false;
  SmallVector<QualType, 4> Parts = heldTypes(*Record);
  if (Parts.empty() && Copy->isDefaulted() && !isInLibrary(*Record))
    Parts = subobjectTypes(*Record);
  return llvm::all_of(Parts, [&](QualType Part) { return isReallyCopyable(S, Part, Seen); });
}

bool declares(Sema &S, CXXRecordDecl &Record, DeclarationName Name) {
  LookupResult Found(S, Name, Record.getLocation(), Sema::LookupMemberName);
  Found.suppressDiagnostics();
  return S.LookupQualifiedName(Found, &Record);
}

} // namespace

SmallVector<QualType, 4> typeArguments(const CXXRecordDecl &Record) {
  SmallVector<QualType, 4> Types;
  if (const auto *Specialization = dyn_cast<ClassTemplateSpecializationDecl>(&Record))
    for (const TemplateArgument &Argument : Specialization->getTemplateArgs().asArray())
      for (const TemplateArgument &Part : Argument.getKind() == TemplateArgument::Pack
                                              ? Argument.getPackAsArray()
                                              : ArrayRef<TemplateArgument>(Argument))
        if (Part.getKind() == TemplateArgument::Type)
          Types.push_back(Part.getAsType());
  return Types;
}

SmallVector<QualType, 4> subobjectTypes(const CXXRecordDecl &Record) {
  SmallVector<QualType, 4> Types;
  for (const CXXBaseSpecifier &Base : Record.bases())
    Types.push_back(Base.getType());
  for (const FieldDecl *Field : Record.fields())
    Types.push_back(Field->getType());
  return Types;
}

CXXRecordDecl *definedClass(QualType Type) {
  CXXRecordDecl *Record = Type->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
  Record = Record && !Type->isDependentType() ? Record->getDefinition() : nullptr;
  return Record && !Record->isInvalidDecl() ? Record : nullptr;
}

bool isInNamespace(const Decl &D, StringRef TopLevelName) {
  const NamespaceDecl *Outermost = nullptr;
  for (const DeclContext *Context = D.getDeclContext(); Context; Context = Context->getParent())
    if (const auto *Namespace = dyn_cast<NamespaceDecl>(Context))
      Outermost = Namespace;
  return Outermost && Outermost->getName() == TopLevelName;
}

bool isInLibrary(const Decl &D) { return isInNamespace(D, "std") || isInNamespace(D, "astream"); }

Specialization specializationOf(QualType Type) {
  const clang::Type *Canonical = Type.getCanonicalType().getTypePtr();
  if (const auto *Dependent = dyn_cast<TemplateSpecializationType>(Canonical))
    return {dyn_cast_or_null<ClassTemplateDecl>(Dependent->getTemplateName().getAsTemplateDecl()),
            Dependent->template_arguments()};
  const CXXRecordDecl *Record = Canonical->getAsCXXRecordDecl();
  if (const auto *Made = dyn_cast_or_null<ClassTemplateSpecializationDecl>(Record))
    return {Made->getSpecializedTemplate(), Made->getTemplateArgs().asArray()};
  return {Record ? Record->getDescribedClassTemplate() : nullptr, {}};
}

RuntimeType runtimeType(QualType Type) {
  const auto [Template, Arguments] = specializationOf(Type);
  if (!Template || !isInNamespace(*Template, "astream") || Arguments.size() != 1 ||
      Arguments[0].getKind() != TemplateArgument::Type)
    return {};
  return {Template->getName(), Arguments[0].getAsType()};
}

bool yieldsElements(const CoyieldExpr &Yield) {
  const Expr &Operand = *writtenPart(*operandOf(Yield)).IgnoreParens();
  const auto *Call = dyn_cast<CallExpr>(&Operand);
  const auto *Set = Call ? dyn_cast<UnresolvedLookupExpr>(Call->getCallee()) : nullptr;
  if (!Set)
    return runtimeType(Operand.getType()).Name == "elements";
  return Set->getName().getAsString() == "elements_of" &&
         llvm::all_of(Set->decls(), [](const NamedDecl *Candidate) {
           return isInNamespace(*Candidate->getUnderlyingDecl(), "astream");
         });
}

bool isCancellationToken(QualType Type) {
  const CXXRecordDecl *Record = Type.getNonReferenceType()->getAsCXXRecordDecl();
  return Record && Record->getName() == "cancellation_token" && isInNamespace(*Record, "astream");
}

bool isInitializerList(QualType Type) {
  Type = Type.getNonReferenceType().getCanonicalType();
  const NamedDecl *Named = Type->getAsCXXRecordDecl();
  if (const auto *Dependent = dyn_cast<TemplateSpecializationType>(Type.getTypePtr()))
    Named = Dependent->getTemplateName().getAsTemplateDecl();
  return Named && Named->getName() == "initializer_list" && Named->isInStdNamespace();
}

SmallVector<QualType, 4> tupleElements(QualType Type) {
  const CXXRecordDecl *Record = definedClass(Type);
  const bool Tuple = Record && Record->getIdentifier() &&
                     (Record->getName() == "pair" || Record->getName() == "tuple");
  return Tuple ? heldTypes(*Record) : SmallVector<QualType, 4>();
}

Defaults awaiterDefaults(QualType Awaitable) {
  const CXXRecordDecl *Record = definedClass(Awaitable.getNonReferenceType());
  if (!runtimeType(Awaitable).Name.empty() || (Record && isInLibrary(*Record)))
    return Defaults::None;
  if (!Record)
    return Defaults::Unknown;

  bool Awaiter = false, Found = false;
  std::optional<Defaults> Made;
  auto Search = [&](const CXXRecordDecl *Class) {
    for (const Decl *Member : Class->decls()) {
      const FunctionDecl *Method = Member->getAsFunction();
      const StringRef Name = Method && Method->getIdentifier() ? Method->getName() : "";
      if (llvm::is_contained({"await_ready", "await_suspend", "await_resume"}, Name)) {
        Awaiter = true;
        Found |= Method->getMinRequiredArguments() < Method->getNumParams();
      } else if (Method &&
                 (Name == "get_awaiter" || Method->getOverloadedOperator() == OO_Coawait) &&
                 definedClass(Method->getReturnType().getNonReferenceType()) != Record) {
        Made = std::max(Made.value_or(Defaults::None), awaiterDefaults(Method->getReturnType()));
      }
    }
    return true;
  };
  Search(Record);
  Record->forallBases(Search);
  return Made.value_or(Found ? Defaults::Some : Awaiter ? Defaults::None : Defaults::Unknown);
}

bool hasTrivialDestructor(QualType Type) {
  if (Type->isReferenceType() || Type->isPointerType())
    return true;
  return !Type->isDependentType() && !Type->isUndeducedType() && !Type.isDestructedType();
}

bool diesUnobserved(QualType Type) {
  if (hasTrivialDestructor(Type))
    return true;
  const CXXRecordDecl *Record = definedClass(Type);
  if (!Record)
    return false;
  const SmallVector<QualType, 4> Parts = heldTypes(*Record);
  return !Parts.empty() && llvm::all_of(Parts, diesUnobserved);
}

bool ownsData(QualType Type) { return ownsData(Type, 0); }

bool isMovable(Sema &S, QualType Type) {
  CXXRecordDecl *Record = definedClass(Type);
  if (!Record)
    return true;
  const CXXConstructorDecl *Move = S.LookupMovingConstructor(Record, 0);
  return Move && !Move->isDeleted();
}

bool isReallyCopyable(Sema &S, QualType Type) {
  llvm::SmallPtrSet<const Decl *, 8> Seen;
  return isReallyCopyable(S, Type, Seen);
}

bool hasMember(Sema &S, const CXXRecordDecl &Class, StringRef Name) {
  CXXRecordDecl *Record = Class.getDefinition();
  return Record && !Record->isInvalidDecl() && declares(S, *Record, &S.Context.Idents.get(Name));
}

bool mayBeDisposable(Sema &S, QualType Type) {
  Type = Type.getNonReferenceType();
  if (Type->isPointerType())
    Type = Type->getPointeeType();
  if (Type->isDependentType() || Type->isUndeducedType())
    return true;
  CXXRecordDecl *Record = Type->isRecordType() ? definedClass(Type) : nullptr;
  if (!Record)
    return Type->isRecordType();
  if (hasMember(S, *Record, "dispose_async"))
    return true;
  if (!declares(S, *Record, S.Context.DeclarationNames.getCXXOperatorName(OO_Arrow)))
    return false;
  const SmallVector<QualType, 4> Arguments = typeArguments(*Record);
  return !isInNamespace(*Record, "std") || Arguments.empty() || mayBeDisposable(S, Arguments[0]);
}

} // namespace astream
