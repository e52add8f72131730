// boxcover._core, whose types are in python/boxcover/_core.pyi.

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "api/errors.h"
#include "base/version.h"
#include "io/formats/in_memory/choose.h"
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
  for (const nb::handle warning : nb::object(given.attr("warnings")))
    edges.warnings.push_back(TextOf(warning));
  return edges;
}

in_memory::Matrix MatrixOf(nb::handle given) {
  return {TextOf(given.attr("title")),
          nb::cast<uint64_t>(given.attr("rows")),
          nb::cast<uint64_t>(given.attr("columns")),
          ArrayOf<int64_t>(given.attr("row_starts")),
          ArrayOf<int64_t>(given.attr("entry_columns")),
          ArrayOf<double>(given.attr("values")),
          NamesOf(given.attr("labels")),
          nb::cast<bool>(given.attr("labelled_apart"))};
}

// `corner` has the first `width` entries of the first rows, which stand for
// all.
const char* ChooseLayout(const Job& job, uint64_t rows, uint64_t columns,
                         nb::handle corner, uint64_t width) {
  const std::vector<double> values = ArrayOf<double>(corner);
  if (width == 0 || values.size() < width)
    throw Failure{api::UsageError("the graph: the array is empty")};
  const uint64_t height = values.size() / width;
  const auto value = [&](uint64_t row, uint64_t column) {
    return values[std::min(row, height - 1) * width +
                  std::min(column, width - 1)];
  };
  const formats::ArrayLayout layout =
      OrThrow(in_memory::ChooseLayout({rows, columns, value}, job.reading()));
  if (layout == formats::ArrayLayout::kMatrix) return "matrix";
  return layout == formats::ArrayLayout::kEdgesInRows ? "rows" : "columns";
}

nb::tuple ChooseColumns(const Job& job, nb::handle csv, bool has_header,
                        bool may_be_matrix) {
  const in_memory::Columns columns = OrThrow(in_memory::ChooseColumns(
      {TextOf(csv), has_header, may_be_matrix}, job.reading()));
  nb::list ends;
  for (const size_t end : columns.ends) ends.append(end);
  return nb::make_tuple(ends,
                        columns.weight ? nb::cast(*columns.weight) : nb::none(),
                        PythonTexts(columns.warnings));
}

nb::object ChooseWeight(const Job& job, const nb::dict& attributes) {
  std::vector<std::pair<std::string, bool>> listed;
  for (const auto [name, numeric] : attributes)
    listed.emplace_back(TextOf(name), numeric.ptr() == Py_True);
  return PythonText(OrThrow(in_memory::ChooseWeight(listed, job.reading())));
}

void DeclareChoices(nb::class_<Job>& job) {
  job.def("choose_layout", ChooseLayout)
      .def("choose_columns", ChooseColumns)
      .def("choose_weight", ChooseWeight)
      .def("has_two_modes",
           [](const Job& self, uint64_t rows, uint64_t columns, bool apart) {
             return in_memory::HasTwoModes(
                 {.rows = rows, .columns = columns, .labelled_apart = apart},
                 self.reading());
           })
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
      .def(
          "load_matrix",
          [](Job& self, nb::handle given) {
            in_memory::Matrix matrix = MatrixOf(given);
            return Unlocked([&] { return self.LoadMatrix(std::move(matrix)); });
          })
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
  nb::class_<Job> job(module, "Job");
  job.def("__init__", NewJob);
  DeclareChoices(job);
  DeclareWork(job);
}

}  // namespace
}  // namespace boxcover::python

NB_MODULE(_core, module) { boxcover::python::DeclareModule(module); }
