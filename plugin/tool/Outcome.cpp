#include "tool/Outcome.h"

#include <cstring>

namespace astream {
namespace {

/// Walks a value in the one order that both directions share. Members are named by structured
/// bindings, so that a new one cannot be forgotten.
class Codec {
public:
  /// Is shown each run of bytes, to read it or to fill it.
  using Mover = llvm::function_ref<void(void *, size_t)>;

  explicit Codec(Mover Move) : Move(Move) {}

  void pass(Outcome &Value) {
    auto &[Failed, FailedWithoutMarks, Diagnostics, Files, Mentioned, Changed] = Value;
    passAll(Failed, FailedWithoutMarks, Diagnostics, Files, Mentioned, Changed);
  }

private:
  void pass(SourceFile &File) {
    auto &[Path, RealPath, System, Original, Replacements, Includes, Probes, Inactive] = File;
    passAll(Path, RealPath, System, Original, Replacements, Includes, Probes, Inactive);
  }
  void pass(Replacement &Change) {
    auto &[Begin, End, With, Origins] = Change;
    passAll(Begin, End, With, Origins);
  }
  void pass(std::pair<unsigned, unsigned> &Range) { passAll(Range.first, Range.second); }
  void pass(std::string &Text) {
    passSize(Text);
    Move(Text.data(), Text.size());
  }
  template <class T> void pass(std::vector<T> &Items) {
    passSize(Items);
    for (T &Item : Items)
      pass(Item);
  }
  template <class T> void pass(T &Plain) {
    static_assert(std::is_trivially_copyable_v<T>);
    Move(&Plain, sizeof(T));
  }

  template <class... T> void passAll(T &...Members) { (pass(Members), ...); }
  template <class T> void passSize(T &Container) {
    size_t Size = Container.size();
    pass(Size);
    Container.resize(Size);
  }

  Mover Move;
};

} // namespace

std::string encode(Outcome Value) {
  std::string Bytes;
  Codec([&](void *From, size_t Size) {
    Bytes.append(static_cast<const char *>(From), Size);
  }).pass(Value);
  return Bytes;
}

Outcome decode(llvm::StringRef Bytes) {
  Outcome Value;
  Codec([&](void *To, size_t Size) {
    std::memcpy(To, Bytes.data(), std::min(Size, Bytes.size()));
    Bytes = Bytes.substr(Size);
  }).pass(Value);
  return Value;
}

} // namespace astream
