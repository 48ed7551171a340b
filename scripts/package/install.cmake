# What cmake --install and cpack deliver. The folders under the prefix are fixed, because the program
# finds its files by their place beside it; that is what lets the whole prefix be moved.
include(CMakePackageConfigHelpers)

set(here "${CMAKE_CURRENT_LIST_DIR}")
set(made "${PROJECT_BINARY_DIR}/package")

set_target_properties(panelsim PROPERTIES EXPORT_NAME program)
set_target_properties(panelsim_shared PROPERTIES EXPORT_NAME library)
install(TARGETS panelsim panelsim_shared EXPORT panelsim-targets
  RUNTIME DESTINATION bin LIBRARY DESTINATION lib INCLUDES DESTINATION include)
install(DIRECTORY csrc/include/ sim/systemc/include/ DESTINATION include)
install(DIRECTORY "${PROJECT_BINARY_DIR}/lib/panelsim" DESTINATION lib)

install(DIRECTORY "${PROJECT_BINARY_DIR}/share/panelsim/glue" rtl vectors waves
  sim/scenarios sim/boards sim/designs sim/primitives sim/examples DESTINATION share/panelsim)
install(DIRECTORY csrc/panels DESTINATION share/panelsim FILES_MATCHING PATTERN *.yaml)
install(DIRECTORY docs DESTINATION share/doc/panelsim)
install(FILES README.md DESTINATION share/doc/panelsim)
install(FILES LICENSE DESTINATION share/doc/panelsim RENAME copyright)

add_custom_command(OUTPUT "${made}/panelsim.1"
  COMMAND panelsim --man > "${made}/panelsim.1"
  DEPENDS panelsim
  COMMENT "Writing the manual page")
add_custom_target(manual ALL DEPENDS "${made}/panelsim.1")
install(FILES "${made}/panelsim.1" DESTINATION share/man/man1)
install(FILES "${here}/completion.sh" DESTINATION share/bash-completion/completions RENAME panelsim)

# All that is built for the rules in this file, and none of the tests. scripts/regress builds it.
add_custom_target(installable)
add_dependencies(installable panelsim panelsim_shared manual)

configure_file("${here}/panelsim.pc.in" "${made}/panelsim.pc" @ONLY)
install(FILES "${made}/panelsim.pc" DESTINATION lib/pkgconfig)
write_basic_package_version_file("${made}/panelsim-config-version.cmake"
  COMPATIBILITY AnyNewerVersion)
install(FILES "${here}/panelsim-config.cmake" "${made}/panelsim-config-version.cmake"
  DESTINATION lib/cmake/panelsim)
install(EXPORT panelsim-targets NAMESPACE panelsim:: DESTINATION lib/cmake/panelsim)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The panelsim authors" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
  "It measures every setup, hold and porch row on a simulated controller's pins,
or in a waveform file, and rebuilds the picture that the panel would show.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "verilator (>= 5.006), g++, cpp, device-tree-compiler")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gtkwave, iverilog, ghdl-mcode, ghdl")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libsystemc-dev)
include(CPack)
