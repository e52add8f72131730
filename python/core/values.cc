#include "python/core/values.h"

#include <cmath>
#include <exception>
#include <map>
#include <utility>

namespace boxcover::python {
namespace {

// The lists of a benchmark's trials are the deepest.
constexpr int kDeepestList = 2;

void SetWhole(nb::handle object, Value& value) {
  value.number = PyLong_AsDouble(object.ptr());
  if (PyErr_Occurred() == nullptr) {
    value.text = TextOf(Own(PyObject_Str(object.ptr())));
    return;
  }
  PyErr_Clear();
  value.number = INFINITY;
}

Value ValueOf(nb::handle object, int depth) {
  PyObject* const raw = object.ptr();
  Value value = {.type_name = TextOf(Own(PyType_GetName(Py_TYPE(raw))))};
  if (PyBool_Check(raw)) {
    value.kind = Value::kSwitch;
    value.number = raw == Py_True;
  } else if (PyLong_CheckExact(raw)) {
    value.kind = Value::kWhole;
    SetWhole(object, value);
  } else if (PyFloat_Check(raw)) {
    value.kind = Value::kReal;
    value.number = PyFloat_AsDouble(raw);
  } else if (PyUnicode_Check(raw)) {
    value.kind = Value::kText;
    value.text = TextOf(object);
  } else if (PyBytes_Check(raw)) {
    value.kind = Value::kBytes;
    value.text = std::string(Buffer(object).bytes());
  } else if (PyList_CheckExact(raw) && depth < kDeepestList) {
    value.kind = Value::kList;
    for (const nb::handle item : Own(PyList_AsTuple(raw)))
      value.items.push_back(ValueOf(item, depth + 1));
  }
  return value;
}

nb::object PythonCell(TableCell::Kind kind, absl::string_view text) {
  if (kind == TableCell::kEmpty) return nb::none();
  const nb::object written = PythonText(text);
  if (kind == TableCell::kText) return written;
  return Own(kind == TableCell::kInteger ? PyNumber_Long(written.ptr())
                                         : PyFloat_FromString(written.ptr()));
}

struct ToPython {
  nb::object operator()(int64_t number) const { return nb::int_(number); }
  nb::object operator()(const std::string& text) const {
    return PythonText(text);
  }
  nb::object operator()(const Bytes& bytes) const {
    return nb::bytes(bytes.bytes.data(), bytes.bytes.size());
  }
  nb::object operator()(const Table& table) const {
    nb::list rows;
    for (size_t row = 0; row < table.num_rows(); ++row) {
      nb::list cells;
      for (size_t column = 0; column < table.columns().size(); ++column) {
        cells.append(
            PythonCell(table.kind(row, column), table.text(row, column)));
      }
      rows.append(nb::tuple(cells));
    }
    return nb::make_tuple(PythonTexts(table.columns()), rows);
  }
};

void Raise(const std::exception_ptr& thrown, void* failure_type) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Failure& failure) {
    const nb::tuple arguments = nb::make_tuple(
        PythonText(absl::StatusCodeToString(failure.status.code())),
        PythonText(failure.status.message()));
    PyErr_SetObject(static_cast<PyObject*>(failure_type), arguments.ptr());
  } catch (const WrongType& wrong) {
    PyErr_SetObject(PyExc_TypeError, PythonText(wrong.message).ptr());
  }
}

}  // namespace

nb::object Own(PyObject* object) {
  if (object == nullptr) throw nb::python_error();
  return nb::steal(object);
}

std::string TextOf(nb::handle text) {
  const nb::object bytes =
      Own(PyUnicode_AsEncodedString(text.ptr(), "utf-8", "surrogateescape"));
  return std::string(Buffer(bytes).bytes());
}

nb::object PythonText(absl::string_view text) {
  return Own(PyUnicode_DecodeUTF8(text.data(), text.size(), "surrogateescape"));
}

nb::list PythonTexts(const std::vector<std::string>& texts) {
  nb::list list;
  for (const std::string& text : texts) list.append(PythonText(text));
  return list;
}

Buffer::Buffer(nb::handle object) {
  if (PyObject_GetBuffer(object.ptr(), &view_, PyBUF_SIMPLE) != 0)
    throw nb::python_error();
}

Keywords KeywordsOf(const std::string& function, const nb::dict& keywords) {
  std::map<std::string, Value> given;
  for (const auto [name, value] : keywords) {
    if (!value.is_none()) given[TextOf(name)] = ValueOf(value, 0);
  }
  return {function, std::move(given)};
}

nb::dict PythonAnswer(const Answer& answer) {
  nb::dict dict;
  for (const auto& [name, value] : answer)
    dict[name.c_str()] = std::visit(ToPython(), value);
  return dict;
}

void TranslateErrors(nb::module_& module) {
  const nb::handle type =
      Own(PyErr_NewException("boxcover._core.Failure", nullptr, nullptr))
          .release();
  module.attr("Failure") = type;
  nb::register_exception_translator(Raise, type.ptr());
}

}  // namespace boxcover::python
