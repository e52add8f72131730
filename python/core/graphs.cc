#include "python/core/graphs.h"

#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_cat.h"
#include "api/errors.h"

namespace boxcover::python {
namespace {

// Lets Ctrl-C through, once in many steps.
class Steps {
 public:
  void Take() {
    if (++taken_ % (1 << 14) == 0 && PyErr_CheckSignals() != 0)
      throw nb::python_error();
  }

 private:
  size_t taken_ = 0;
};

template <typename Visit>
void ForEachItem(nb::handle mapping, const Visit& visit) {
  if (!PyDict_CheckExact(mapping.ptr())) {
    for (const nb::handle item : Own(PyMapping_Items(mapping.ptr()))) {
      visit(Own(PySequence_GetItem(item.ptr(), 0)),
            Own(PySequence_GetItem(item.ptr(), 1)));
    }
    return;
  }
  PyObject *key = nullptr, *value = nullptr;
  // A graph's objects lie all over the memory, so their reads should overlap.
  for (Py_ssize_t at = 0; PyDict_Next(mapping.ptr(), &at, &key, &value);) {
    __builtin_prefetch(key);
    __builtin_prefetch(value);
  }
  for (Py_ssize_t at = 0; PyDict_Next(mapping.ptr(), &at, &key, &value);)
    visit(nb::borrow(key), nb::borrow(value));
}

// Null if there is no such key.
nb::object Find(nb::handle mapping, nb::handle key) {
  if (!PyDict_CheckExact(mapping.ptr())) {
    nb::object found = mapping.attr("get")(key);
    return found.is_none() ? nb::object() : found;
  }
  PyObject* const found = PyDict_GetItemWithError(mapping.ptr(), key.ptr());
  if (found == nullptr && PyErr_Occurred() != nullptr) throw nb::python_error();
  return nb::borrow(found);
}

bool AppendWhole(PyObject* object, std::string& text) {
  if (!PyLong_CheckExact(object)) return false;
  int overflow = 0;
  const int64_t whole = PyLong_AsLongLongAndOverflow(object, &overflow);
  if (overflow == 0) absl::StrAppend(&text, whole);
  return overflow == 0;
}

// A lattice's nodes are such tuples, and str() is slow on them.
bool AppendWholes(PyObject* object, std::string& text) {
  if (!PyTuple_CheckExact(object) || PyTuple_Size(object) < 2) return false;
  for (Py_ssize_t i = 0; i < PyTuple_Size(object); ++i) {
    text += i == 0 ? "(" : ", ";
    if (!AppendWhole(PyTuple_GetItem(object, i), text)) return false;
  }
  text += ')';
  return true;
}

// Nodes that differ have different texts if all are of one of the first three.
enum Spelling { kWhole = 1, kWholes = 2, kOwnText = 4, kOther = 8 };

Spelling Spell(nb::handle node, std::string& text) {
  text.clear();
  if (AppendWhole(node.ptr(), text)) return kWhole;
  text.clear();
  if (AppendWholes(node.ptr(), text)) return kWholes;
  const nb::object shown = Own(PyObject_Str(node.ptr()));
  Py_ssize_t size = 0;
  if (const char* const utf8 = PyUnicode_AsUTF8AndSize(shown.ptr(), &size)) {
    text.assign(utf8, size);
    return PyUnicode_CheckExact(node.ptr()) ? kOwnText : kOther;
  }
  // Names must be UTF-8, which cannot hold half of a surrogate pair.
  PyErr_Clear();
  const nb::object escaped =
      Own(PyUnicode_AsEncodedString(shown.ptr(), "utf-8", "backslashreplace"));
  text = std::string(Buffer(escaped).bytes());
  return kOther;
}

class NodeNumbers {
 public:
  explicit NodeNumbers(nb::handle nodes)
      : nodes_(Own(PySequence_Tuple(nodes.ptr()))),
        size_(PyTuple_Size(nodes_.ptr())) {
    for (Py_ssize_t i = 0; i < size_; ++i) {
      const Py_hash_t hash = HashOf(Node(i));
      if (hash == i) continue;
      if (by_hash_.empty()) by_hash_.reserve(size_ - i);
      by_hash_.try_emplace(hash, Listed{Node(i), static_cast<NodeId>(i)});
    }
  }

  NodeId Of(nb::handle node) {
    const Py_hash_t hash = HashOf(node);
    if (const auto found = by_hash_.find(hash); found != by_hash_.end()) {
      if (AreEqual(found->second.node, node)) return found->second.number;
    }
    // The nodes are often 0, 1, 2 and so on, and then need no table.
    if (hash >= 0 && hash < size_ && AreEqual(Node(hash), node)) return hash;
    return OfRareNode(node);
  }

 private:
  struct Listed {
    PyObject* node;
    NodeId number;
  };

  PyObject* Node(Py_ssize_t i) const {
    return PyTuple_GetItem(nodes_.ptr(), i);
  }

  static Py_hash_t HashOf(nb::handle node) {
    const Py_hash_t hash = PyObject_Hash(node.ptr());
    if (hash == -1) throw nb::python_error();
    return hash;
  }

  static bool AreEqual(nb::handle a, nb::handle b) {
    const int equal = PyObject_RichCompareBool(a.ptr(), b.ptr(), Py_EQ);
    if (equal < 0) throw nb::python_error();
    return equal != 0;
  }

  // One whose hash an earlier node has too, as -2 has that of -1.
  NodeId OfRareNode(nb::handle node) {
    if (by_equality_.empty()) {
      for (Py_ssize_t i = 0; i < size_; ++i)
        by_equality_[nb::handle(Node(i))] = nb::int_(i);
    }
    const nb::object number = Find(by_equality_, node);
    if (number.is_valid()) return nb::cast<NodeId>(number);
    throw Failure{api::UsageError(
        "the graph has an edge to a node that it does not list")};
  }

  nb::object nodes_;
  Py_ssize_t size_;
  // It takes fewer reads than a dict does.
  absl::flat_hash_map<Py_hash_t, Listed> by_hash_;
  nb::dict by_equality_;
};

// Gives the ends of the edges, and the mapping of each one's attributes.
nb::tuple WalkAdjacency(nb::handle adjacency, nb::handle nodes, bool directed,
                        bool multigraph) {
  NodeNumbers numbers(nodes);
  std::vector<Edge> ends;
  nb::list data;
  Steps steps;
  for (const nb::handle row : adjacency) {
    const NodeId from = numbers.Of(Own(PySequence_GetItem(row.ptr(), 0)));
    const auto add = [&](nb::handle neighbor, nb::handle attributes) {
      steps.Take();
      const NodeId to = numbers.Of(neighbor);
      if (!directed && to < from) return;
      const auto keep = [&](nb::handle, nb::handle of_one_edge) {
        ends.push_back({from, to});
        data.append(of_one_edge);
      };
      multigraph ? ForEachItem(attributes, keep) : keep({}, attributes);
    };
    ForEachItem(Own(PySequence_GetItem(row.ptr(), 1)), add);
  }
  return nb::make_tuple(PythonBytes(ends), data);
}

// NaN for None. It gives nothing for what is no number. NumPy's float32 means
// the decimal that it prints as.
std::optional<double> NumberIn(nb::handle value) {
  if (!value.is_valid() || value.is_none()) return NAN;
  const double number = PyFloat_AsDouble(value.ptr());
  if (number != -1 || PyErr_Occurred() == nullptr) {
    const bool is_single =
        !PyFloat_Check(value.ptr()) && !PyLong_Check(value.ptr()) &&
        nb::hasattr(value, "itemsize") && nb::hasattr(value, "is_integer") &&
        nb::cast<size_t>(value.attr("itemsize")) <= sizeof(float) &&
        static_cast<float>(number) == number;
    return is_single ? formats::AsPrinted(static_cast<float>(number)) : number;
  }
  if (!PyErr_ExceptionMatches(PyExc_Exception)) throw nb::python_error();
  PyErr_Clear();
  return std::nullopt;
}

// Gives each attribute that `data` has, and whether it is always a number.
nb::dict AttributesOf(nb::handle data) {
  nb::dict numeric;
  Steps steps;
  for (const nb::handle attributes : data) {
    steps.Take();
    ForEachItem(attributes, [&](nb::handle name, nb::handle value) {
      const nb::object so_far = Find(numeric, name);
      if (so_far.ptr() == Py_False) return;
      const bool is_number = NumberIn(value).has_value();
      if (!so_far.is_valid() || !is_number)
        numeric[name] = nb::bool_(is_number);
    });
  }
  return numeric;
}

// `values` are the weights, or with a `key` the mappings that hold them. Also
// gives the position of the first that is no number, or else None.
nb::tuple WeightsOf(nb::handle values, const nb::tuple& key) {
  std::vector<double> weights;
  nb::object first_fault = nb::none();
  const nb::handle name = key.empty() ? nb::handle() : key[0];
  Steps steps;
  for (const nb::handle value : values) {
    steps.Take();
    const std::optional<double> weight =
        name.is_valid() ? NumberIn(Find(value, name)) : NumberIn(value);
    if (!weight && first_fault.is_none())
      first_fault = nb::int_(weights.size());
    weights.push_back(weight.value_or(NAN));
  }
  return nb::make_tuple(PythonBytes(weights), first_fault);
}

// Numbers 64-bit ids as they first appear. Gives the numbers, and each's id.
nb::tuple NumberEnds(nb::handle array) {
  const std::vector<int64_t> ends = ArrayOf<int64_t>(array);
  absl::flat_hash_map<int64_t, NodeId> numbers;
  std::vector<NodeId> numbered;
  std::vector<int64_t> ids;
  numbered.reserve(ends.size());
  Steps steps;
  for (const int64_t id : ends) {
    steps.Take();
    const auto [entry, is_new] = numbers.try_emplace(id, ids.size());
    if (is_new) ids.push_back(id);
    numbered.push_back(entry->second);
  }
  return nb::make_tuple(PythonBytes(numbered), PythonBytes(ids));
}

}  // namespace

in_memory::Names NamesOf(nb::handle nodes) {
  in_memory::Names names;
  int spellings = 0;
  std::string text;
  Steps steps;
  for (const nb::handle node : nodes) {
    steps.Take();
    spellings |= Spell(node, text);
    names.texts.Add(text);
  }
  names.distinct = spellings <= (kWhole | kWholes) || spellings == kOwnText;
  return names;
}

NodeData NodeDataOf(nb::handle columns, nb::handle crs, NodeId nodes) {
  NodeData data = {.crs = TextOf(crs)};
  for (const nb::handle given : columns) {
    const int type = nb::cast<int>(given[1]);
    NodeColumn column = {TextOf(given[0]), NodeColumn::kText,
                         ArrayOf<NodeId>(given[2]), NamesOf(given[3]).texts};
    if (type < 0 || type > NodeColumn::kText ||
        column.nodes.size() != column.values.size() ||
        std::ranges::any_of(column.nodes,
                            [&](NodeId node) { return node >= nodes; }))
      throw Failure{api::UsageError("the attributes of the nodes are damaged")};
    column.type = static_cast<NodeColumn::Type>(type);
    data.columns.push_back(std::move(column));
  }
  return data;
}

void DeclareGraphLoops(nb::module_& module) {
  module.def("walk_adjacency", WalkAdjacency);
  module.def("attributes_of", AttributesOf);
  module.def("weights_of", WeightsOf);
  module.def("number_ends", NumberEnds);
}

}  // namespace boxcover::python
