#include "emit/Members.h"

#include "analysis/Spelling.h"
#include "emit/Ahead.h"
#include "emit/Vocabulary.h"
#include "emit/Words.h"

using namespace clang;

namespace astream {
namespace {

using Kind = Item::Kind;

/// The size of a member that only the compiler can measure.
uint64_t guessSize(const Place &P) {
  constexpr uint64_t Loop = 256, Variable = 128, Site = 48, Other = 16;
  if (P.SizeHint)
    return P.SizeHint;
  if (P.What == Place::Kind::Waiter)
    return P.State == Running ? Loop : Site;
  return P.Variable ? Variable : Other;
}

class MemberFinder {
public:
  MemberFinder(const Context &C, ArrayRef<Held> Given)
      : C(C), Places(C.Result.Places), Own(C), Lives(Places.size()),
        LineOfPlace(Places.size(), -1) {
    Result.Obstacle = Own.Obstacle;
    Result.Places.resize(Places.size());
    for (const Held &H : Given) {
      HeldByName[H.Name] = &H;
      Taken.insert(H.Member);
      Outside.insert(H.Alias);
    }
    for (const char *Name : {"$", "$result", "$this", "$it", "$of", "$pass", "$left", "$right"})
      Outside.insert(C.text(Name));
  }

  Members run() {
    survey(C.Result.Body, nullptr);
    for (const DeclStmt *S : Own.Leading)
      moveAhead(Statements.lookup(S));
    for (const int Index : InOrder)
      if (!Result.Obstacle)
        member(Index);
    if (!Result.Obstacle && wastesRoom(Declarations, Result.Groups = arrange(Declarations)))
      refuse("its locals would share too little of their room");
    llvm::sort(Result.Ahead,
               [&](const Item *A, const Item *B) { return Seen[A].Position < Seen[B].Position; });
    return std::move(Result);
  }

private:
  struct Surveyed {
    unsigned Position;
    const Item *Names; // the innermost Name item around it
  };
  /// Where text is being moved from, and what it turns out to need.
  struct Origin {
    const Item &From;
    SmallVector<unsigned, 2> Needs;
  };

  void refuse(const Twine &Why) {
    if (!Result.Obstacle)
      Result.Obstacle = Why.str();
  }

  void survey(ArrayRef<Item> Items, const Item *Names) {
    SmallVector<int> Living;
    auto Begins = [&](int Index) {
      Living.push_back(Index);
      Lives[Index].First = Position;
    };
    for (const Item &I : Items) {
      Seen[&I] = {++Position, Names};
      if (I.What == Kind::Name) {
        Names = &I;
      } else if (I.What == Kind::Place) {
        PlaceItems[I.Index] = &I;
        InOrder.push_back(I.Index);
        if (!Places[I.Index].Temporary)
          Begins(I.Index);
        if (Places[I.Index].isNamed() || Places[I.Index].What != Place::Kind::Value)
          TypeOf[Places[I.Index].Type] = I.Index;
      } else if (I.What == Kind::Temporaries) {
        for (int Index = I.Index; Index >= 0; Index = Places[Index].Previous)
          Begins(Index);
      } else if (I.isInert() && !I.Name.empty()) {
        Named[I.Name] = &I;
      } else if (I.Declares) {
        Statements[I.Declares] = &I;
      }
      survey(I.Body, Names);
    }
    for (const int Index : Living)
      Lives[Index].Last = Position;
  }

  /// Whether a reference will hide the member, if it has the user's name.
  bool needsReference(const Place &P) const {
    return P.isNamed() && (P.What == Place::Kind::Value ||
                           C.Naming.InNestedFunctions.contains(P.Variable->getName()));
  }

  /// The place whose member is declared with this alias's own text, or -1.
  int foldsInto(StringRef Alias) const {
    const auto Found = TypeOf.find(Alias);
    if (Found == TypeOf.end())
      return -1;
    // In a template, GCC would want `typename` before `decltype(member)::type`.
    const Place &P = Places[Found->second];
    const bool Asked = C.F.Decl->isTemplated() && C.Aliased.contains(P.Variable);
    return P.What == Place::Kind::Value || needsReference(P) || Asked ? -1 : Found->second;
  }

  const Item *variableNamed(StringRef Word, const Item &From) {
    const Item *Name = Seen[&From].Names;
    while (Name && Name->Name != Word)
      Name = Seen[Name].Names;
    return Name;
  }

  /// A reference that a handler binds anew each time it is entered.
  const VarDecl *caughtNamed(StringRef Word, const Item &From) const {
    if (C.HasHandlers)
      for (const auto &[Variable, L] : C.Facts.Locals)
        if (Variable->isExceptionVariable() && L.Where == Local::Storage::Stack &&
            Variable->getName() == Word &&
            L.Scope.contains(C.Tokens.indexOf(locationOf(From.Mark))))
          return Variable;
    return nullptr;
  }

  /// Any word of any macro in the body may come out of this one, where it cannot be replaced.
  void throughMacro(llvm::function_ref<bool(StringRef)> Stays) {
    for (const StringRef Word : C.Naming.InMacros.keys())
      if (!Stays(Word))
        refuse("a macro in the type of a hoisted value may name '" + Word + "'");
  }

  void moveAhead(const Item *I) {
    if (!I)
      return refuse("the type of a hoisted value names a declaration that cannot leave the body");
    if (!Result.Moved.insert(I).second)
      return;
    Result.Ahead.push_back(I);
    auto Stays = [&](StringRef Word) {
      if (Word == "this" && I->What != Kind::Closure)
        return true; // a local class's own
      const Held *H = HeldByName.lookup(Word);
      if (Word == "this" || (H && H->Argument != Word) || variableNamed(Word, *I) ||
          caughtNamed(Word, *I) || (Word.starts_with(C.Prefix) && !Outside.contains(Word)))
        return false;
      if (Own.declares(Word))
        moveAhead(Statements.lookup(Own.movable(Word)));
      return true;
    };
    bool Free = true;
    replaceWords(C, I->Line, [&](StringRef Word, bool) {
      if (C.Naming.Macros.contains(Word))
        throughMacro(Stays);
      Free &= Stays(Word);
      return Text();
    });
    expandTerms(I->Line, "", [&](Term What, auto, const auto &) {
      Free &= What > Term::Template;
      return Text();
    });
    if (!Free)
      refuse(I->What == Kind::Closure
                 ? "only an instantiation tells how an operand before a suspension is taken"
                 : "the type of a hoisted value names a declaration that cannot leave the body");
  }

  Text standIn(const Text &Type, Origin &At) {
    return C.text("$::lvalue<%0>()", inClass(Type, At));
  }

  /// Outside a function, GCC gives a member the qualifiers of whatever `this` it saw last.
  Text unqualified(const std::string &Member) const {
    return C.Naming.QualifiedThis ? C.text("$::lvalue<decltype(%0)>()", Member) : Member;
  }

  Text generatedWord(StringRef Word, Origin &At) {
    const Item *Declared = Named.lookup(Word);
    if (!Declared)
      refuse("the type of a hoisted value depends on a lambda or a statement expression");
    else if (Declared->What == Kind::Closure)
      moveAhead(Declared);
    else if (const int Index = foldsInto(Word); Index >= 0)
      return "decltype(" + memberName(Index, At) + ")";
    else
      At.Needs.push_back(type(*Declared));
    return Word.str();
  }

  /// What a word of the body is in the class.
  Text word(StringRef Word, Origin &At) {
    if (Word.starts_with(C.Prefix) && !Outside.contains(Word) && !HeldByName.contains(Word))
      return generatedWord(Word, At);
    const Item *Variable = variableNamed(Word, At.From);
    const VarDecl *Caught = caughtNamed(Word, At.From);
    if (!!Variable + !!Caught + Own.declares(Word) > 1 || Word == "this") {
      refuse("the type of a hoisted value names '" + Word + "', which has several meanings");
    } else if (Variable) {
      return Places[Variable->Index].What == Place::Kind::Value
                 ? standIn(Variable->Line, At)
                 : unqualified(memberName(Variable->Index, At));
    } else if (Caught) {
      const std::optional<std::string> Type = spellType(C.Src.AST, Caught->getType());
      if (Type && !Caught->getType()->isDependentType())
        return standIn(*Type, At);
      refuse("the type of a hoisted value names the exception '" + Word + "'");
    } else if (Own.declares(Word)) {
      if (const Item *Declaration = Statements.lookup(Own.movable(Word)))
        moveAhead(Declaration);
      else
        refuse("the type of a hoisted value names '" + Word + "', which cannot leave the body");
    } else if (const Held *H = HeldByName.lookup(Word)) {
      return H->Disguised   ? standIn(H->Alias, At)
             : H->Reference ? H->Member
                            : unqualified(H->Member);
    }
    return Word.str();
  }

  Text inClass(const Text &Marked, Origin &At) {
    bool HasMacro = false;
    const Text Replaced = replaceWords(C, Marked, [&](StringRef Word, bool IsScope) {
      HasMacro |= C.Naming.Macros.contains(Word);
      const bool Elsewhere = IsScope && !Own.declares(Word) && !Word.starts_with(C.Prefix);
      return Elsewhere ? Word.str() : word(Word, At);
    });
    if (HasMacro)
      throughMacro([&](StringRef Word) { return word(Word, At) == Word; });
    const Vocabulary Words{C, [&](Term What, int Index, const Text &Mark) {
                             return spellInClass(
                                 C, What, Index,
                                 Index < 0 ? "" : unqualified(memberName(Index, At)), Mark);
                           }};
    return Words.spell(Replaced, At.From.Mark);
  }

  unsigned addLine(Members::Line Line, Declaration Facts) {
    Result.Lines.push_back(std::move(Line));
    Declarations.push_back(std::move(Facts));
    return Declarations.size() - 1;
  }

  /// Returns the line of an Alias or a Helper.
  unsigned type(const Item &I) {
    if (!Result.Moved.insert(&I).second)
      return LineOfType.lookup(&I);
    Origin At{I, {}};
    Item Moved = I;
    Moved.Line = inClass(I.Line, At);
    if (I.Suffix)
      Moved.Suffix = inClass(*I.Suffix, At);
    const unsigned Line =
        addLine({I.Mark, declaration(C, Moved), false, /*Generated=*/true}, {{}, 0, At.Needs});
    return LineOfType[&I] = Line;
  }

  const std::string &memberName(int Index, Origin &At) {
    if (PlaceItems.contains(Index))
      At.Needs.push_back(member(Index));
    else
      refuse("the type of a hoisted value depends on a statement expression");
    return Result.Places[Index].Name;
  }

  /// Returns the line that declares a place. Places of one name and type have one member.
  unsigned member(int Index) {
    if (LineOfPlace[Index] >= 0)
      return LineOfPlace[Index];
    const Place &P = Places[Index];
    const bool Folds = foldsInto(P.Type) == Index;
    const Item &From = Folds ? *Named.lookup(P.Type) : *PlaceItems.lookup(Index);
    Origin At{From, {}};
    Text Before = inClass(P.Alignment, At), After;
    if (Folds) {
      Result.Moved.insert(&From);
      Before += inClass(From.Line, At) + (From.Suffix ? "" : " ");
      After = inClass(From.Suffix.value_or(""), At);
    } else {
      Before += C.text(P.What == Place::Kind::Value ? "$::shown<%0> " : "%0 ", inClass(P.Type, At));
    }

    const bool Keeps = P.isNamed() && !C.Naming.Displaced.contains(P.Variable);
    const std::string Wanted = Keeps ? P.Variable->getName().str() : "";
    const std::string Key = withoutMarks(Before + " " + Wanted + " " + After);
    std::string &Name = Result.Places[Index].Name;
    const auto Twin = Twins.find(Key);
    if (Twin != Twins.end() && (Keeps || !P.isNamed()) &&
        !overlap(Declarations[LineOfPlace[Twin->second]].Lives, Lives[Index])) {
      Name = Result.Places[Twin->second].Name;
      Declarations[LineOfPlace[Index] = LineOfPlace[Twin->second]].Lives.push_back(Lives[Index]);
    } else {
      Name = !P.isNamed()                       ? P.Name
             : Keeps && !Taken.contains(Wanted) ? Wanted
                                                : unusedName(C, P.Variable->getName(), Taken);
      Taken.insert(Name);
      if (Keeps || !P.isNamed())
        Twins[Key] = Index;
      LineOfPlace[Index] = addLine(
          {From.Mark, Before + Name + After + ";", P.What != Place::Kind::Scalar, !P.isNamed()},
          {{Lives[Index]}, guessSize(P), At.Needs});
    }
    Result.Places[Index].Bound =
        needsReference(P) || (P.isNamed() && Name != P.Variable->getName());
    if (Folds)
      Result.Folded[P.Type] = Name;
    return LineOfPlace[Index];
  }

  const Context &C;
  ArrayRef<Place> Places;
  const BodyDeclarations Own;
  Members Result;
  std::vector<Declaration> Declarations; // for each line

  // The plan, as surveyed.
  unsigned Position = 0;
  llvm::DenseMap<const Item *, Surveyed> Seen;
  llvm::DenseMap<int, const Item *> PlaceItems;
  llvm::DenseMap<const DeclStmt *, const Item *> Statements;
  llvm::StringMap<const Item *> Named;
  llvm::StringMap<int> TypeOf;
  std::vector<int> InOrder;
  std::vector<Life> Lives;

  llvm::StringMap<const Held *> HeldByName;
  llvm::StringSet<> Outside; // generated names that the class can see
  llvm::StringSet<> Taken;
  llvm::StringMap<int> Twins;
  std::vector<int> LineOfPlace;
  llvm::DenseMap<const Item *, unsigned> LineOfType;
};

} // namespace

Members findMembers(const Context &C, ArrayRef<Held> Given) { return MemberFinder(C, Given).run(); }

Text spellInClass(const Context &C, Term What, int Index, const Text &Member, const Text &Mark) {
  const bool IsObject = Index >= 0 && C.Result.Places[Index].What != Place::Kind::Value;
  const StringRef Pattern = What == Term::Address               ? "$::at(%0)"
                            : What == Term::Object && !IsObject ? "$::in(%0)"
                            : What == Term::Value               ? "$::from(%0)"
                            : What == Term::This                ? "$this"
                            : What == Term::ThisValue           ? "(+$this)"
                            : What == Term::ImplicitThis        ? "$this->"
                            : What == Term::Template            ? "template "
                                                                : "%0";
  return C.textAt(Mark, Pattern, {Member});
}

} // namespace astream
