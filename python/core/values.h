// Python's values as those of C++, and back. All of this needs the
// interpreter's lock.

#ifndef BOXCOVER_PYTHON_CORE_VALUES_H_
#define BOXCOVER_PYTHON_CORE_VALUES_H_

#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "api/subcommand.h"
#include "nanobind/nanobind.h"
#include "python/calls/keywords.h"

namespace boxcover::python {

namespace nb = nanobind;

// Takes over a new reference, or throws the error that left it null.
nb::object Own(PyObject* object);

// A path's bytes need not be UTF-8, and survive the way there and back.
std::string TextOf(nb::handle text);
nb::object PythonText(absl::string_view text);
nb::list PythonTexts(const std::vector<std::string>& texts);

// The contiguous bytes of an object, for as long as this lives.
class Buffer {
 public:
  explicit Buffer(nb::handle object);
  ~Buffer() { PyBuffer_Release(&view_); }
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;

  absl::string_view bytes() const {
    return {static_cast<const char*>(view_.buf),
            static_cast<size_t>(view_.len)};
  }

 private:
  Py_buffer view_;
};

// It is a copy, so another thread cannot change it during the work.
template <typename T>
std::vector<T> ArrayOf(nb::handle object) {
  return api::ArrayIn<T>(Buffer(object).bytes());
}

template <typename T>
nb::bytes PythonBytes(const std::vector<T>& array) {
  return nb::bytes(array.data(), array.size() * sizeof(T));
}

Keywords KeywordsFrom(const nb::dict& keywords);
nb::dict PythonKeywords(const Keywords& keywords);

// A table becomes its columns and a list of its rows.
nb::dict PythonAnswer(const api::Parts& answer);

// Makes Failure and WrongType exceptions of Python.
void TranslateErrors(nb::module_& module);

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_CORE_VALUES_H_
