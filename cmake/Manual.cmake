# Writes the manual page and shell completion, which come from the same declarations as the help, and installs them.
# They are steps of the program's own build, so that whatever builds the program leaves something to install.
function(xhe_add_manual program)
  set(here "${CMAKE_CURRENT_BINARY_DIR}")
  add_custom_command(TARGET ${program} POST_BUILD
    COMMAND ${program} manual > xhe.1
    COMMAND gzip --best --no-name --force xhe.1
    COMMAND ${program} completion bash > xhe
    COMMAND ${program} completion zsh > _xhe
    BYPRODUCTS xhe.1.gz xhe _xhe WORKING_DIRECTORY "${here}" VERBATIM)
  install(FILES "${here}/xhe.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES "${here}/xhe" DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
  install(FILES "${here}/_xhe" DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions")
endfunction()
