file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(sources)
  xhe_add_tests(interop RUNS_PROGRAM)
endif()
