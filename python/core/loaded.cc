#include "python/core/loaded.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "api/errors.h"
#include "io/formats/coordinates.h"
#include "io/formats/write_network.h"
#include "python/calls/job.h"
#include "python/core/graphs.h"
#include "report/box_colors.h"

namespace boxcover::python {
namespace {

nb::list NameList(const Loaded& loaded) {
  nb::list names;
  for (NodeId node = 0; node < loaded.input.names().size(); ++node)
    names.append(PythonText(loaded.input.names()[node]));
  return names;
}

nb::object LengthBytes(const Loaded& loaded) {
  const Graph& graph = loaded.input.graph();
  if (!graph.has_lengths()) return nb::none();
  return PythonBytes(graph.Lengths());
}

nb::list SplitList(const Loaded& loaded) {
  nb::list split;
  for (const auto [node, is_second] : loaded.split)
    split.append(nb::make_tuple(node, is_second));
  return split;
}

nb::list ColumnList(const Loaded& loaded) {
  nb::list columns;
  for (const NodeColumn& column : loaded.input.network->data.columns) {
    nb::list values;
    for (NodeId i = 0; i < column.values.size(); ++i)
      values.append(PythonText(column.values[i]));
    columns.append(nb::make_tuple(PythonText(column.name),
                                  static_cast<int>(column.type),
                                  PythonBytes(column.nodes), values));
  }
  return columns;
}

nb::tuple CoordinatesTuple(const Loaded& loaded) {
  const auto [positions, aspect] = CoordinatesOf(*loaded.input.network);
  return nb::make_tuple(PythonBytes(positions), aspect);
}

nb::tuple ColorsTuple(const Loaded& loaded, nb::handle box_of,
                      BoxId num_boxes) {
  Cover cover;
  cover.box_of = ArrayOf<BoxId>(box_of);
  cover.num_boxes = num_boxes;
  if (cover.box_of.size() != loaded.input.graph().num_nodes() ||
      num_boxes > cover.box_of.size() ||
      std::ranges::max(cover.box_of) >= num_boxes)
    throw Failure{api::UsageError("the cover is not of this network")};
  const auto [of_box, palette] =
      report::ColorBoxes(loaded.input.graph(), cover);
  return nb::make_tuple(PythonBytes(of_box), PythonTexts(palette));
}

// The file, and the cell `saved` of experiments/study/members.h.
nb::tuple StudyFile(const Loaded& loaded) {
  const api::Input& input = loaded.input;
  const std::string text = FormatPajek(
      {.network = {input.graph(), {}}, .note = {}, .listed = input.listed});
  return nb::make_tuple(
      nb::bytes(text.data(), text.size()),
      input.graph().has_lengths() && !input.listed ? "direct" : "as asked");
}

Graph GraphOf(NodeId nodes, const std::vector<Edge>& ends, nb::handle lengths) {
  bool is_whole = std::ranges::all_of(
      ends, [&](Edge edge) { return std::max(edge.from, edge.to) < nodes; });
  if (is_whole && lengths.is_none()) return Graph::FromEdges(nodes, ends);
  const std::vector<double> values =
      is_whole ? ArrayOf<double>(lengths) : std::vector<double>();
  is_whole &= values.size() == ends.size() &&
              std::ranges::all_of(values, [](double length) {
                return length >= 0 && length <= kMaxLength;
              });
  if (!is_whole) throw Failure{api::UsageError("the network is damaged")};
  return Graph::FromLengths(nodes, ends, values);
}

Loaded Restore(nb::handle name, nb::handle note, const nb::list& warnings,
               const nb::list& names, nb::handle ends, nb::handle lengths,
               nb::handle columns, nb::handle crs) {
  Network network = {.graph = {}, .names = NamesOf(names).texts};
  network.graph = GraphOf(network.names.size(), ArrayOf<Edge>(ends), lengths);
  network.data = NodeDataOf(columns, crs, network.names.size());
  if (network.names.size() == 0)
    throw Failure{api::UsageError("the network is damaged")};
  Loaded loaded = {{std::make_shared<Network>(std::move(network)), TextOf(name),
                    TextOf(note)}};
  for (const nb::handle warning : warnings)
    loaded.input.warnings.push_back(TextOf(warning));
  return loaded;
}

}  // namespace

void DeclareLoaded(nb::module_& module) {
  nb::class_<Loaded>(module, "Loaded")
      .def("name",
           [](const Loaded& self) { return PythonText(self.input.name); })
      .def("note",
           [](const Loaded& self) { return PythonText(self.input.note); })
      .def("warnings",
           [](const Loaded& self) { return PythonTexts(self.input.warnings); })
      .def("num_nodes",
           [](const Loaded& self) { return self.input.graph().num_nodes(); })
      .def("num_edges",
           [](const Loaded& self) { return self.input.graph().num_edges(); })
      .def("has_lengths",
           [](const Loaded& self) { return self.input.graph().has_lengths(); })
      .def("ends",
           [](const Loaded& self) {
             return PythonBytes(self.input.graph().Edges());
           })
      .def(
          "kept_nodes",
          [](const Loaded& self) { return PythonBytes(self.input.kept_nodes); })
      .def("names", NameList)
      .def("lengths", LengthBytes)
      .def("columns", ColumnList)
      .def("crs",
           [](const Loaded& self) {
             return PythonText(self.input.network->data.crs);
           })
      .def("coordinates", CoordinatesTuple)
      .def("box_colors", ColorsTuple)
      .def("study_file", StudyFile)
      .def("split", SplitList);
  module.def("restore", Restore, nb::arg(), nb::arg(), nb::arg(), nb::arg(),
             nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
}

}  // namespace boxcover::python
