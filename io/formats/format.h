// What a file format gives to the table of formats: its names, its reader, and
// the ways to recognize it. Each format has its files in readers/.

#ifndef BOXCOVER_IO_FORMATS_FORMAT_H_
#define BOXCOVER_IO_FORMATS_FORMAT_H_

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "io/formats/network_builder.h"
#include "io/formats/read_network.h"
#include "io/formats/tables/sample.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

struct Source {
  const TextFile& file;
  const ReadOptions& options;
  // This is filled for `fits_name` and `fits_shape`, and for a reader that sets
  // `reads_sample`.
  Sample sample;
};

// Whether a file is of a format. kPerhaps means that a file of another format
// could look the same.
enum class Fit { kNo, kPerhaps, kYes };

// A list of extensions has a space around each, as in " net paj ".
struct Format {
  absl::string_view name;   // The value of --input-format.
  absl::string_view title;  // What notes and errors call the format.
  absl::Status (*read)(const Source&, NetworkBuilder&) = nullptr;
  // A format that wraps a table, as a workbook does, has this. It leaves the
  // table in the file's grid, and the table's own format is then detected.
  absl::Status (*unwrap)(const ReadOptions&, TextFile&) = nullptr;
  // Whether `read` uses the separator and the first records that were sampled.
  bool reads_sample = false;
  // A member of an archive with one of these is preferred to other members.
  absl::string_view archive_extensions = {};

  // The rest is for detection, in the order of use. A format sets what applies.

  // Recognizes a binary format, by its undecoded bytes.
  bool (*fits_bytes)(const TextFile&) = nullptr;
  // The root element, if the format is XML.
  absl::string_view xml_root = {};
  // Looks for a banner or a keyword. kYes wins over another format's kPerhaps.
  Fit (*fits_keyword)(const TextFile&) = nullptr;
  // Whether the file's name decides, whatever header or shape the records have.
  bool (*fits_name)(const Source&) = nullptr;
  // Judges a file with no keyword by its records. After kPerhaps the user is
  // asked to choose between this format and an edge list.
  Fit (*fits_shape)(const Source&) = nullptr;
  // Whether `fits_shape` is asked even if a header stands above the records.
  bool may_have_header = false;
  // These settle what the shape leaves open.
  absl::string_view deciding_extensions = {};
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_FORMAT_H_
