#include "io/formats/other_files.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "absl/functional/function_ref.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "base/option_text.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

// Each list has bars between its items.
struct OtherFormat {
  absl::string_view extensions;
  absl::string_view starts;
  absl::string_view cause;
  // With one of `starts`, the top of the file must also have this.
  absl::string_view holds = "";
};

constexpr absl::string_view kPyTorchCause =
    "this is a PyTorch file; save its edge_index with numpy.save";
constexpr absl::string_view kGtfsCause =
    "this is a GTFS timetable, whose edges are the consecutive stops of each "
    "trip; in pandas, sort stop_times.txt by stop_sequence, and pair stop_id "
    "with groupby(\"trip_id\").stop_id.shift(-1)";

// An extension counts only for a file with a zero byte.
constexpr OtherFormat kBinaryFormats[] = {
    {"", "|\xD0\xCF\x11\xE0|",
     "this is an old Excel workbook (.xls), another old office document, or "
     "one with a password; save the table as CSV or .xlsx"},
    {"", "|\x80\x02\x8A\x0A\x6C\xFC|", kPyTorchCause},
    {"|pkl|pickle|gpickle|",
     "|\x80\x02|\x80\x03|\x80\x04|\x80\x05|ccopy_reg\n|ccopyreg\n|cnumpy.core."
     "multiarray\n|(dp0\n|(dp1\n|(lp0\n|(lp1\n|",
     "this is a Python pickle; load it, and write the graph as an edge list or "
     "GraphML"},
    {"|rds|rda|rdata|", "|RDX2\n|RDX3\n|RDA2\n|RDA3\n|",
     "this is R data (.RData or .rds); load it, and write the edges with "
     "write.csv"},
    {"|mat|", "|MATLAB 5.0|MATLAB 7.3|Octave-1-L|",
     "this is a MATLAB or Octave file (.mat), which only the Python package "
     "reads, with SciPy: import boxcover; boxcover.dimension(FILE)"},
    {"|parquet|", "|PAR1\x15|",
     "this is a Parquet file, which only the Python package reads, with "
     "PyArrow: import boxcover; boxcover.dimension(FILE)"},
    {"|h5|hdf5|h5ad|", "|\x89HDF\r\n|",
     "this is an HDF5 file; save the edges as CSV, or the matrix in Matrix "
     "Market form"},
    {"|arrow|feather|", "|FEA1|ARROW1|",
     "this is a Feather or Arrow file; save the table as CSV"},
    {"|dta|sav|sas7bdat|", "|<stata_dta>|$FL2@(#)|",
     "this is a Stata, SPSS or SAS data set; export the table as CSV"},
    {"|mdb|accdb|duckdb|dbf|", "|SQLite format 3|",
     "this is a database, such as one of SQLite; export the table of edges as "
     "CSV"},
    {"|shp|", "", "this is a shapefile; export the table of edges as CSV"},
    {"|pbf|", "", kOpenStreetMapCause},
    {"", "|\xE2\x9B\xBE gt|",
     "this is a graph-tool file (.gt); save the graph as GraphML"},
    {"", "|7z\xBC\xAF\x27\x1C|Rar!\x1A\x07|\x04\x22\x4D\x18|",
     "this is a 7z, RAR or LZ4 archive; unpack it first"},
    {"|tif|tiff|", "|\x89PNG|\xFF\xD8\xFF|GIF87a|GIF89a|",
     "this is an image, not a data file"},
    {"", "|%PDF-|", "this is a PDF document, not a data file"},
    {"", "|PK\3\4|", kWorkbookCause},
};

// These starts are in any letter case, below any comments. A cause that is only
// a name gets the usual advice.
constexpr OtherFormat kTextFormats[] = {
    {"", "|<!doctype html|<html|<head|404: Not Found|404 Not Found|",
     kWebPageCause},
    {"", "|version https://git-lfs|",
     "this is a Git LFS pointer, not the data; fetch the file with `git lfs "
     "pull`"},
    {"", "|/annex/objects/|",
     "this is a git-annex pointer, not the data; fetch the file with `git "
     "annex get`"},
    {"", "|{\\rtf|", "this is a rich-text document; save it as plain text"},
    {"",
     "|trip_id,arrival_time|\"trip_id\",\"arrival_time|trip_id,stop_id|trip_id,"
     "stop_sequence|",
     kGtfsCause},
    {"|osm|", "|{\"version\":0.6,|{\"version\": 0.6,|{\n  \"version\": 0.6,|",
     kOpenStreetMapCause},
    {"|geojson|", "|{|",
     "this is GeoJSON, which has lines but no nodes; make the network with "
     "momepy.gdf_to_nx(geopandas.read_file(FILE)), and pass that from Python",
     "\"FeatureCollection\""},
    {"", "|//|/*|", "JSON with comments", "\n{"},
    {"", "|node\tx\ty|node x y|nodeid\txcoord|",
     "this is a table of the nodes' coordinates, with no edges; in TNTP those "
     "are in the file that ends in _net.tntp"},
    {"|dot|gv|", "|digraph|strict graph|strict digraph|graph {|graph{|",
     "Graphviz DOT", "{"},
    {"", "|graph|", "Graphviz DOT", " -- "},
    {"|mmd|", "|flowchart |graph td|graph tb|graph lr|", "a Mermaid diagram"},
    {"|puml|", "|@startuml|", "a PlantUML diagram"},
    {"|tgf|", "|0|1|", "the Trivial Graph Format (TGF)", "\n#\n"},
    {"", "|t # |", "gSpan's format, with t, v and e lines"},
    {"|g6|s6|d6|", "|>>graph6<<|>>sparse6<<|>>digraph6<<|",
     "graph6, sparse6 or digraph6"},
    {"|gdf|", "|nodedef>|edgedef>|", "GDF"},
    {"", "|leda.graph|", "LEDA"},
    {"|lgf|", "|@nodes|", "LEMON's LGF"},
    {"|tlp|", "|(tlp|", "Tulip"},
    {"|vna|", "|*node data|*node properties|*tie data|", "VNA"},
    {"|nwb|", "|*nodes\nid*|", "Network Workbench's NWB"},
    {"|brite|", "|topology: (|", "a BRITE topology"},
    {"|stp|", "|33D32945 STP|section graph|section comment|", "SteinLib STP"},
    {"|tsp|hcp|atsp|", "|name|", "TSPLIB", "\nDIMENSION"},
    {"|hgr|", "", "a hypergraph in the format of hMETIS"},
    {"|hb|rb|rsa|rua|psa|", "", "a Harwell-Boeing matrix"},
    {"|nwk|newick|tre|", "|((|", "a Newick tree", ");"},
    {"|nex|nexus|", "|begin taxa|begin trees|", "NEXUS"},
    {"|obo|", "|format-version:|[term]|", "an OBO ontology"},
    {"|nt|ttl|n3|", "|@prefix |@base |", "RDF (N-Triples or Turtle)"},
    {"", "|<http|", "RDF (N-Triples or Turtle)", "> .\n"},
    {"|gmt|", "", "a file of gene sets (GMT)"},
    {"|gfa|", "|H\tVN:Z:|", "an assembly graph (GFA)"},
    {"|pdb|cif|", "|HEADER    |ATOM      |",
     "a molecular structure (PDB or CIF)"},
    {"|mol2|", "|@<tripos>|", "a molecule in MOL2"},
    {"|obj|", "|mtllib |", "an OBJ mesh"},
    {"", "|v |", "an OBJ mesh", "\nf 1"},
    {"|off|ply|", "|OFF\n|ply\n|", "an OFF or PLY mesh"},
    {"|arff|", "|@relation|", "Weka's ARFF"},
    {"|bif|", "|network unknown {|", "a Bayesian network in BIF"},
    {"", "|function mpc|", "a MATPOWER case"},
    {"|inp|", "|[title]|", "an EPANET or SWMM model"},
    {"|pl|lp|asp|", "|edge(|node(|", "a logic program (Prolog or ASP)"},
    {"|sql|", "|create table |insert into |", "an SQL script"},
    {"|yaml|yml|", "|---\n|nodes:|edges:|", "YAML", "- "},
};

bool HasItem(absl::string_view list,
             absl::FunctionRef<bool(absl::string_view)> fits) {
  const Fields items = absl::StrSplit(list, '|', absl::SkipEmpty());
  return std::ranges::any_of(items, fits);
}

bool HasExtension(const TextFile& file, const OtherFormat& format) {
  return HasItem(format.extensions, [&](absl::string_view extension) {
    return extension == file.extension;
  });
}

absl::Status RefuseAs(const TextFile& file, absl::string_view cause) {
  if (absl::StartsWith(cause, "this is"))
    return file.Error(
        1, absl::StrReplaceAll(cause, {{"FILE", Quoted(file.name)}}));
  return file.Refuse(
      1,
      absl::StrCat("this is ", cause,
                   ", which boxcover does not read; export the network as "
                   "GraphML or an edge list"),
      {{OptionText("input_format", "edgelist"), "it only resembles that"}});
}

// A zip is one of these if it has the member.
constexpr std::pair<absl::string_view, absl::string_view> kMembers[] = {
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
    {"stop_times.txt", kGtfsCause},
};

bool Has(const std::vector<std::string>& members, absl::string_view name) {
  return std::find(members.begin(), members.end(), name) != members.end();
}

}  // namespace

absl::Status RefuseBinaryFormat(const TextFile& file) {
  for (const OtherFormat& format : kBinaryFormats) {
    if (HasItem(format.starts,
                [&](absl::string_view start) {
                  return absl::StartsWith(file.text, start);
                }) ||
        (HasExtension(file, format) && absl::StrContains(file.text, '\0')))
      return RefuseAs(file, format.cause);
  }
  return absl::OkStatus();
}

absl::Status RefuseTextFormat(const TextFile& file) {
  constexpr size_t kTopBytes = 1 << 12;
  RecordReader lines(file, {.separator = '\n'});
  std::string top = file.text.substr(
      lines.Next() ? lines.fields()[0].data() - file.text.data() : 0,
      kTopBytes);
  std::erase(top, '\r');
  for (const OtherFormat& format : kTextFormats) {
    if (HasExtension(file, format) ||
        (HasItem(format.starts,
                 [&](absl::string_view start) {
                   return absl::StartsWithIgnoreCase(top, start);
                 }) &&
         absl::StrContains(top, format.holds)))
      return RefuseAs(file, format.cause);
  }
  if (!absl::StartsWith(file.text, "#")) return absl::OkStatus();
  return absl::StartsWith(top, "{\"") || absl::StartsWith(top, "{\n")
             ? RefuseAs(file, "JSON with comments")
         : absl::StartsWithIgnoreCase(top, "dl n=")
             ? RefuseAs(file, "DL with comments")
             : absl::OkStatus();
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
  return absl::OkStatus();
}

}  // namespace boxcover::formats
