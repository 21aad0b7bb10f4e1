#include "coverage/Mapping.h"

#include "coverage/Tiles.h"

#include "llvm/ProfileData/Coverage/CoverageMappingReader.h"
#include "llvm/ProfileData/Coverage/CoverageMappingWriter.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using namespace llvm::coverage;

namespace astream {
namespace {

using Regions = std::vector<CoverageRegion>;

/// How likely a name in the records is to mean the file. A prefix map leaves only its end.
size_t likeness(StringRef Name, StringRef Path) {
  if (sys::fs::equivalent(Name, Path))
    return ~size_t(0);
  return std::distance(sys::path::rbegin(Name),
                       std::mismatch(sys::path::rbegin(Name), sys::path::rend(Name),
                                     sys::path::rbegin(Path), sys::path::rend(Path))
                           .first);
}

void place(CoverageRegion &Region, LineColumn Begin, LineColumn End) {
  std::tie(Region.LineStart, Region.ColumnStart) = Begin;
  std::tie(Region.LineEnd, Region.ColumnEnd) = End;
}

/// Returns false if the region has no counterpart in the user's text.
bool moveRegion(CoverageRegion &Region, const TokenMap &Map, bool EvenIfGenerated = false) {
  std::optional<LineColumn> Begin = Map.unchanged(Region.startLoc());
  std::optional<LineColumn> End = Map.unchanged(Region.endLoc());
  if (!Begin || !End) {
    const auto [First, Next] = tokensIn(Region, Map);
    auto Users = [&](unsigned Index) { return Map.Origins[Index].Token; };
    if (Region.Kind == CoverageRegion::GapRegion) {
      if (First == 0 || Next == Map.Lowered.size() || !Map.isCopy(First - 1) || !Map.isCopy(Next))
        return false;
      Begin = Map.Original.end(Users(First - 1));
      End = Map.Original.begin(Users(Next));
    } else {
      // A condition that suspends is kept in as_test.
      if (First >= Next || !(EvenIfGenerated || Map.isCopy(First) || Map.isCopy(Next - 1) ||
                             Map.Lowered[First].starts_with("as_test")))
        return false;
      Begin = Begin.value_or(Map.Original.begin(Users(First)));
      End = End.value_or(Map.Original.end(Users(Next - 1)));
    }
  }
  place(Region, *Begin, *End);
  return *Begin <= *End;
}

enum class Role { Users, KickOff, MoveNext, Generated };

Role roleOf(const CoverageRegion &Body, const TokenMap &Map) {
  const auto [First, End] = tokensIn(Body, Map);
  if (First >= End)
    return Role::Users;
  auto IsBoundary = [&](unsigned I) { return is_contained({";", "{", "}", ""}, Map.Lowered[I]); };
  for (unsigned I = First + 1; !IsBoundary(I); ++I)
    if (Map.Lowered[I].starts_with("ASTREAM_V2_BEGIN") && !Map.isCopy(I))
      return Role::KickOff;
  if (Map.isCopy(First))
    return Role::Users;
  for (unsigned I = First - 1; !IsBoundary(I); --I)
    if (Map.Lowered[I].starts_with("as_run") && !Map.isCopy(I))
      return Role::MoveNext;
  return Role::Generated;
}

/// `Own` has a function's regions in one file, or in one expansion of a macro of that file.
Regions moveRegions(Regions Own, const TokenMap &Map, bool HoldsBody) {
  const Role Kind = HoldsBody ? roleOf(Own.front(), Map) : Role::Users;
  if (Kind == Role::Generated)
    return {};
  if (Kind == Role::KickOff) {
    // The rest is move_next's, unless the function is unused, and so has no code.
    CoverageRegion Call = Own.front();
    if (const unsigned Brace = tokensIn(Call, Map).first; !Call.Count.isZero())
      place(Call, Map.Lowered.begin(Brace), Map.Lowered.end(Brace));
    return moveRegion(Call, Map, /*EvenIfGenerated=*/true) ? Regions{Call} : Regions{};
  }

  Regions Moved = Kind == Role::MoveNext ? tileBody(Own, Map) : Regions{};
  for (CoverageRegion &Region : Own) {
    const bool Tiled = Kind == Role::MoveNext && Region.Kind != CoverageRegion::ExpansionRegion &&
                       Region.Kind < CoverageRegion::BranchRegion;
    if (!Tiled && moveRegion(Region, Map))
      Moved.push_back(Region);
  }
  return Moved;
}

size_t countDecisionParts(ArrayRef<Regions> ByFile) {
  size_t Count = 0;
  for (const Regions &Own : ByFile)
    Count += count_if(Own, [](auto &R) { return R.Kind >= CoverageRegion::MCDCDecisionRegion; });
  return Count;
}

/// Lists the regions of a file and of what it expands, and numbers those files anew.
void collect(unsigned File, ArrayRef<Regions> ByFile, std::vector<unsigned> &Kept, Regions &All) {
  const unsigned Number = Kept.size();
  Kept.push_back(File);
  for (CoverageRegion Region : ByFile[File]) {
    Region.FileID = Number;
    if (Region.Kind == CoverageRegion::ExpansionRegion) {
      const unsigned Inner = std::exchange(Region.ExpandedFileID, Kept.size());
      if (ByFile[Inner].empty())
        continue;
      collect(Inner, ByFile, Kept, All);
    } else if (Region.Kind == CoverageRegion::GapRegion) {
      Region.ColumnEnd |= 1U << 31; // this is how the writer knows one
    }
    All.push_back(Region);
  }
}

/// MC/DC needs every condition of a decision. Without one, the rest are plain branches.
void dropDecisions(Regions &All) {
  erase_if(All, [](auto &Region) { return Region.Kind == CoverageRegion::MCDCDecisionRegion; });
  for (CoverageRegion &Region : All)
    if (Region.Kind == CoverageRegion::MCDCBranchRegion) {
      Region.Kind = CoverageRegion::BranchRegion;
      Region.MCDCParams = {};
    }
}

} // namespace

Expected<CoverageMover>
CoverageMover::create(StringRef Names, unsigned Version, ArrayRef<SourceFile> Files,
                      function_ref<unsigned(const SourceFile &)> AddedLines) {
  if (Version < CovMapVersion::Version6 || Version > CovMapVersion::CurrentVersion)
    return make_error<CoverageMapError>(coveragemap_error::unsupported_version);
  CoverageMover Mover;
  if (Error Failure = RawCoverageFilenamesReader(Names, Mover.Names).read(CovMapVersion(Version)))
    return Failure;
  for (const auto &[Index, Name] : drop_begin(enumerate(Mover.Names))) { // the first is a folder
    const SourceFile *Best = nullptr;
    size_t Most = 0;
    for (const SourceFile &File : Files)
      if (const size_t Score = likeness(Name, File.RealPath); Score > Most)
        std::tie(Best, Most) = std::pair(&File, Score);
    if (Best && Best->changed())
      Mover.ByIndex[Index] = {std::make_unique<TokenMap>(*Best), AddedLines(*Best)};
  }
  return Mover;
}

Expected<std::string> CoverageMover::move(StringRef Mapping) const {
  ArrayRef<std::string> AllNames = Names;
  std::vector<StringRef> Files;
  std::vector<CounterExpression> Expressions;
  Regions All;
  if (Error Failure = RawCoverageMappingReader(Mapping, AllNames, Files, Expressions, All).read())
    return Failure;
  std::vector<unsigned> Indices;
  Indices.reserve(Files.size());
  for (const StringRef File : Files)
    Indices.push_back(find_if(Names, [&](auto &Name) { return Name.data() == File.data(); }) -
                      Names.begin());
  if (none_of(Indices, [&](unsigned Index) { return ByIndex.count(Index); }))
    return Mapping.str();

  std::vector<Regions> ByFile(Files.size());
  for (const CoverageRegion &Region : std::exchange(All, {}))
    ByFile[Region.FileID].push_back(Region);
  const size_t DecisionParts = countDecisionParts(ByFile);
  for (auto [File, Own] : enumerate(ByFile)) {
    const auto Found = ByIndex.find(Indices[File]);
    if (Found == ByIndex.end() || Own.empty())
      continue;
    for (CoverageRegion &Region : Own) {
      Region.LineStart -= Found->second.AddedLines;
      Region.LineEnd -= Found->second.AddedLines;
    }
    Own = moveRegions(Own, *Found->second.Map, /*HoldsBody=*/File == 0);
  }
  if (ByFile.front().empty())
    return "";

  std::vector<unsigned> Kept;
  collect(0, ByFile, Kept, All);
  if (countDecisionParts(All) != DecisionParts)
    dropDecisions(All);
  for (unsigned &File : Kept)
    File = Indices[File];
  std::string Encoded;
  raw_string_ostream OS(Encoded);
  CoverageMappingWriter(Kept, Expressions, All).write(OS);
  return Encoded;
}

} // namespace astream
