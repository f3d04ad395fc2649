file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(sources)
  xhe_add_tests(corpus RUNS_PROGRAM)
endif()
