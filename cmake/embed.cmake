# Puts files inside a library, as the table `embedded_files` of post/resource.hpp. Each is known by its file name.
function(mastori_embed target)
  set(blocks "")
  set(entries "")
  foreach(file IN LISTS ARGN)
    get_filename_component(name ${file} NAME)
    string(MAKE_C_IDENTIFIER "mastori_${name}" symbol)
    string(APPEND blocks "asm(R\"(.pushsection .rodata\n${symbol}: .incbin \"${file}\"\n${symbol}_end: .popsection)\");\n"
                         "extern \"C\" [[gnu::visibility(\"hidden\")]] const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND entries "{\"${name}\", {${symbol}, ${symbol}_end}},\n")
  endforeach()
  set(source ${PROJECT_BINARY_DIR}/embedded_files.cpp)
  file(CONFIGURE OUTPUT ${source} CONTENT "#include \"mastori/post/resource.hpp\"\n${blocks}
std::map<std::string_view, std::string_view> mastori::post::embedded_files() { return {\n${entries}}; }\n")
  set_source_files_properties(${source} PROPERTIES OBJECT_DEPENDS "${ARGN}")
  target_sources(${target} PRIVATE ${source})
endfunction()
