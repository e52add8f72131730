#include "io/formats/other_files.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

constexpr absl::string_view kPickleCause =
    "this is a Python pickle; load it, and write the graph as an edge list or "
    "GraphML";
constexpr absl::string_view kPyTorchCause =
    "this is a PyTorch file; save its edge_index with numpy.savetxt";
constexpr absl::string_view kRCause =
    "this is R data (.RData or .rds); load it, and write the edges with "
    "write.csv";
constexpr absl::string_view kMatlabCause =
    "this is a MATLAB or Octave file (.mat); save the matrix as CSV with "
    "writematrix, or in Matrix Market form";
constexpr absl::string_view kHdf5Cause =
    "this is an HDF5 file; save the edges as CSV, or the matrix in Matrix "
    "Market form";
constexpr absl::string_view kParquetCause =
    "this is a Parquet file; save the table as CSV";
constexpr absl::string_view kArrowCause =
    "this is a Feather or Arrow file; save the table as CSV";
constexpr absl::string_view kStatisticsCause =
    "this is a Stata, SPSS or SAS data set; export the table as CSV";
constexpr absl::string_view kImageCause = "this is an image, not a data file";

struct KindOfFile {
  absl::string_view mark;
  absl::string_view cause;
};

// These may follow white space, and be in any letter case.
constexpr KindOfFile kOpenings[] = {
    {"<!doctype html", kWebPageCause},
    {"<html", kWebPageCause},
    {"<head", kWebPageCause},
    {"404: Not Found", kWebPageCause},
    {"404 Not Found", kWebPageCause},
    {"version https://git-lfs",
     "this is a Git LFS pointer, not the data; fetch the file with `git lfs "
     "pull`"},
    {"/annex/objects/",
     "this is a git-annex pointer, not the data; fetch the file with `git "
     "annex get`"},
    {"%PDF-", "this is a PDF document, not a data file"},
    {"{\\rtf", "this is a rich-text document; save it as plain text"},
    {"MATLAB 5.0", kMatlabCause},
};

// These must match the very first bytes, since some are close to node names.
constexpr KindOfFile kSignatures[] = {
    {"PK\3\4", kWorkbookCause},
    {"\xD0\xCF\x11\xE0",
     "this is an old Excel workbook (.xls), another old office document, or "
     "one with a password; save the table as CSV or .xlsx"},
    {"\x80\x02\x8A\x0A\x6C\xFC\x9C\x46", kPyTorchCause},
    {"\x80\x02", kPickleCause},
    {"\x80\x03", kPickleCause},
    {"\x80\x04", kPickleCause},
    {"\x80\x05", kPickleCause},
    {"ccopy_reg\n", kPickleCause},
    {"ccopyreg\n", kPickleCause},
    {"cnumpy.core.multiarray\n", kPickleCause},
    {"cnumpy._core.multiarray\n", kPickleCause},
    {"(dp0\n", kPickleCause},
    {"(dp1\n", kPickleCause},
    {"(lp0\n", kPickleCause},
    {"(lp1\n", kPickleCause},
    {"RDX2\nX\n", kRCause},
    {"RDX3\nX\n", kRCause},
    {"RDA2\nA\n", kRCause},
    {"RDA3\nA\n", kRCause},
    {{"X\n\0\0\0", 5}, kRCause},
    {"\x89HDF\r\n", kHdf5Cause},
    {"MATLAB 7.3 MAT", kMatlabCause},
    {{"Octave-1-L\0", 11}, kMatlabCause},
    {"PAR1\x15", kParquetCause},
    {{"FEA1\0", 5}, kArrowCause},
    {{"ARROW1\0", 7}, kArrowCause},
    {"<stata_dta>", kStatisticsCause},
    {"$FL2@(#)", kStatisticsCause},
    {{"SQLite format 3\0", 16},
     "this is an SQLite database; export the table of edges as CSV"},
    {"\xE2\x9B\xBE gt",
     "this is a graph-tool file (.gt); save the graph as GraphML"},
    {"7z\xBC\xAF\x27\x1C", "this is a 7z archive; unpack it first"},
    {"Rar!\x1A\x07", "this is a RAR archive; unpack it first"},
    {"\x04\x22\x4D\x18", "this is an LZ4 archive; unpack it first"},
    {"\x89PNG", kImageCause},
    {"\xFF\xD8\xFF", kImageCause},
    {"GIF87a", kImageCause},
    {"GIF89a", kImageCause},
    {{"II*\0", 4}, kImageCause},
    {{"MM\0*", 4}, kImageCause},
};

constexpr KindOfFile kExtensions[] = {
    {" pkl pickle gpickle ", kPickleCause},
    {" rds rda rdata ", kRCause},
    {" mat ", kMatlabCause},
    {" h5 hdf5 h5ad ", kHdf5Cause},
    {" parquet ", kParquetCause},
    {" arrow feather ", kArrowCause},
    {" dta sav sas7bdat ", kStatisticsCause},
    {" mdb accdb duckdb dbf ",
     "this is a database; export the table of edges as CSV"},
    {" shp ", "this is a shapefile; export the table of edges as CSV"},
};

// A zip is one of these if it has the member.
constexpr KindOfFile kMembers[] = {
    {"xl/workbook.bin",
     "this is a binary Excel workbook (.xlsb); save the table as CSV or .xlsx"},
    {"word/document.xml", "this is a Word document; save the table as CSV"},
    {"[Content_Types].xml",
     "this is an office document; save the table as CSV or .xlsx"},
    {"mimetype",
     "this is an OpenDocument file, such as .ods; save the table as CSV or "
     ".xlsx"},
    {"Index/Document.iwa",
     "this is an Apple Numbers or Pages document; export the table as CSV"},
    {"format.npy",
     "this is a SciPy sparse matrix (.npz); save it with scipy.io.mmwrite"},
};

bool Has(const std::vector<std::string>& members, absl::string_view name) {
  return std::find(members.begin(), members.end(), name) != members.end();
}

}  // namespace

absl::Status RefuseOtherKindOfFile(const TextFile& file) {
  for (const auto& [start, cause] : kSignatures) {
    if (absl::StartsWith(file.text, start)) return file.Error(1, cause);
  }
  const absl::string_view text = absl::StripLeadingAsciiWhitespace(file.text);
  for (const auto& [start, cause] : kOpenings) {
    if (absl::StartsWithIgnoreCase(text, start)) return file.Error(1, cause);
  }
  return absl::OkStatus();
}

absl::Status RefuseBinaryByExtension(const TextFile& file) {
  if (!absl::StrContains(file.text, '\0')) return absl::OkStatus();
  for (const auto& [extensions, cause] : kExtensions) {
    if (IsOneOf(file.extension, extensions)) return file.Error(1, cause);
  }
  return absl::OkStatus();
}

std::string WorkbookPart(const std::vector<std::string>& members) {
  if (Has(members, "xl/workbook.xml")) return "xl/workbook.xml";
  // Other programs than Excel may choose another name.
  for (const char* part : {"workbook.xml", "xl/workbook2.xml"}) {
    if (Has(members, part) && Has(members, "[Content_Types].xml")) return part;
  }
  return "";
}

absl::Status RefuseZippedDocument(const std::vector<std::string>& members,
                                  const TextOptions& options,
                                  const TextFile& file) {
  const auto count = [&](absl::string_view start, absl::string_view end) {
    return static_cast<size_t>(std::count_if(
        members.begin(), members.end(), [&](absl::string_view path) {
          return absl::StartsWith(path, start) && absl::EndsWith(path, end);
        }));
  };
  for (const auto& [member, cause] : kMembers) {
    if (Has(members, member)) return file.Error(cause);
  }
  if (count("", "/data.pkl") > 0 && count("", "/version") > 0)
    return file.Error(kPyTorchCause);
  if (Has(members, "Project_xml") || file.extension == "gephi") {
    return file.Error(
        "this is a Gephi project (.gephi); export the graph as GEXF");
  }
  if (file.extension == "cys" || count("CytoscapeSession", "") > 0) {
    return file.Error(
        "this is a Cytoscape session (.cys); export the network as GraphML or "
        "SIF");
  }
  if (options.member.empty() && !members.empty() &&
      count("", ".npy") == members.size() &&
      (members.size() > 1 || file.extension == "npz")) {
    return file.Error(absl::StrCat(
        "this is a set of NumPy arrays (.npz); save the network's array with "
        "numpy.save, or pick it with ",
        OptionText("member"), ", as in ", OptionText("member", members[0])));
  }
  return absl::OkStatus();
}

}  // namespace boxcover::formats
