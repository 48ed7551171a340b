# The module NAME_bench that a simulator loads. It lives in that program, which has no sanitizers.
function(panelsim_add_vpi_module name include_folder)
  add_library(${name}_bench MODULE remote/link.c ${ARGN})
  target_include_directories(${name}_bench SYSTEM PRIVATE "${include_folder}")
  target_include_directories(${name}_bench PRIVATE "${PROJECT_SOURCE_DIR}/csrc")
  target_compile_definitions(${name}_bench PRIVATE _GNU_SOURCE)
  target_compile_options(${name}_bench PRIVATE -O2 -Wall -Wextra -Wconversion -Wpedantic -Wshadow
    $<$<BOOL:${PANELSIM_WERROR}>:-Werror>)
  set_target_properties(${name}_bench PROPERTIES PREFIX "" OUTPUT_NAME bench SUFFIX .vpi
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/panelsim/${name}")
  add_dependencies(panelsim ${name}_bench)
endfunction()
