find_package(CLI11 2.1 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_executable(xhe_program ${sources})
xhe_configure(xhe_program)
set_target_properties(xhe_program PROPERTIES OUTPUT_NAME xhe RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
target_link_libraries(xhe_program PRIVATE xhe::net xhe::ndr CLI11::CLI11 fmt::fmt Threads::Threads)
# The one source that includes CLI11, which is slow to compile.
set_source_files_properties(src/command_line.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
install(TARGETS xhe_program)

# The manual page and shell completion come from the same declarations as the help.
function(xhe_install_generated file destination)
  add_custom_command(OUTPUT ${file} COMMAND xhe_program ${ARGN} > ${file} DEPENDS xhe_program VERBATIM)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${file}" DESTINATION "${destination}")
  target_sources(xhe_manual PRIVATE ${file})
endfunction()
add_custom_target(xhe_manual ALL)
xhe_install_generated(xhe.1 "${CMAKE_INSTALL_MANDIR}/man1" manual)
xhe_install_generated(xhe "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" completion bash)
xhe_install_generated(_xhe "${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions" completion zsh)
