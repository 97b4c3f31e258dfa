find_package(GTest 1.11 CONFIG)
if(NOT TARGET GTest::gmock_main)
  message(STATUS "GoogleTest with GoogleMock was not found, so the tests are not built")
  return()
endif()
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp library/*.cpp program/*.cpp fuzz/targets.cpp)
if(NOT TARGET crossjoin_mpi)
  list(FILTER sources EXCLUDE REGEX "mpi_test\\.cpp$")
endif()
add_executable(crossjoin_tests ${sources})
add_dependencies(crossjoin_tests crossjoin_program)
target_link_libraries(crossjoin_tests PRIVATE crossjoin_cli GTest::gmock_main)
target_compile_definitions(crossjoin_tests PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           BINARY_DIR="${PROJECT_BINARY_DIR}")
# The work is in the library, so optimising the tests would only slow the build.
target_compile_options(crossjoin_tests PRIVATE -O0)

# Suites whose names start with Long take over a second, or cannot run under the sanitizers.
gtest_discover_tests(crossjoin_tests TEST_FILTER "-Long*" DISCOVERY_TIMEOUT 60
                     PROPERTIES LABELS quick TIMEOUT 300)
gtest_discover_tests(crossjoin_tests TEST_FILTER "Long*" DISCOVERY_TIMEOUT 60
                     PROPERTIES LABELS long TIMEOUT 900)
foreach(kernel portable avx2)
  add_test(NAME Kernel.${kernel} COMMAND crossjoin_tests --gtest_filter=Sieve.*:Direct.*:Period.*:Zech.*)
  set_tests_properties(Kernel.${kernel} PROPERTIES LABELS long ENVIRONMENT CROSSJOIN_KERNEL=${kernel}
                       SKIP_REGULAR_EXPRESSION "this processor runs only")
endforeach()
add_test(NAME Layout COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-layout ${PROJECT_SOURCE_DIR})
set_tests_properties(Layout PROPERTIES LABELS quick)
