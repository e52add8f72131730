/* Another extension may have its own Abseil or protobuf, which must not meet these. */
{ global: PyInit__core; local: *; };
