find_package(Catch2 REQUIRED)
include(Catch)

add_library(test_main STATIC support/main.cpp)
target_link_libraries(test_main PUBLIC Catch2::Catch2)
target_compile_options(test_main PRIVATE -O0)

add_library(test_files STATIC support/files.cpp support/hull_forms.cpp support/random_parts.cpp support/random_vessel.cpp support/surfaces.cpp
                              support/workbook.cpp)
target_link_libraries(test_files PUBLIC mastori_base PRIVATE PkgConfig::Zip)
target_include_directories(test_files PUBLIC .)
target_compile_definitions(test_files PRIVATE MASTORI_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# The verification problems serve both the tests and the table in docs/verification.md.
file(GLOB problems CONFIGURE_DEPENDS verification/*.cpp)
list(FILTER problems EXCLUDE REGEX "print_table")
add_library(verification STATIC ${problems})
compile_by_folder(verification)
target_link_libraries(verification PUBLIC mastori_solver Eigen3::Eigen)
target_include_directories(verification PUBLIC .)
add_executable(verification_table verification/print_table.cpp)
target_link_libraries(verification_table PRIVATE verification)

add_library(seaway_references STATIC seaway/references.cpp seaway/vibration_references.cpp)
target_link_libraries(seaway_references PUBLIC mastori_hydro test_files)
add_executable(seaway_table seaway/print_table.cpp)
target_link_libraries(seaway_table PRIVATE seaway_references)
add_executable(seaway_hull seaway/print_hull.cpp)
target_link_libraries(seaway_hull PRIVATE seaway_references nlohmann_json::nlohmann_json)

# One program a folder, so that each loads only the libraries that it needs.
function(folder_tests folder)
  cmake_parse_arguments(ITS SOME_LONG "" "" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  compile_by_folder(${folder}_tests)
  target_link_libraries(${folder}_tests PRIVATE mastori_${folder} test_main test_files ${ITS_UNPARSED_ARGUMENTS})
  target_compile_options(${folder}_tests PRIVATE -O0) # they compile three times sooner, and only call the libraries
  set(found_as TEST_PREFIX "${folder}/" PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED")
  if(ITS_SOME_LONG)
    catch_discover_tests(${folder}_tests TEST_SPEC "~[long]" ${found_as})
    catch_discover_tests(${folder}_tests TEST_SPEC "[long]" ${found_as} LABELS long COST 10)
  else()
    catch_discover_tests(${folder}_tests ${found_as})
  endif()
endfunction()

folder_tests(base)
folder_tests(solver SOME_LONG verification PkgConfig::PETSc MPI::MPI_C)
folder_tests(vessel SOME_LONG ${GMSH_LIBRARY})
folder_tests(structure)
folder_tests(rules)
folder_tests(hydro SOME_LONG seaway_references)
folder_tests(mesh SOME_LONG mastori_rules)
folder_tests(analysis SOME_LONG)
folder_tests(cli SOME_LONG nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus PkgConfig::TinyGLTF VTK::CommonCore VTK::CommonDataModel VTK::IOXML ${GMSH_LIBRARY})

# These drive the program itself. Debian's own Python is the one that sees Debian's Selenium.
foreach(name process language report drawings paraview docs walks compatibility)
  add_test(NAME ${name}/all COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}/test_${name}.py)
  set_tests_properties(${name}/all PROPERTIES ENVIRONMENT MASTORI=$<TARGET_FILE:mastori> COST 30)
endforeach()
add_test(NAME install/all COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/run ${PROJECT_BINARY_DIR}
                                  "$<$<BOOL:${MASTORI_SANITIZE}>:-fsanitize=address>")
set_tests_properties(process/all report/all paraview/all walks/all compatibility/all install/all PROPERTIES LABELS long COST 50)

add_subdirectory(compatibility/caller)

add_executable(write_vessel sweep/write_vessel.cpp)
target_link_libraries(write_vessel PRIVATE test_files)

add_executable(fuzz_seeds fuzz/seeds.cpp)
target_link_libraries(fuzz_seeds PRIVATE test_files ${GMSH_LIBRARY})
if(MASTORI_FUZZ)
  add_executable(fuzz_parsers)
  target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
else()
  add_library(fuzz_parsers OBJECT) # so that every build keeps it compiling
endif()
target_sources(fuzz_parsers PRIVATE fuzz/parsers.cpp)
target_link_libraries(fuzz_parsers PRIVATE mastori_post test_files)
