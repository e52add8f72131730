#include "python/core/values.h"

#include <exception>
#include <utility>

#include "base/printable.h"
#include "graph/lengths.h"

namespace boxcover::python {
namespace {

std::string DigitsOf(nb::handle whole) {
  // Python refuses to print a number of thousands of digits.
  PyLong_AsDouble(whole.ptr());
  if (PyErr_Occurred() == nullptr)
    return TextOf(Own(PyObject_Str(whole.ptr())));
  PyErr_Clear();
  return "inf";
}

Value ValueOf(nb::handle object, bool may_be_list) {
  PyObject* const raw = object.ptr();
  Value value = {.type_name = TextOf(Own(PyType_GetName(Py_TYPE(raw))))};
  if (PyBool_Check(raw)) {
    value.kind = Value::kSwitch;
    value.text = raw == Py_True ? "true" : "false";
  } else if (PyLong_CheckExact(raw)) {
    value.kind = Value::kWhole;
    value.text = DigitsOf(object);
  } else if (PyFloat_Check(raw)) {
    value.kind = Value::kReal;
    value.text = ExactText(PyFloat_AsDouble(raw));
  } else if (PyUnicode_Check(raw)) {
    value.kind = Value::kText;
    value.text = TextOf(object);
  } else if (PyBytes_Check(raw)) {
    value.kind = Value::kBytes;
    value.text = std::string(Buffer(object).bytes());
  } else if (PyList_CheckExact(raw) && may_be_list) {
    value.kind = Value::kList;
    for (const nb::handle item : Own(PyList_AsTuple(raw)))
      value.items.push_back(ValueOf(item, false));
  }
  return value;
}

nb::object PythonValue(const Value& value) {
  if (value.kind == Value::kSwitch) return nb::bool_(value.text == "true");
  const nb::object text = PythonText(value.text);
  if (value.kind == Value::kWhole) return Own(PyNumber_Long(text.ptr()));
  if (value.kind == Value::kReal) return Own(PyFloat_FromString(text.ptr()));
  if (value.kind != Value::kList) return text;
  nb::list items;
  for (const Value& item : value.items) items.append(PythonValue(item));
  return items;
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
  nb::object operator()(const api::Bytes& bytes) const {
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
        PythonText(Printable(failure.status.message(), /*keep_lines=*/true)));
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

Keywords KeywordsFrom(const nb::dict& keywords) {
  Keywords given;
  for (const auto [name, value] : keywords) {
    if (!value.is_none()) given[TextOf(name)] = ValueOf(value, true);
  }
  return given;
}

nb::dict PythonKeywords(const Keywords& keywords) {
  nb::dict dict;
  for (const auto& [name, value] : keywords)
    dict[name.c_str()] = PythonValue(value);
  return dict;
}

nb::dict PythonAnswer(const api::Parts& answer) {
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
