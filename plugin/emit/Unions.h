// Lets members whose lives do not overlap share an anonymous union, and puts the declarations of a
// class in an order in which each follows those that it names.
#ifndef ASTREAM_EMIT_UNIONS_H
#define ASTREAM_EMIT_UNIONS_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/SmallVector.h"

#include <vector>

namespace astream {

/// Positions in the order of the plan's items. Both ends are included.
struct Life {
  unsigned First, Last;
};

struct Declaration {
  llvm::SmallVector<Life, 1> Lives; // none for a type
  uint64_t Size = 0;                // a guess will do
  llvm::SmallVector<unsigned, 2> Needs;
};

bool overlap(llvm::ArrayRef<Life> A, llvm::ArrayRef<Life> B);

/// The declarations that stand together: a union's members, or one type.
using Group = llvm::SmallVector<unsigned, 2>;
std::vector<Group> arrange(llvm::ArrayRef<Declaration> All);

/// A union has one member for a whole scope, so two halves cannot share the room of one whole.
bool wastesRoom(llvm::ArrayRef<Declaration> All, llvm::ArrayRef<Group> Groups);

} // namespace astream

#endif
