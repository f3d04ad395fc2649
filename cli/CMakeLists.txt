find_package(CLI11 2.1 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_executable(xhe_program ${sources})
xhe_configure(xhe_program)
set_target_properties(xhe_program PROPERTIES OUTPUT_NAME xhe RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
target_link_libraries(xhe_program PRIVATE xhe_serve xhe::net xhe::ndr CLI11::CLI11 fmt::fmt Threads::Threads)
# The one source that includes CLI11, which is slow to compile.
set_source_files_properties(src/command_line.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
install(TARGETS xhe_program)

include("${PROJECT_SOURCE_DIR}/cmake/Manual.cmake")
xhe_add_manual(xhe_program)
