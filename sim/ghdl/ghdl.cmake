# What GHDL loads to run a design for panelsim. Without GHDL, all else still builds.
find_program(GHDL ghdl)
if(GHDL)
  execute_process(COMMAND "${GHDL}" --version OUTPUT_VARIABLE ghdl_version)
endif()
if(NOT ghdl_version MATCHES "mcode")
  message(STATUS "GHDL with its mcode back end was not found, so sim will not take VHDL")
  unset(GHDL CACHE)
  return()
endif()

execute_process(COMMAND "${GHDL}" --vpi-include-dir OUTPUT_VARIABLE ghdl_include
  OUTPUT_STRIP_TRAILING_WHITESPACE)
execute_process(COMMAND "${GHDL}" --vpi-library-dir OUTPUT_VARIABLE ghdl_library
  OUTPUT_STRIP_TRAILING_WHITESPACE)
panelsim_add_vpi_module(ghdl "${ghdl_include}" ghdl/bench.c)
target_link_directories(ghdl_bench PRIVATE "${ghdl_library}")
target_link_libraries(ghdl_bench PRIVATE ghdlvpi)

foreach(file IN ITEMS support.vhd primitives.vhd)
  configure_file(ghdl/${file} "${PROJECT_BINARY_DIR}/lib/panelsim/ghdl/${file}" COPYONLY)
endforeach()
