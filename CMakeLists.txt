cmake_minimum_required(VERSION 3.22)
project(mastori VERSION 0.1.0 LANGUAGES C CXX) # VTK's package needs C

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(MASTORI_WARNINGS_AS_ERRORS "Stop at any compiler warning" OFF)
option(MASTORI_BY_FOLDER "Compile the files of a folder as one text" ON)
option(MASTORI_TESTS "Build the tests" ON)
option(MASTORI_FUZZ "Build for libFuzzer, under ASan and UBSan; it needs clang" OFF)
option(MASTORI_SANITIZE "Build under ASan and UBSan" OFF)
if(MASTORI_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
set(FULL_SPEED -O3)
if(MASTORI_FUZZ)
  # Clang takes minutes to optimise Eigen under the sanitizers, so only the layers that read a vessel's files are optimised.
  set(FULL_SPEED "")
  add_compile_options($<$<IN_LIST:$<TARGET_PROPERTY:NAME>,mastori_base$<SEMICOLON>mastori_vessel>:-O1>)
  add_compile_options(-gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/catalogue.cmake)
include(cmake/embed.cmake)
include(cmake/layers.cmake)
include(cmake/released.cmake)

# Data flows down this list. A folder can include only the folders that it USES.
mastori_layer(base PUBLIC fmt::fmt PRIVATE OpenMP::OpenMP_CXX PkgConfig::OpenBLAS)
mastori_layer(solver USES base PRIVATE Eigen3::Eigen PkgConfig::OpenBLAS PkgConfig::SLEPc PkgConfig::PETSc MPI::MPI_C
                                       ${METIS_LIBRARY} ${CHOLMOD_LIBRARY})
target_include_directories(mastori_solver SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
mastori_layer(vessel USES base PRIVATE tomlplusplus::tomlplusplus Eigen3::Eigen PkgConfig::Zip pugixml::pugixml
                                       PkgConfig::muParser PkgConfig::Nettle ${CMAKE_DL_LIBS})
set_property(SOURCE vessel/surface/cad.cpp PROPERTY COMPILE_DEFINITIONS MASTORI_BUILD_FOLDER="${PROJECT_BINARY_DIR}"
                                                                        MASTORI_LIBEXEC="${CMAKE_INSTALL_LIBEXECDIR}/mastori")
add_executable(mastori-cad vessel/surface/cad/main.cpp)
target_link_libraries(mastori-cad PRIVATE mastori_base ${GMSH_LIBRARY})
add_dependencies(mastori_vessel mastori-cad)
mastori_layer(structure USES vessel)
mastori_layer(rules USES structure)
mastori_layer(hydro USES vessel PRIVATE Eigen3::Eigen)
target_compile_options(mastori_hydro PRIVATE ${FULL_SPEED} -fno-math-errno -fopenmp-simd -fcx-limited-range) # its few loops over triangles are all of a stability run
mastori_layer(mesh USES structure solver PRIVATE ${GMSH_LIBRARY})
mastori_layer(analysis USES rules hydro mesh)
set_property(SOURCE solver/elements/shell.cpp solver/elements/shell_stresses.cpp solver/stress.cpp solver/model.cpp analysis/strength/patches.cpp
                    analysis/strength/plating_stress.cpp PROPERTY COMPILE_OPTIONS ${FULL_SPEED} -fno-math-errno) # they run for each element in each case
mastori_layer(post USES analysis
              PRIVATE nlohmann_json::nlohmann_json Intl::Intl PkgConfig::TinyGLTF PkgConfig::Drawing pugixml::pugixml ${DEFLATE_LIBRARY}
                      PkgConfig::Nettle VTK::CommonCore VTK::CommonDataModel VTK::IOCore VTK::IOXML)
file(GLOB resources CONFIGURE_DEPENDS post/resources/*.* models/starter* models/stern-trawler24* models/girgir36* models/scalloper12*)
mastori_embed(mastori_post ${resources} ${THREE_JS} ${ORBIT_CONTROLS_JS})
mastori_catalogues(mastori_post post/text/language.cpp)
mastori_layer(cli USES post PRIVATE CLI11::CLI11)
mastori_layer(library USES post)

target_compile_definitions(mastori_post PUBLIC MASTORI_VERSION="${PROJECT_VERSION}")

add_executable(mastori-full cli/full/main.cpp)
target_link_libraries(mastori-full PRIVATE mastori_cli)

# The quick program has only the commands in cli/quick_commands.cpp. It takes our objects without their heavy libraries,
# so it does not link if one of those commands comes to need them. VTK's headers hold start-up code, so its file stays out.
set(layers cli post analysis mesh hydro rules structure vessel solver base)
set_property(SOURCE post/files/vtk_file.cpp PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
add_executable(mastori cli/main.cpp)
foreach(layer IN LISTS layers)
  target_include_directories(mastori PRIVATE ${PROJECT_BINARY_DIR}/include/${layer})
  target_sources(mastori PRIVATE $<FILTER:$<TARGET_OBJECTS:mastori_${layer}>,EXCLUDE,vtk_file>)
endforeach()
target_link_libraries(mastori PRIVATE fmt::fmt tomlplusplus::tomlplusplus OpenMP::OpenMP_CXX PkgConfig::OpenBLAS
                                      PkgConfig::Zip pugixml::pugixml PkgConfig::muParser PkgConfig::Nettle Intl::Intl)
if(MASTORI_SANITIZE)
  target_link_libraries(mastori PRIVATE PkgConfig::Drawing) # the sanitizers' tables name types even of unused code
endif()
target_link_options(mastori PRIVATE -fuse-ld=bfd -Wl,--gc-sections) # it lets unused code name what is not linked
target_compile_definitions(mastori PRIVATE MASTORI_FULL_FOLDER="../${CMAKE_INSTALL_LIBEXECDIR}/mastori")
add_dependencies(mastori mastori-full)

include(cmake/install.cmake)

if(MASTORI_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
