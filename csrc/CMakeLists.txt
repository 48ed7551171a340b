pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET GLOBAL yaml-0.1 jansson>=2.13 libpng
  zlib liblz4 libzip expat libxxhash)
# Debian 12 has no pkg-config file for it.
find_library(FDT_LIBRARY fdt REQUIRED)

set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")

# Makes NAME.inc, which holds the files that match the patterns after the name, in their order.
function(embed_files name)
  foreach(pattern IN LISTS ARGN)
    file(GLOB matches CONFIGURE_DEPENDS "${pattern}")
    list(APPEND files ${matches})
  endforeach()
  list(REMOVE_DUPLICATES files)
  add_custom_command(OUTPUT "${generated}/${name}.inc"
    COMMAND "${CMAKE_COMMAND}" "-DFILES=${files}" "-DOUTPUT=${generated}/${name}.inc"
            -P "${CMAKE_CURRENT_SOURCE_DIR}/panels/embed.cmake"
    DEPENDS ${files} panels/embed.cmake
    COMMENT "Embedding ${name}"
    VERBATIM)
endfunction()

# Programs may rely on the places that these have in `panelsim list`.
set(first_panels afv800480 kcg062 tcg084 tm9616 wf35)
list(TRANSFORM first_panels REPLACE "(.+)" "panels/\\1.yaml")
embed_files(panels ${first_panels} panels/*.yaml)
embed_files(page_style report/html/page.css)
embed_files(vector_rtl "${PROJECT_SOURCE_DIR}/rtl/vectors/*.sv"
  "${PROJECT_SOURCE_DIR}/rtl/common/clock_forwarder.sv")

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS *.c)
file(GLOB program_sources CONFIGURE_DEPENDS cli/*.c)
list(REMOVE_ITEM library_sources ${program_sources})

add_library(panelsim_internal STATIC ${library_sources} "${generated}/panels.inc"
  "${generated}/page_style.inc" "${generated}/vector_rtl.inc")
target_include_directories(panelsim_internal PUBLIC . include PRIVATE "${generated}")
target_compile_definitions(panelsim_internal PUBLIC PANELSIM_VERSION="${PROJECT_VERSION}")
target_link_libraries(panelsim_internal
  PUBLIC panelsim_options PkgConfig::LIBRARIES ${FDT_LIBRARY} m pthread ${CMAKE_DL_LIBS})

add_executable(panelsim ${program_sources})
target_link_libraries(panelsim PRIVATE panelsim_internal)
set_target_properties(panelsim PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# The public API. Only what include/panelsim.h declares is visible.
file(GLOB api_sources CONFIGURE_DEPENDS api/*.c)
add_library(panelsim_shared SHARED ${api_sources})
target_include_directories(panelsim_shared PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(panelsim_shared PRIVATE panelsim_internal)
target_link_options(panelsim_shared PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(panelsim_shared PROPERTIES OUTPUT_NAME panelsim
  VERSION ${PROJECT_VERSION} SOVERSION 0 LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
