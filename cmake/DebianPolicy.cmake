# CPack runs this on the staged files. It makes the changes that Debian's policy asks of a package, and that
# `cmake --install` has no need of.
set(usr "${CPACK_TEMPORARY_DIRECTORY}/usr")

# pkg-config files belong in the folder of their architecture, one level further down.
file(GLOB descriptions "${usr}/lib/pkgconfig/*.pc")
if(descriptions AND CPACK_XHE_ARCHITECTURE)
  foreach(description IN LISTS descriptions)
    get_filename_component(name "${description}" NAME)
    file(READ "${description}" text)
    string(REPLACE "\${pcfiledir}" "\${pcfiledir}/.." text "${text}")
    file(WRITE "${usr}/lib/${CPACK_XHE_ARCHITECTURE}/pkgconfig/${name}" "${text}")
  endforeach()
  file(REMOVE_RECURSE "${usr}/lib/pkgconfig")
endif()

# The history is in git, so the changelog only names the release.
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
set(changelog "${usr}/share/doc/xhe/changelog")
file(WRITE "${changelog}"
  "xhe (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n  * Release ${CPACK_PACKAGE_VERSION}.\n\n"
  " -- ${CPACK_PACKAGE_CONTACT}  ${now}\n")
execute_process(COMMAND gzip --best --no-name "${changelog}" COMMAND_ERROR_IS_FATAL ANY)

# Modes must not depend on the umask of whoever builds.
execute_process(COMMAND chmod -R u+w,go-w,a+rX "${usr}" COMMAND_ERROR_IS_FATAL ANY)
