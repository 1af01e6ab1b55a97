# Compiles each po/<language>.po into the same place under the build folder as it is installed to under the prefix.
# The folder is mastori's own, since small systems and containers leave share/locale out of every package.
function(mastori_catalogues target reader)
  set(folder share/mastori/locale)
  file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/po/*.po)
  foreach(translation IN LISTS translations)
    get_filename_component(language ${translation} NAME_WE)
    set(place ${folder}/${language}/LC_MESSAGES)
    set(catalogue ${PROJECT_BINARY_DIR}/${place}/mastori.mo)
    add_custom_command(OUTPUT ${catalogue} DEPENDS ${translation}
                       COMMAND ${CMAKE_COMMAND} -E make_directory ${PROJECT_BINARY_DIR}/${place}
                       COMMAND ${MSGFMT} -o ${catalogue} ${translation})
    add_custom_target(catalogue_${language} DEPENDS ${catalogue})
    add_dependencies(${target} catalogue_${language})
    install(FILES ${catalogue} DESTINATION ${place})
  endforeach()
  set_source_files_properties(${reader} PROPERTIES COMPILE_DEFINITIONS
                              "MASTORI_LOCALE_FOLDER=\"${folder}\";MASTORI_BUILD_FOLDER=\"${PROJECT_BINARY_DIR}\"")
endfunction()
