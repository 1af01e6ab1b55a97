add_compile_options(-ffunction-sections -fdata-sections) # so that a program keeps only what it calls
add_compile_options(-fno-semantic-interposition) # so that position-independent code is inlined like any other
# Designated initialisers that leave members at their defaults are our usual style.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # g++ 12 raises this inside std::string for any "text" + string (its bug 105329).
  add_compile_options(-Wno-restrict)
endif()
if(MASTORI_WARNINGS_AS_ERRORS)
  add_compile_options(-Werror)
endif()

# Most of a file's time goes on headers and their templates, so the files of a folder are compiled as one text.
function(compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    set_property(SOURCE ${source} PROPERTY UNITY_GROUP ${name})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${MASTORI_BY_FOLDER} UNITY_BUILD_MODE GROUP)
endfunction()

# One folder becomes the library mastori_<folder>, whose headers are "mastori/<folder>/<name>.hpp".
# Each folder has an include root of its own, so an include against the flow of data does not compile.
function(mastori_layer folder)
  cmake_parse_arguments(LAYER "" "" "USES;PUBLIC;PRIVATE" ${ARGN})
  set(root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${root}/mastori)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/mastori/${folder} SYMBOLIC)

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/compat/")
  add_library(mastori_${folder} STATIC ${sources})
  compile_by_folder(mastori_${folder})
  target_compile_definitions(mastori_${folder} PRIVATE MASTORI_OWN_CODE)
  target_include_directories(mastori_${folder} PUBLIC ${root})
  # The same objects make the installed shared library.
  set_target_properties(mastori_${folder} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  mastori_released_layer(${folder} ${LAYER_USES})
  list(TRANSFORM LAYER_USES PREPEND mastori_)
  target_link_libraries(mastori_${folder} PUBLIC ${LAYER_USES} ${LAYER_PUBLIC} PRIVATE ${LAYER_PRIVATE})
endfunction()
