file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(sources)
  xhe_add_tests(cli RUNS_PROGRAM)
endif()
