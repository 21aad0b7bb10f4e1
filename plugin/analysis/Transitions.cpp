#include "analysis/Transitions.h"

#include "analysis/Syntax.h"

#include "llvm/Support/SaveAndRestore.h"

#include <set>

using namespace clang;

namespace astream {
namespace {

using Cause = Transition::Cause;
using Kind = Suspension::Kind;

/// Builds a flow graph backward: each function takes the node that follows a piece of code, and
/// returns the node at which that code starts. Clang's CFG knows nothing of our clean-ups.
class FlowGraph {
public:
  FlowGraph(const Source &Src, const BodyFacts &Facts, ArrayRef<Suspension> Suspensions)
      : Src(Src), Facts(Facts) {
    for (const Suspension &S : Suspensions)
      StatesAt[{S.Where, S.What}].push_back(S.State);
  }

  std::vector<Transition> run(const Stmt &Body) {
    const Node End = stateNode(Finished);
    Way.Return = Way.Throw = End;
    Exits.emplace(NotStarted, Cause::Resumed, statement(Body, End));

    std::set<std::tuple<int, Cause, int>> Found;
    for (const auto &[From, Why, Start] : Exits)
      for (const int To : firstStates(Start))
        if ((Why != Cause::Threw || To != Finished) && !Found.count({From, Cause::Resumed, To}))
          Found.emplace(From, Why, To);
    std::vector<Transition> Result;
    Result.reserve(Found.size());
    for (const auto &[From, Why, To] : Found)
      Result.push_back({From, To, Why});
    return Result;
  }

private:
  using Node = unsigned;
  using Builder = std::function<Node(Node)>;

  /// Where each way out leads. Each node here starts with the clean-ups on that way.
  struct WaysOut {
    Node Break = 0, Continue = 0, Return = 0, Throw = 0;
    Node Switch = 0;
  };
  struct Guard {
    TokenRange Scope;
    Builder CleanUp;
  };

  Node fork(std::vector<Node> Successors = {}) {
    Nodes.push_back({std::nullopt, std::move(Successors)});
    return Nodes.size() - 1;
  }
  Node link(Node From, Node To) {
    Nodes[From].Next.push_back(To);
    return From;
  }
  Node stateNode(int State) {
    Nodes.push_back({State, {}});
    return Nodes.size() - 1;
  }
  Node label(const LabelDecl *Label) { return Labels.try_emplace(Label, fork()).first->second; }

  std::set<int> firstStates(Node Start) const {
    std::set<int> States;
    llvm::DenseSet<Node> Seen{Start};
    for (std::vector<Node> Work{Start}; !Work.empty();) {
      const auto &[State, Next] = Nodes[Work.back()];
      Work.pop_back();
      if (State)
        States.insert(*State);
      llvm::copy_if(Next, std::back_inserter(Work), [&](Node N) { return Seen.insert(N).second; });
    }
    return States;
  }

  /// An await that is left to a native coroutine has no state.
  Node suspension(unsigned Token, Kind What, Node Next) {
    for (const int State : llvm::reverse(StatesAt[{Src.Tokens.location(Token), What}])) {
      Exits.emplace(State, Cause::Resumed, Next);
      Exits.insert(What == Kind::Yield ? Exit{State, Cause::Disposed, Way.Return}
                                       : Exit{State, Cause::Threw, Way.Throw});
      Next = stateNode(State);
    }
    return Next;
  }

  Node guarded(TokenRange Scope, const Builder &CleanUp, const Builder &Inside, Node Next) {
    const WaysOut Outer = Way;
    const Node After = CleanUp(Next);
    Way = {CleanUp(Outer.Break), CleanUp(Outer.Continue), CleanUp(Outer.Return),
           CleanUp(Outer.Throw), Outer.Switch};
    Guards.push_back({Scope, [=](Node To) {
                        const llvm::SaveAndRestore Around(Way, Outer);
                        return CleanUp(To);
                      }});
    const Node Start = Inside(After);
    Guards.pop_back();
    Way = Outer;
    return Start;
  }

  Node jump(const GotoStmt &Goto) {
    const unsigned Target = Src.Tokens.indexOf(Goto.getLabel()->getLocation());
    Node Next = label(Goto.getLabel());
    for (const Guard &G : std::exchange(Guards, {})) {
      if (!G.Scope.contains(Target))
        Next = G.CleanUp(Next);
      Guards.push_back(G);
    }
    return Next;
  }

  /// The declarators from `First` on, and then `Rest`, which is their scope.
  Node declare(const DeclStmt &Group, unsigned First, const Builder &Rest, Node Next) {
    if (Group.decl_begin() + First == Group.decl_end())
      return Rest(Next);
    const auto *Variable = dyn_cast<VarDecl>(Group.decl_begin()[First]);
    const Local *L = Facts.local(Variable);
    auto Others = [&](Node To) { return declare(Group, First + 1, Rest, To); };
    auto Dispose = [&](Node To) { return suspension(L->Anchor, Kind::Disposal, To); };
    Next = isDisposed(Variable) ? guarded(L->Scope, Dispose, Others, Next) : Others(Next);
    return Variable ? optional(Variable->getInit(), Next) : Next;
  }

  /// `Head` is a statement, or a part of one, whose clean-ups wait for the end of `Rest`.
  Node before(const Stmt *Head, const Builder &Rest, Node Next) {
    if (const auto *Group = dyn_cast_or_null<DeclStmt>(Head))
      return declare(*Group, 0, Rest, Next);
    if (const Cleanup *Defer = Head ? deferOf(*Head) : nullptr)
      return guarded(Defer->Guarded, [&](Node To) { return statement(*Head, To); }, Rest, Next);
    return optional(Head, Rest(Next));
  }

  bool isDisposed(const Decl *D) const { return Facts.local(D) && Facts.local(D)->AwaitUsing; }

  const Cleanup *deferOf(const Stmt &S) const {
    const auto *Block = dyn_cast<CompoundStmt>(&withoutAttributes(S));
    const auto Found = llvm::find_if(Facts.Cleanups, [&](const Cleanup &C) {
      return Block && !C.Block.empty() && C.Block.First == Src.Tokens.indexOf(Block->getLBracLoc());
    });
    return Found == Facts.Cleanups.end() ? nullptr : &*Found;
  }

  Node list(ArrayRef<Stmt *> Statements, Node Next) {
    const auto *Head = llvm::find_if(Statements, [&](const Stmt *S) {
      const auto *Group = dyn_cast<DeclStmt>(S);
      return Group ? llvm::any_of(Group->decls(), [&](Decl *D) { return isDisposed(D); })
                   : deferOf(*S) != nullptr;
    });
    if (Head != Statements.end())
      Next = before(*Head, [&](Node To) { return list({Head + 1, Statements.end()}, To); }, Next);
    for (const Stmt *S : llvm::reverse(ArrayRef(Statements.begin(), Head)))
      Next = statement(*S, Next);
    return Next;
  }

  bool isAlways(const Expr *Condition, bool Value) const {
    bool Result = true;
    return (!Condition || (!Condition->isValueDependent() &&
                           Condition->EvaluateAsBooleanCondition(Result, Src.AST))) &&
           Result == Value;
  }

  Node branch(const Expr *Condition, Node Then, Node Else) {
    return optional(Condition, isAlways(Condition, true)    ? Then
                               : isAlways(Condition, false) ? Else
                                                            : fork({Then, Else}));
  }

  Node loopBody(const Stmt &Body, Node Continue, Node Break) {
    const llvm::SaveAndRestore InBreak(Way.Break, Break), InContinue(Way.Continue, Continue);
    return statement(Body, Continue);
  }

  Node loop(const Stmt *Variable, const Expr *Condition, const Expr *Step, const Stmt &Body,
            Node Next) {
    const Node Top = fork();
    return link(Top, optional(Variable,
                              branch(Condition, loopBody(Body, optional(Step, Top), Next), Next)));
  }

  Node rangeLoop(const CXXForRangeStmt &For, Node Next) {
    const unsigned Keyword = Src.Tokens.indexOf(For.getForLoc()) + 1;
    auto Passes = [&](Node End) {
      const Node Top = fork();
      return link(Top, suspension(Keyword, Kind::LoopMove,
                                  fork({loopBody(*For.getBody(), Top, End), End})));
    };
    auto Dispose = [&](Node To) { return suspension(Keyword, Kind::Disposal, To); };
    return statement(loopSource(Src.Tokens, For),
                     guarded(statementTokens(Src.Tokens, For), Dispose, Passes, Next));
  }

  Node choice(const SwitchStmt &Switch, Node Next) {
    const llvm::SaveAndRestore InBreak(Way.Break, Next), InSwitch(Way.Switch, fork());
    statement(*Switch.getBody(), Next);
    const SwitchCase *Case = Switch.getSwitchCaseList();
    while (Case && !isa<DefaultStmt>(Case))
      Case = Case->getNextSwitchCase();
    return optional(Switch.getConditionVariableDeclStmt(),
                    optional(Switch.getCond(), Case ? Way.Switch : link(Way.Switch, Next)));
  }

  Node attempt(const CXXTryStmt &Try, Node Next) {
    const Node Dispatch = fork();
    for (unsigned I = 0; I < Try.getNumHandlers(); ++I)
      link(Dispatch, statement(*Try.getHandler(I)->getHandlerBlock(), Next));
    if (Try.getHandler(Try.getNumHandlers() - 1)->getExceptionDecl())
      link(Dispatch, Way.Throw);
    const llvm::SaveAndRestore InTry(Way.Throw, Dispatch);
    return statement(*Try.getTryBlock(), Next);
  }

  Node parts(const Stmt &S, Node Next) {
    std::vector<const Stmt *> Parts;
    forEachPart(Src.Tokens, S, [&](const Stmt &Part) { Parts.push_back(&Part); });
    for (const Stmt *Part : llvm::reverse(Parts))
      Next = statement(*Part, Next);
    return Next;
  }

  Node expression(const Stmt &E, Node Next) {
    if (isSuspension(E))
      return parts(E, suspension(Src.Tokens.indexOf(E.getBeginLoc()),
                                 isAwait(E) ? Kind::Await : Kind::Yield, Next));
    if (const auto *Choice = dyn_cast<ConditionalOperator>(&E))
      return branch(Choice->getCond(), statement(*Choice->getTrueExpr(), Next),
                    statement(*Choice->getFalseExpr(), Next));
    if (const auto *Binary = dyn_cast<BinaryOperator>(&E); Binary && Binary->isLogicalOp())
      return statement(*Binary->getLHS(), fork({statement(*Binary->getRHS(), Next), Next}));
    if (const auto *Binary = dyn_cast<BinaryOperator>(&E); Binary && Binary->isAssignmentOp())
      return statement(*Binary->getRHS(), statement(*Binary->getLHS(), Next));
    return parts(E, isa<CXXThrowExpr>(E) ? Way.Throw : isa<CoreturnStmt>(E) ? Way.Return : Next);
  }

  Node optional(const Stmt *S, Node Next) { return S ? statement(*S, Next) : Next; }

  Node statement(const Stmt &S, Node Next) {
    if (const auto *Block = dyn_cast<CompoundStmt>(&S))
      return list({Block->body_begin(), Block->body_end()}, Next);
    if (const auto *If = dyn_cast<IfStmt>(&S))
      return before(
          If->getInit(),
          [&](Node To) {
            return optional(
                If->getConditionVariableDeclStmt(),
                branch(If->getCond(), statement(*If->getThen(), To), optional(If->getElse(), To)));
          },
          Next);
    if (const auto *While = dyn_cast<WhileStmt>(&S))
      return loop(While->getConditionVariableDeclStmt(), While->getCond(), nullptr,
                  *While->getBody(), Next);
    if (const auto *For = dyn_cast<ForStmt>(&S))
      return before(
          For->getInit(),
          [&](Node To) {
            return loop(For->getConditionVariableDeclStmt(), For->getCond(), For->getInc(),
                        *For->getBody(), To);
          },
          Next);
    if (const auto *For = dyn_cast<CXXForRangeStmt>(&S))
      return before(For->getInit(), [&](Node To) { return rangeLoop(*For, To); }, Next);
    if (const auto *Do = dyn_cast<DoStmt>(&S)) {
      const Node Top = fork();
      return link(Top, loopBody(*Do->getBody(), branch(Do->getCond(), Top, Next), Next));
    }
    if (const auto *Switch = dyn_cast<SwitchStmt>(&S))
      return before(Switch->getInit(), [&](Node To) { return choice(*Switch, To); }, Next);
    if (const auto *Case = dyn_cast<SwitchCase>(&S)) {
      const Node Start = statement(*Case->getSubStmt(), Next);
      link(Way.Switch, Start);
      return Start;
    }
    if (const auto *Label = dyn_cast<LabelStmt>(&S))
      return link(label(Label->getDecl()), statement(*Label->getSubStmt(), Next));
    if (const auto *Goto = dyn_cast<GotoStmt>(&S))
      return jump(*Goto);
    if (const auto *Try = dyn_cast<CXXTryStmt>(&S))
      return attempt(*Try, Next);
    if (isa<BreakStmt, ContinueStmt>(S))
      return isa<BreakStmt>(S) ? Way.Break : Way.Continue;
    return expression(S, Next);
  }

  struct Point {
    std::optional<int> State;
    std::vector<Node> Next;
  };
  using Exit = std::tuple<int, Cause, Node>;

  const Source &Src;
  const BodyFacts &Facts;
  std::map<std::pair<SourceLocation, Kind>, std::vector<int>> StatesAt;
  std::vector<Point> Nodes{1}; // node 0 leads nowhere
  std::set<Exit> Exits;
  llvm::DenseMap<const LabelDecl *, Node> Labels;
  std::vector<Guard> Guards;
  WaysOut Way;
};

} // namespace

std::vector<Transition> findTransitions(const Source &Src, const MarkedFunction &F,
                                        const BodyFacts &Facts, ArrayRef<Suspension> States) {
  return FlowGraph(Src, Facts, States).run(*F.Body);
}

} // namespace astream
