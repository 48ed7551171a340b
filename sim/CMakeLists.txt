include(verilator/designs.cmake)

# The program finds what ships with it in the same folders in the build tree as once installed.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/panelsim")
foreach(folder IN ITEMS sim/scenarios sim/designs sim/primitives rtl)
  get_filename_component(name ${folder} NAME)
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${PROJECT_BINARY_DIR}/share/panelsim/${name}"
    SYMBOLIC)
endforeach()

foreach(file IN ITEMS sim/verilator/design_module.cpp sim/verilator/design_events.cpp
    sim/verilator/design_signals.cpp sim/verilator/design_twin.h sim/verilator/design_readmem.h
    sim/verilator/design_events.h sim/verilator/harness_ports.svh csrc/bench/design_abi.h)
  get_filename_component(name ${file} NAME)
  configure_file("${PROJECT_SOURCE_DIR}/${file}" "${PROJECT_BINARY_DIR}/share/panelsim/glue/${name}"
    COPYONLY)
endforeach()

file(GLOB harnesses CONFIGURE_DEPENDS designs/*_harness.sv)
foreach(harness IN LISTS harnesses)
  string(REGEX REPLACE ".*/(.*)_harness.sv" "\\1" name "${harness}")
  panelsim_add_design(${name} "${harness}" "${PROJECT_BINARY_DIR}/lib/panelsim")
  add_dependencies(panelsim design_${name})
endforeach()

# For scripts/bench.
add_executable(tokenise EXCLUDE_FROM_ALL benchmark/tokenise.c)
target_link_libraries(tokenise PRIVATE panelsim_options)

# Drivers that use the public API alone.
file(GLOB examples CONFIGURE_DEPENDS examples/*.c)
foreach(example IN LISTS examples)
  get_filename_component(name "${example}" NAME_WE)
  add_executable(${name} "${example}")
  target_link_libraries(${name} PRIVATE panelsim_shared panelsim_options)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/examples")
endforeach()

include(remote/remote.cmake)
include(icarus/icarus.cmake)
include(ghdl/ghdl.cmake)
include(systemc/systemc.cmake)
