file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC panelsim_internal PkgConfig::CHECK)

# FOLDER/test_NAME.c and FOLDER/test_NAME.sh are the test FOLDER.NAME, with a dot for each slash.
function(name_test file)
  string(REGEX REPLACE "/test_(.+)\\.[a-z]+$" "/\\1" name "${file}")
  string(REPLACE "/" "." name "${name}")
  set(name "${name}" PARENT_SCOPE)
endfunction()

# Check suites.
file(GLOB_RECURSE unit_tests CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" test_*.c)
foreach(file IN LISTS unit_tests)
  name_test("${file}")
  add_executable(${name} "${file}")
  target_link_libraries(${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

# Every panel file must have its PANEL_limits in limits/, or limits.limits does not link.
file(GLOB limit_sources CONFIGURE_DEPENDS limits/*_cases.c)
file(GLOB panels CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/csrc/panels/*.yaml")
list(TRANSFORM panels REPLACE ".*/(.*)\\.yaml" "PANEL(\\1)\n")
string(JOIN "" panels ${panels})
file(CONFIGURE OUTPUT generated/panel_ids.inc CONTENT "${panels}")
target_sources(limits.limits PRIVATE ${limit_sources})
target_include_directories(limits.limits PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")

add_subdirectory(fuzz)

file(GLOB faulty_designs CONFIGURE_DEPENDS faults/fault_*.sv)
foreach(file IN LISTS faulty_designs)
  get_filename_component(name "${file}" NAME_WE)
  panelsim_add_design(${name} "${file}" "${CMAKE_CURRENT_BINARY_DIR}/faults")
endforeach()

# Scripts that use the program, or the RTL, from outside.
file(GLOB_RECURSE script_tests CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" test_*.sh)
foreach(file IN LISTS script_tests)
  name_test("${file}")
  add_test(NAME ${name} COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/${file}")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "BUILD_DIR=${PROJECT_BINARY_DIR}")
  if(name MATCHES "^(rtl|package|docs|scripts)\\.")
    set_tests_properties(${name} PROPERTIES LABELS once)
  endif()
endforeach()

# Tests labelled "once" are not run again under the sanitizers: they run none of our C, or only what
# other tests run too.
set_tests_properties(limits.limits run.export.vectors campaign.slice PROPERTIES LABELS once)

# Those labelled "slow" start first, and scripts/test --quick leaves them out.
set(slow_tests package.install rtl.routed cli.regression bench.systemc.bench bench.verilator.build
  run.golden.golden docs.commands run.dut.pins run.dut.buses properties.runs report.recorder.waves
  report.page rtl.exports limits.limits check.board.margins run.export.vectors cli.endings
  run.dut.delays run.dut.unknowns run.dut.forever run.dut.behaviour campaign.slice
  run.dut.clocks)
set_property(TEST ${slow_tests} APPEND PROPERTY LABELS slow)
set_tests_properties(${slow_tests} PROPERTIES COST 100)
set_tests_properties(package.install PROPERTIES COST 200)

if(TARGET panelsim_systemc)
  add_executable(module_cases bench/systemc/module_cases.cpp)
  # SystemC's headers are slow to optimise, and its library must see sc_main.
  target_compile_options(module_cases PRIVATE -O0 -fvisibility=default)
  target_link_options(module_cases PRIVATE ${sanitizers})
  target_link_libraries(module_cases PRIVATE panelsim_systemc systemc_options)
endif()
