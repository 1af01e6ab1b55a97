# The programs, the library with its CMake package, the manual, and the Debian package of them all.
include(CMakePackageConfigHelpers)

# One shared library hides the heavy ones from a calling program, which then needs none of their headers.
set(archives ${layers})
list(REMOVE_ITEM archives cli)
list(TRANSFORM archives REPLACE ".+" "$<TARGET_OBJECTS:mastori_\\0>" OUTPUT_VARIABLE objects)
add_library(library SHARED $<TARGET_OBJECTS:mastori_library> ${objects})
target_link_libraries(library PRIVATE mastori_post)
target_include_directories(library INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(library INTERFACE cxx_std_20)
set_target_properties(library PROPERTIES OUTPUT_NAME mastori EXPORT_NAME mastori SOVERSION ${PROJECT_VERSION_MAJOR}
                                         VERSION ${PROJECT_VERSION})

install(TARGETS mastori)
install(TARGETS mastori-full mastori-cad DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/mastori)
install(TARGETS library EXPORT mastori)
install(FILES library/mastori.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/mastori)
install(FILES base/error.hpp base/message.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/mastori/base)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mastori)
install(EXPORT mastori NAMESPACE mastori:: FILE mastori-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(mastori-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/mastori-config-version.cmake DESTINATION ${package_folder})

install(FILES packaging/mastori.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/mastori.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME mastori)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs models DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The mastori project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Rule scantlings and finite elements for steel fishing vessels")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Open MPI reads its settings even in a run of one process. The drawings are laid out for the font.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "openmpi-bin, fonts-liberation")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS paraview)
set(CPACK_STRIP_FILES ON)
include(CPack)
