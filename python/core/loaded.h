// A network that has been read, as Python sees and pickles it.

#ifndef BOXCOVER_PYTHON_CORE_LOADED_H_
#define BOXCOVER_PYTHON_CORE_LOADED_H_

#include "python/core/values.h"

namespace boxcover::python {

void DeclareLoaded(nb::module_& module);

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_CORE_LOADED_H_
