find_package(nlohmann_json 3.11 REQUIRED)

# The language level, warnings and sanitizers that every target of the project shares.
function(xhe_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF UNITY_BUILD ${XHE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  # Private headers are named from the top of the tree: "base/src/xml/parser.h".
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    -Wno-missing-field-initializers -fstack-protector-strong
    # GCC 12 sees overlaps in std::string that are not there (its bug 105329), and takes unity sources for headers.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-subobject-linkage>
    $<$<BOOL:${XHE_WERROR}>:-Werror>)
  if(XHE_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${XHE_SANITIZE} -fno-sanitize-recover=all)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS XHE_SANITIZED)
    target_link_options(${target} PUBLIC -fsanitize=${XHE_SANITIZE})
  endif()
endfunction()

# Makes xhe_<name> from include/ and every source under src/ of the calling folder. Users know it as xhe::<name>, or
# by the name after PUBLIC_NAME.
function(xhe_add_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" PUBLIC_NAME "")
  set(target xhe_${name})
  if(arg_PUBLIC_NAME)
    set(name ${arg_PUBLIC_NAME})
  endif()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
  add_library(${target} STATIC ${sources})
  add_library(xhe::${name} ALIAS ${target})
  xhe_configure(${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${target} PRIVATE fmt::fmt)
  install(TARGETS ${target} EXPORT xhe-targets)
  install(DIRECTORY include/ TYPE INCLUDE)
endfunction()

# Compiles files into a target. Defines `std::span<const EmbeddedFile> xhe::detail::<function>()`, whose entries are
# named relative to `base`; see base/src/io/embedded.h.
function(xhe_embed target function base)
  set(output "${CMAKE_CURRENT_BINARY_DIR}/embedded/${function}.cpp")
  add_custom_command(OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DOUTPUT=${output}" "-DFUNCTION=${function}" "-DBASE=${base}" "-DFILES=${ARGN}"
            -P "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake"
    DEPENDS ${ARGN} "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake"
    COMMENT "Embedding ${function}" VERBATIM)
  target_sources(${target} PRIVATE "${output}")
  set_source_files_properties("${output}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
