#include "tool/Tree.h"

#include "tool/Database.h"
#include "tool/Leftovers.h"
#include "tool/Lowerings.h"
#include "tool/Mirror.h"
#include "tool/Outcome.h"
#include "tool/Output.h"
#include "tool/SingleFile.h"
#include "tool/Workers.h"

#include "llvm/Support/Path.h"
#include "llvm/Support/Process.h"
#include "llvm/Support/Threading.h"

#include <deque>

using namespace llvm;

namespace astream {
namespace {

/// One line that is written over, on a terminal only.
void showProgress(const Twine &Line) {
  if (!errs().is_displayed())
    return;
  const unsigned Columns = sys::Process::StandardErrColumns();
  errs() << "\r" << StringRef(Line.str()).take_front(Columns ? Columns - 1 : 79) << "\x1b[K";
}

class TreeRewriter {
public:
  TreeRewriter(Analyzer &Lowering, const TreeOptions &Request, Database Commands)
      : Lowering(Lowering), Request(Request), Commands(std::move(Commands)),
        Varying(varyingMacros(this->Commands.Jobs)), Root(resolvePath(Request.SourceRoot)),
        Output(Root, resolvePath(Request.OutputFolder), Request.Check) {}

  bool run() {
    for (const std::string &Path : Request.Only) {
      const std::string Real = *Only.insert(resolvePath(Path)).first;
      if (!sys::fs::is_regular_file(Real) || !pathWithin(Root, Real))
        return fail("'" + Path + "' is not a file in the source root '" + Root + "'");
    }
    const bool BesideSources = any_of(
        Commands.Jobs, [&](const Job &J) { return pathWithin(Commands.Folder, J.RealPath); });
    if (!Output.scan(BesideSources ? "" : Commands.Folder))
      return false;

    std::vector<Job> Jobs;
    copy_if(Commands.Jobs, std::back_inserter(Jobs), [&](const Job &J) {
      return isMirrored(J.RealPath) && (Only.empty() || Only.count(J.RealPath));
    });
    if (Jobs.empty() && Only.empty())
      warn("the compilation database has no C++ source in '" + Root + "'");
    analyze(Jobs, [&](const Job &J, const Outcome &Result) { noteFailure(J, Result); });
    lowerUnreached();
    Texts.combine(Lowering.Settings);
    warnOfLeftovers();
    return write();
  }

private:
  std::string relative(StringRef Real) const { return pathWithin(Root, Real).value_or(Real).str(); }
  bool isMirrored(StringRef Real) const { return Output.entries().count(relative(Real)); }

  /// Results are taken in the order of the jobs, so nothing depends on which finishes first.
  void analyze(const std::vector<Job> &Jobs,
               function_ref<void(const Job &, const Outcome &)> OnFailure) {
    for (const Job &J : Jobs)
      Lowering.learnCompiler(J.Compile);
    Workers Pool(Jobs.size(), hardware_concurrency(Request.Jobs).compute_thread_count(),
                 [&](size_t I) { return encode(analyzeOne(Jobs[I])); });
    for (size_t I = 0; I < Jobs.size(); ++I) {
      const std::string Name = relative(Jobs[I].RealPath);
      showProgress("[" + Twine(I + 1) + "/" + Twine(Jobs.size()) + "] " + Name);
      Expected<std::string> Answer = Pool.next();
      showProgress("");
      const Outcome Result = Answer ? decode(*Answer) : lost(Name, Answer.takeError());
      if (Result.Failed) {
        OnFailure(Jobs[I], Result);
        continue;
      }
      errs() << Result.Diagnostics;
      Readers.push_back({Name, macrosOf(Jobs[I].Compile), Result.Mentioned, Result.Changed});
      for (const SourceFile &File : Result.Files)
        Texts.add(File, Readers.back());
    }
  }

  /// Keeps only the files that matter, since results may have to wait for their turn.
  Outcome analyzeOne(const Job &J) const {
    Analysis Whole = Lowering.run(J.Compile, J.Input);
    Outcome Result{Whole.Unit.Failed, Whole.failedWithoutMarks(), Whole.Diagnostics, {}, {}, {}};
    if (Result.Failed)
      return Result;
    findUses(Varying, Whole.Unit, Result.Mentioned, Result.Changed);
    for (SourceFile &File : Whole.Unit.Files) {
      File.RealPath = resolvePath(File.RealPath, J.Compile.Directory);
      if (File.changed() || isMirrored(File.RealPath))
        Result.Files.push_back(std::move(File));
    }
    return Result;
  }

  static Outcome lost(const std::string &Name, Error Why) {
    Outcome Result;
    Result.Diagnostics =
        "astream-rewrite: error: the process for '" + Name + "' " + toString(std::move(Why)) + "\n";
    return Result;
  }

  void noteFailure(const Job &J, const Outcome &Result) {
    errs() << Result.Diagnostics;
    Tried.insert(J.RealPath);
    if (Result.FailedWithoutMarks)
      return warn("'" + relative(J.RealPath) + "' has errors but no marks; it is copied as it is");
    fail("'" + relative(J.RealPath) + "' was not lowered");
    Failed.insert(J.RealPath);
  }

  /// Lowers the files that have no command of their own, and that no source has included.
  void lowerUnreached() {
    std::vector<Job> Jobs;
    for (const auto &[Path, Kind] : Output.entries()) {
      const std::string Real = resolvePath(Path, Root);
      if (Kind == Mirror::Kind::File && !Texts.all().count(Real) && !Tried.count(Real) &&
          (Only.empty() ? mayBeCxx(Path) && mayNeedLowering(Real) : Only.count(Real)))
        Jobs.push_back(Commands.guess(Real));
    }
    // A header that does not stand alone may yet be lowered as a part of another.
    std::vector<std::pair<Job, Outcome>> Failures;
    analyze(Jobs, [&](const Job &J, const Outcome &Result) {
      if (!Result.FailedWithoutMarks)
        Failures.emplace_back(J, Result);
    });
    for (const auto &[J, Result] : Failures)
      if (!Texts.all().count(J.RealPath))
        noteFailure(J, Result);
  }

  /// A mark may come from a macro, so the keywords count too.
  static bool mayNeedLowering(const std::string &Path) {
    const auto Buffer = MemoryBuffer::getFile(Path);
    const StringRef Text = Buffer ? (*Buffer)->getBuffer() : "";
    return textHoldsMark(Text) || any_of(ArrayRef<StringRef>{"co_await", "co_yield", "co_return",
                                                             "inline_task", "inline_enumerable"},
                                         [&](StringRef Word) { return Text.contains(Word); });
  }

  void warnOfLeftovers() const {
    MarkFinder Marks;
    std::vector<const SourceFile *> Files;
    std::deque<SourceFile> Unread;
    for (const auto &[Path, Kind] : Output.entries()) {
      const std::string Real = resolvePath(Path, Root);
      if (Kind != Mirror::Kind::File || Failed.count(Real))
        continue;
      if (const auto Found = Texts.all().find(Real); Found != Texts.all().end()) {
        if (!Found->second.Disputed)
          Files.push_back(&Found->second.File);
      } else if (Only.empty() && mayHoldCxx(Path)) {
        const auto Buffer = MemoryBuffer::getFile(Real);
        Files.push_back(&Unread.emplace_back());
        Unread.back().RealPath = Real;
        Unread.back().Original = Buffer ? (*Buffer)->getBuffer() : "";
      }
    }
    for (const SourceFile *File : Files)
      Marks.learnMacros(File->Original);
    for (const SourceFile *File : Files) {
      Marks.warnOfUnlowered(*File, relative(File->RealPath));
      warnOfStrayIncludes(*File, Root, resolvePath(Request.OutputFolder));
    }
  }

  /// Also true of a template for a generated file, and of dialects that are not lowered.
  static bool mayHoldCxx(StringRef Path) {
    Path.consume_back(".in");
    return mayBeCxx(Path) || is_contained({".cppm", ".ixx", ".cxxm", ".ccm", ".cu", ".cuh", ".mm"},
                                          sys::path::extension(Path));
  }

  /// Returns whether the file was lowered.
  bool writeFile(const std::string &Path) {
    const std::string Real = Root + (Root == "/" ? "" : "/") + Path;
    const auto Found = Texts.all().find(Real);
    const Lowerings::Entry *Known = Found == Texts.all().end() ? nullptr : &Found->second;
    if (Known && Known->Disputed)
      Failed.insert(Real);
    if (Failed.count(Real) || (!Only.empty() && !Known && !Only.count(Real)))
      return false;
    if (!Known || !Known->File.changed()) {
      Output.copy(Path);
      return false;
    }
    Output.write(Path, loweredAlone(Known->File, Request.RelativePaths ? Path : Known->File.Path,
                                    Lowering.Settings));
    return true;
  }

  bool write() {
    for (const auto &[Real, Known] : Texts.all())
      if (!isMirrored(Real) && Failed.insert(Real).second)
        fail("'" + Real + "', which '" + Known.FirstReader +
             "' includes, has marks but is outside the mirrored tree");
    Output.prune();
    unsigned Lowered = 0;
    for (const auto &[Path, Kind] : Output.entries())
      Lowered += writeFile(Path);

    const Mirror::Counts Done = Output.finish();
    const size_t Failures = Done.Failed + Failed.size();
    outs().flush();
    errs() << "astream-rewrite: " << countOf(Lowered, "file") << " lowered; " << Done.Written
           << (Request.Check ? " out of date, " : " written, ") << Done.Unchanged << " unchanged, "
           << Done.Removed << (Request.Check ? " left over, " : " removed, ") << Failures
           << " failed\n";
    return Failures == 0 && (!Request.Check || Done.Written + Done.Removed == 0);
  }

  Analyzer &Lowering;
  const TreeOptions &Request;
  const Database Commands;
  const Words Varying; // macros
  const std::string Root;
  Mirror Output;
  std::deque<Configuration> Readers;
  Lowerings Texts;
  std::set<std::string> Only, Tried, Failed; // resolved paths
};

} // namespace

bool rewriteTree(Analyzer &Lowering, const TreeOptions &Request) {
  std::optional<Database> Commands = Database::load(Request.Database, Request.ExtraFlags);
  return Commands && TreeRewriter(Lowering, Request, std::move(*Commands)).run();
}

} // namespace astream
