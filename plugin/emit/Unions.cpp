#include "emit/Unions.h"

#include "llvm/ADT/BitVector.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/Sequence.h"

#include <map>

namespace astream {
namespace {

using llvm::ArrayRef;

/// A group is known by its first declaration. Each starts as a group of its own.
class Arranger {
public:
  explicit Arranger(ArrayRef<Declaration> All) : All(All), Groups(All.size()) {
    for (const unsigned I : llvm::seq<unsigned>(0, All.size())) {
      GroupOf.push_back(I);
      Groups[I] = {I};
    }
  }

  std::vector<Group> run() {
    std::vector<unsigned> BySize = GroupOf, Unions;
    llvm::erase_if(BySize, [&](unsigned I) { return All[I].Lives.empty(); });
    llvm::sort(BySize, [&](unsigned A, unsigned B) {
      return std::tie(All[B].Size, A) < std::tie(All[A].Size, B);
    });
    for (const unsigned Member : BySize) {
      const auto Free = llvm::find_if(Unions, [&](unsigned U) { return canJoin(Member, U); });
      if (Free == Unions.end()) {
        Unions.push_back(Member);
      } else {
        Groups[*Free].push_back(Member);
        GroupOf[Member] = *Free;
      }
    }

    llvm::BitVector Done(All.size());
    std::vector<Group> Ordered;
    for (const unsigned G : GroupOf)
      visit(G, Done, [&](unsigned Next) { llvm::sort(Ordered.emplace_back(Groups[Next])); });
    return Ordered;
  }

private:
  /// Calls `After` on a group, once it has been called on all that the group needs.
  void visit(unsigned G, llvm::BitVector &Seen, llvm::function_ref<void(unsigned)> After) const {
    if (Seen[G])
      return;
    Seen.set(G);
    for (const unsigned Member : Groups[G])
      for (const unsigned Needed : All[Member].Needs)
        visit(GroupOf[Needed], Seen, After);
    After(G);
  }

  bool needs(unsigned G, unsigned Other) const {
    llvm::BitVector Seen(All.size());
    visit(G, Seen, [](unsigned) {});
    return Seen[Other];
  }

  bool canJoin(unsigned Member, unsigned Union) const {
    return llvm::none_of(
               Groups[Union],
               [&](unsigned Other) { return overlap(All[Member].Lives, All[Other].Lives); }) &&
           !needs(Member, Union) && !needs(Union, Member);
  }

  ArrayRef<Declaration> All;
  std::vector<Group> Groups;
  std::vector<unsigned> GroupOf;
};

} // namespace

bool overlap(ArrayRef<Life> A, ArrayRef<Life> B) {
  return llvm::any_of(A, [&](Life X) {
    return llvm::any_of(B, [&](Life Y) { return X.First <= Y.Last && Y.First <= X.Last; });
  });
}

std::vector<Group> arrange(ArrayRef<Declaration> All) { return Arranger(All).run(); }

bool wastesRoom(ArrayRef<Declaration> All, ArrayRef<Group> Groups) {
  constexpr int64_t Tolerated = 512; // bytes, beyond a quarter more than is needed
  std::map<unsigned, int64_t> Changes;
  int64_t Taken = 0, Live = 0, Needed = 0;
  for (const Group &Members : Groups) {
    int64_t Largest = 0;
    for (const unsigned Member : Members) {
      const int64_t Size = All[Member].Size;
      Largest = std::max(Largest, Size);
      for (const Life L : All[Member].Lives) {
        Changes[L.First] += Size;
        Changes[L.Last + 1] -= Size;
      }
    }
    Taken += Largest;
  }
  for (const auto &[Position, Change] : Changes)
    Needed = std::max(Needed, Live += Change);
  return Taken > Needed + Needed / 4 + Tolerated;
}

} // namespace astream
