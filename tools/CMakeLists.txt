add_executable(make_manual make_manual.cpp)
target_link_libraries(make_manual PRIVATE crossjoin_cli)
set(manual_files ${PROJECT_BINARY_DIR}/crossjoin.1 ${PROJECT_BINARY_DIR}/crossjoin.bash)
add_custom_command(OUTPUT ${manual_files} COMMAND make_manual ${manual_files} DEPENDS make_manual)
add_custom_target(manual ALL DEPENDS ${manual_files})

add_executable(anneal_entry_order anneal_entry_order.cpp)
target_compile_features(anneal_entry_order PRIVATE cxx_std_20)
target_link_libraries(anneal_entry_order PRIVATE fmt::fmt)
