# The module that vvp loads to run a design for panelsim. Without Icarus, all else still builds.
find_path(ICARUS_INCLUDE vpi_user.h PATH_SUFFIXES iverilog)
if(NOT ICARUS_INCLUDE MATCHES "iverilog")
  message(STATUS "Icarus Verilog was not found, so --simulator icarus will not be available")
  unset(ICARUS_INCLUDE CACHE)
  return()
endif()

# It lives in vvp, which has no sanitizers.
add_library(icarus_bench MODULE "${CMAKE_CURRENT_LIST_DIR}/bench.c"
  "${CMAKE_CURRENT_LIST_DIR}/hierarchy.c")
target_include_directories(icarus_bench SYSTEM PRIVATE "${ICARUS_INCLUDE}")
target_include_directories(icarus_bench PRIVATE "${PROJECT_SOURCE_DIR}/csrc")
target_compile_definitions(icarus_bench PRIVATE _GNU_SOURCE)
target_compile_options(icarus_bench PRIVATE -O2 -Wall -Wextra -Wconversion -Wpedantic -Wshadow
  $<$<BOOL:${PANELSIM_WERROR}>:-Werror>)
set_target_properties(icarus_bench PROPERTIES PREFIX "" OUTPUT_NAME bench SUFFIX .vpi
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/panelsim/icarus")
add_dependencies(panelsim icarus_bench)
