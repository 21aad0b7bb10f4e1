#include "emit/KickOff.h"

#include "emit/CoroutineForm.h"
#include "emit/GeneralForm.h"
#include "emit/PlainForm.h"
#include "emit/Vocabulary.h"

using namespace clang;

namespace astream {
namespace {

/// move_next has names of its own, so a macro gives __func__ and its like their old values.
void keepFunctionNames(const Context &C, Lines &Out) {
  for (StringRef Name : C.FunctionNames) {
    const std::string Kept = C.Prefix + Name.trim('_').lower();
    Out.verbatim(C.text("#pragma push_macro(\"%0\")\n#undef %0\n", Name));
    Out.add("", C.text("static constexpr auto& %0 = %1;", Kept, Name));
    Out.verbatim(C.text("#define %0 %1\n", Name, Kept));
  }
}

/// The locks that the function promises to take or release are now move_next's business.
void excuseFromLockAnalysis(Context &C) {
  const FunctionDecl &Function = *C.F.Decl;
  if (C.F.Lambda ||
      !(Function.hasAttr<AcquireCapabilityAttr>() || Function.hasAttr<ReleaseCapabilityAttr>()))
    return;
  const NestedNameSpecifierLoc Qualifier = Function.getQualifierLoc();
  C.Changes.insertBefore(
      C.Tokens.indexOf(Qualifier ? Qualifier.getBeginLoc() : Function.getLocation()),
      macroOr(C, "ASTREAM_NO_LOCK_ANALYSIS", "__attribute__((no_thread_safety_analysis))") + " ");
}

/// How far the line of the body's closing brace is indented.
unsigned depthOf(const Context &C) {
  const SourceManager &SM = C.Tokens.sources();
  const SourceLocation Brace = SM.getExpansionLoc(C.Tokens.location(C.F.BodyTokens.Last));
  constexpr size_t Deepest = 8;
  return std::min(Lexer::getIndentationForLine(Brace, SM).size() / 2, Deepest);
}

} // namespace

MachineSummary emitKickOff(Context &C, bool ForDebuggers) {
  C.Here = C.F.BodyTokens.First; // a later line would bring the body's directives forward
  MachineSummary Summary =
      summarize(C.Result, C.F.Lambda ? "lambda" : C.F.Decl->getQualifiedNameAsString(), C.Machine,
                C.F.Decl->getLocation(), C.Tokens.sources());
  Summary.NotNative = C.F.NotNative;
  const Signature Call = readSignature(C);
  excuseFromLockAnalysis(C);
  const std::string Suffix = isInDeferredExpression(*C.F.Decl) ? "_DEFERRED" : "";

  const unsigned Depth = depthOf(C);
  Lines Out(Depth + 1);
  Out.add("", macroOr(C, "ASTREAM_V2_BEGIN" + Suffix,
                      "_Pragma(\"clang diagnostic push\") _Pragma(\"clang diagnostic "
                      "ignored \\\"-Weverything\\\"\")"));
  Out.append("", C.text("namespace $ = ::astream::detail::v2;"));
  Out.append(Call.Mark, C.text("using $result = %0;", Call.ReturnType));
  keepFunctionNames(C, Out);
  if (C.Naming.NeedsAccess)
    Out.add("", C.text("static constexpr auto $destroy = [](auto& $it) { using $of = "
                       "$::bare<decltype($it)>; $it.~$of(); };"));

  if (C.F.NativeAwaits) {
    Summary.ClassName.clear();
    printCoroutineForm(C, Call, ForDebuggers, Out);
  } else if (const std::optional<std::string> Obstacle =
                 printPlainForm(C, Call, ForDebuggers, Out, Summary)) {
    Summary.Obstacle = *Obstacle;
    printGeneralForm(C, Call, ForDebuggers, Out, Summary);
  }

  for (StringRef Name : C.FunctionNames)
    Out.verbatim(C.text("#pragma pop_macro(\"%0\")\n", Name));
  const Text End = macroOr(C, "ASTREAM_V2_END" + Suffix, "_Pragma(\"clang diagnostic pop\")");
  // GCC warns of a coroutine's frame at the closing brace. No pragma can follow a lambda's.
  const Text Close = C.F.Foreign && !C.F.Lambda ? "} " + End : End + " }";
  C.Changes.replace(C.F.BodyTokens,
                    "{\n" + Out.take() + Text(2 * Depth, ' ') + Call.EndMark + Close);
  return Summary;
}

} // namespace astream
