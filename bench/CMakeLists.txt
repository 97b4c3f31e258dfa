# The programs in baselines/ are the fixed yardsticks, and are built exactly as they were given.
foreach(name backtrack literal)
  add_executable(${name} baselines/${name}.cpp)
  target_compile_options(${name} PRIVATE -w)
endforeach()
target_compile_features(literal PRIVATE cxx_std_20)
target_link_libraries(literal PRIVATE Boost::headers TBB::tbb)
add_executable(scalar_period scalar_period.cpp)

add_custom_target(benchmarks)
add_dependencies(benchmarks backtrack literal scalar_period crossjoin_program)
