add_executable(crossjoin_fuzzer fuzzer.cpp targets.cpp)
target_link_libraries(crossjoin_fuzzer PRIVATE crossjoin crossjoin_internal)
target_link_options(crossjoin_fuzzer PRIVATE -fsanitize=fuzzer)
