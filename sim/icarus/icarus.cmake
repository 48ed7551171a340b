# The module that vvp loads to run a design for panelsim. Without Icarus, all else still builds.
find_path(ICARUS_INCLUDE vpi_user.h PATH_SUFFIXES iverilog)
if(NOT ICARUS_INCLUDE MATCHES "iverilog")
  message(STATUS "Icarus Verilog was not found, so --simulator icarus will not be available")
  unset(ICARUS_INCLUDE CACHE)
  return()
endif()

panelsim_add_vpi_module(icarus "${ICARUS_INCLUDE}" icarus/bench.c icarus/hierarchy.c)
