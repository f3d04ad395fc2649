# A user's project: each C++ example of the manual as a program, built against xhe as installed or as fetched.
cmake_minimum_required(VERSION 3.25)
project(xhe_user LANGUAGES CXX)

if(XHE_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(xhe GIT_REPOSITORY "${XHE_GIT_URL}" GIT_TAG "${XHE_GIT_TAG}")
  FetchContent_MakeAvailable(xhe)
else()
  find_package(xhe 1.0 REQUIRED)
endif()

file(GLOB examples "${EXAMPLES}/*.cpp")
foreach(example IN LISTS examples)
  get_filename_component(name "${example}" NAME_WE)
  add_executable(${name} "${example}")
  target_compile_options(${name} PRIVATE -Wall -Wextra -Werror)
  target_link_libraries(${name} PRIVATE ${LIBRARIES})
endforeach()
