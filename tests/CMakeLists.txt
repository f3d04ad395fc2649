find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(xhe_test_support STATIC ${support})
xhe_configure(xhe_test_support)
target_compile_options(xhe_test_support PRIVATE -O0)
target_link_libraries(xhe_test_support PUBLIC xhe::xhe xhe::cva_core fmt::fmt GTest::gtest GTest::gmock OpenSSL::Crypto)
set_source_files_properties(support/places.cpp PROPERTIES COMPILE_DEFINITIONS
  "XHE_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";XHE_BUILD_DIR=\"${PROJECT_BINARY_DIR}\";XHE_CORPUS_DIR=\"${XHE_CORPUS_DIR}\"")

# Makes the test program test_<name> from SOURCES, by default every *.cpp in the calling folder, linked to LINK.
# Tests are not optimised: they take longer to compile than to run.
function(xhe_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "RUNS_PROGRAM" "" "SOURCES;LINK")
  if(NOT arg_SOURCES)
    file(GLOB arg_SOURCES CONFIGURE_DEPENDS *.cpp)
  endif()
  add_executable(test_${name} ${arg_SOURCES})
  xhe_configure(test_${name})
  target_compile_options(test_${name} PRIVATE -O0)
  target_link_libraries(test_${name} PRIVATE ${arg_LINK} xhe_test_support GTest::gtest_main)
  if(arg_RUNS_PROGRAM)
    add_dependencies(test_${name} xhe_program)
  endif()
  gtest_discover_tests(test_${name} TEST_PREFIX "${name}." DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
endfunction()

foreach(folder base xhe crypto sign cva net ndr cli serve interop corpus compatibility)
  add_subdirectory(${folder})
endforeach()
