#include "analysis/Walk.h"

#include "clang/AST/RecursiveASTVisitor.h"

using namespace clang;

namespace astream {
namespace {

class Visitor : public RecursiveASTVisitor<Visitor> {
public:
  explicit Visitor(const Walk &Calls) : Calls(Calls) {}

  bool VisitStmt(Stmt *S) { return tell(Calls.OnStmt, *S); }
  bool VisitDecl(Decl *D) { return tell(Calls.OnDecl, *D); }
  bool VisitTypeLoc(TypeLoc Type) { return tell(Calls.OnType, Type); }
  bool TraverseTemplateArgumentLoc(const TemplateArgumentLoc &Argument) {
    if (Argument.getArgument().getKind() == TemplateArgument::Expression)
      tell(Calls.OnTemplateArgument, *Argument.getSourceExpression());
    return RecursiveASTVisitor::TraverseTemplateArgumentLoc(Argument);
  }

private:
  template <class Callback, class Node> static bool tell(const Callback &Call, const Node &N) {
    if (Call)
      Call(N);
    return true;
  }

  const Walk &Calls;
};

} // namespace

void Walk::over(const Stmt &Root) const { Visitor(*this).TraverseStmt(const_cast<Stmt *>(&Root)); }
void Walk::over(const Decl &Root) const { Visitor(*this).TraverseDecl(const_cast<Decl *>(&Root)); }

} // namespace astream
