add_executable(released_caller caller.cpp)
target_link_libraries(released_caller PRIVATE mastori::cli)
target_compile_options(released_caller PRIVATE -O0)
add_test(NAME compatibility/released-headers COMMAND released_caller ${PROJECT_SOURCE_DIR}/models)
