# scripts/fuzz builds and runs these. NAME_fuzzer.cpp starts from the inputs in seeds/NAME.
file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(source IN LISTS fuzzers)
  get_filename_component(name "${source}" NAME_WE)
  add_executable(${name} "${source}")
  xhe_configure(${name})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(${name} PRIVATE xhe::sign xhe::cva xhe::ndr fmt::fmt LibXml2::LibXml2 OpenSSL::Crypto)
endforeach()
# The service is built only with the program.
target_sources(form_fuzzer PRIVATE "${PROJECT_SOURCE_DIR}/serve/src/form.cpp" "${PROJECT_SOURCE_DIR}/serve/src/request.cpp")
