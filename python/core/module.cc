// boxcover._core, whose types are in python/boxcover/_core.pyi.

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "api/errors.h"
#include "base/version.h"
#include "io/formats/coordinates.h"
#include "io/formats/in_memory/choose.h"
#include "io/formats/tables/column_names.h"
#include "python/calls/job.h"
#include "python/core/graphs.h"
#include "python/core/loaded.h"
#include "python/core/values.h"

namespace boxcover::python {
namespace {

template <typename Work>
auto Unlocked(const Work& work) {
  const nb::gil_scoped_release release;
  return work();
}

absl::StatusOr<std::vector<std::string>> DrawInPython(
    absl::Span<const Plot> plots, const std::string& format) {
  const nb::gil_scoped_acquire acquire;
  const nb::object picture =
      nb::module_::import_("boxcover._pictures").attr("picture");
  std::vector<std::string> pictures;
  for (const Plot& plot : plots) {
    const nb::object drawn =
        picture(PythonText(PlotScript(plot)), PythonText(format));
    pictures.emplace_back(Buffer(drawn).bytes());
  }
  return pictures;
}

void NewJob(Job* job, nb::handle function, const nb::dict& keywords,
            nb::handle path) {
  const nb::object python = nb::module_::import_("sys").attr("executable");
  new (job) Job(TextOf(function), KeywordsFrom(keywords), TextOf(path),
                {.render = DrawInPython,
                 .python = python.is_none() ? "" : TextOf(python)});
}

Loaded LoadBytes(Job& job, nb::handle name, nb::handle bytes) {
  const std::string file = TextOf(name);
  std::string text(Buffer(bytes).bytes());
  return Unlocked([&] { return job.LoadBytes(file, std::move(text)); });
}

in_memory::Edges EdgesOf(nb::handle given) {
  in_memory::Edges edges = {TextOf(given.attr("title")),
                            NamesOf(given.attr("nodes")),
                            ArrayOf<Edge>(given.attr("ends")),
                            ArrayOf<double>(given.attr("weights")),
                            TextOf(given.attr("weight_name")),
                            nb::cast<bool>(given.attr("directed"))};
  if (const nb::object names = given.attr("end_names"); !names.is_none())
    edges.end_names = {TextOf(names[0]), TextOf(names[1])};
  edges.padded = nb::cast<bool>(given.attr("padded"));
  for (const nb::handle end : nb::object(given.attr("unnamed_ends")))
    edges.unnamed_ends.push_back(nb::cast<size_t>(end));
  for (const nb::handle warning : nb::object(given.attr("warnings")))
    edges.warnings.push_back(TextOf(warning));
  edges.data = NodeDataOf(given.attr("columns"), given.attr("crs"),
                          edges.names.texts.size());
  return edges;
}

// The numbers that a crossing.Numbers holds, for as long as this lives.
class Numbers {
 public:
  explicit Numbers(nb::handle given)
      : buffer_(given.attr("data")),
        array_(OrThrow(in_memory::ArrayOf(
            TextOf(given.attr("type")), nb::cast<uint64_t>(given.attr("rows")),
            nb::cast<uint64_t>(given.attr("columns")), buffer_.bytes()))) {}

  const formats::NpyArray& array() const { return array_; }

 private:
  Buffer buffer_;
  formats::NpyArray array_;
};

nb::bytes Doubles(nb::handle given) {
  const Numbers numbers(given);
  std::vector<double> values(numbers.array().rows());
  for (size_t i = 0; i < values.size(); ++i)
    values[i] = numbers.array().Value(i, 0);
  return PythonBytes(values);
}

Loaded LoadMatrix(Job& job, nb::handle given) {
  const Numbers numbers(given.attr("values"));
  in_memory::Matrix matrix = {TextOf(given.attr("title")),
                              {nb::cast<NodeId>(given.attr("rows")),
                               nb::cast<NodeId>(given.attr("columns")),
                               NamesOf(given.attr("row_labels")).texts,
                               NamesOf(given.attr("column_labels")).texts},
                              numbers.array()};
  if (const nb::object places = given.attr("places"); !places.is_none()) {
    matrix.axes.is_sparse = true;
    matrix.entry_rows = ArrayOf<int64_t>(places[0]);
    matrix.entry_columns = ArrayOf<int64_t>(places[1]);
  }
  return Unlocked([&] { return job.LoadMatrix(std::move(matrix)); });
}

const char* ChooseLayout(const Job& job, nb::handle given) {
  const formats::ArrayLayout layout =
      OrThrow(in_memory::ChooseLayout(Numbers(given).array(), job.reading()));
  if (layout == formats::ArrayLayout::kMatrix) return "matrix";
  return layout == formats::ArrayLayout::kEdgesInRows ? "rows" : "columns";
}

in_memory::TableSample SampleOf(nb::handle rows, bool has_header,
                                size_t left_out) {
  formats::Grid grid = {.cells = {}, .rows = {}, .rows_left_out = left_out};
  for (const nb::handle row : rows) {
    const NodeId begin = grid.cells.size();
    for (const nb::handle cell : row) grid.cells.Add(TextOf(cell));
    grid.rows.push_back({0, begin, grid.cells.size()});
  }
  return {std::move(grid), has_header};
}

nb::object OrNone(std::optional<size_t> column) {
  return column ? nb::cast(*column) : nb::none();
}

nb::list ListOf(const std::vector<size_t>& columns) {
  nb::list list;
  for (const size_t column : columns) list.append(column);
  return list;
}

nb::object ChooseMatrixColumns(const Job& job, nb::handle rows, bool has_header,
                               size_t left_out) {
  const auto columns = OrThrow(in_memory::ChooseMatrixColumns(
      SampleOf(rows, has_header, left_out), job.reading()));
  if (!columns) return nb::none();
  return nb::make_tuple(OrNone(columns->labels), ListOf(columns->values));
}

nb::tuple ChooseEdgeColumns(const Job& job, nb::handle rows, bool has_header) {
  const formats::EdgeLayout layout = OrThrow(in_memory::ChooseEdgeColumns(
      SampleOf(rows, has_header, 0), job.reading()));
  return nb::make_tuple(ListOf(layout.ends), OrNone(layout.weight),
                        layout.is_stated);
}

bool NamesEnds(const nb::list& given) {
  std::vector<std::string> names;
  for (const nb::handle name : given) names.push_back(TextOf(name));
  return formats::FindNamedEnds(names).rank > formats::EndNames::kNouns;
}

nb::object ChooseWeight(const Job& job, const nb::dict& attributes) {
  std::vector<std::pair<std::string, bool>> listed;
  for (const auto [name, numeric] : attributes)
    listed.emplace_back(TextOf(name), numeric.ptr() == Py_True);
  return PythonText(OrThrow(in_memory::ChooseWeight(listed, job.reading())));
}

void DeclareChoices(nb::class_<Job>& job) {
  job.def("choose_layout", ChooseLayout)
      .def("choose_matrix_columns", ChooseMatrixColumns)
      .def("choose_edge_columns", ChooseEdgeColumns)
      .def("choose_weight", ChooseWeight)
      .def("check_shape",
           [](const Job& self, uint64_t rows, uint64_t columns) {
             OrThrow(in_memory::CheckShape(rows, columns, self.reading()));
           })
      .def("check_edges",
           [](const Job& self, uint64_t edges) {
             OrThrow(in_memory::CheckEdgeCount(edges, self.reading()));
           })
      .def("needs_weights",
           [](const Job& self) {
             return in_memory::NeedsWeights(self.reading());
           })
      .def("keeps_weights",
           [](const Job& self) { return self.reading().keep_any_weights; });
}

void DeclareWork(nb::class_<Job>& job) {
  job.def("load_path",
          [](Job& self) { return Unlocked([&] { return self.LoadPath(); }); })
      .def("load_bytes", LoadBytes)
      .def("load_edges",
           [](Job& self, nb::handle given) {
             in_memory::Edges edges = EdgesOf(given);
             return Unlocked([&] { return self.LoadEdges(std::move(edges)); });
           })
      .def("load_matrix", LoadMatrix)
      .def("load_again",
           [](Job& self, const Loaded& loaded) {
             return Unlocked([&] { return self.LoadAgain(loaded); });
           })
      .def("run",
           [](Job& self, const nb::dict& given, nb::handle call) {
             const Keywords late = KeywordsFrom(given);
             const std::string command = TextOf(call);
             return PythonAnswer(
                 Unlocked([&] { return self.Run(late, command); }));
           })
      .def("keywords",
           [](const Job& self) { return PythonKeywords(self.keywords()); })
      .def("cancel", [](Job& self) { self.listener().Cancel(); })
      .def("news", [](Job& self) {
        const Listener::News news = self.listener().Take();
        return nb::make_tuple(PythonTexts(news.notes),
                              PythonTexts(news.warnings), PythonText(news.task),
                              news.share);
      });
}

void DeclareModule(nb::module_& module) {
  // A result may rightly outlive the module, as the interpreter ends.
  nb::set_leak_warnings(false);
  module.attr("VERSION") = kVersion;
  SetSpelling(KeywordSpelling());
  TranslateErrors(module);
  DeclareGraphLoops(module);
  DeclareLoaded(module);
  module.def("doubles", Doubles);
  module.def("names_ends", NamesEnds);
  module.def("names_coordinate",
             [](nb::handle name) { return NamesCoordinate(TextOf(name)); });
  module.def("stack_axis", [](uint64_t first, uint64_t second, uint64_t third) {
    return formats::StackAxis({first, second, third});
  });
  nb::class_<Job> job(module, "Job");
  job.def("__init__", NewJob);
  DeclareChoices(job);
  DeclareWork(job);
}

}  // namespace
}  // namespace boxcover::python

NB_MODULE(_core, module) { boxcover::python::DeclareModule(module); }
