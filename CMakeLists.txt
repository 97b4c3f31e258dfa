cmake_minimum_required(VERSION 3.22)
project(crossjoin VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "De Bruijn sequences and nonlinear feedback shift registers by cross-joins")

option(CROSSJOIN_PROGRAM "Build the crossjoin program" ${PROJECT_IS_TOP_LEVEL})
option(CROSSJOIN_MPI "Build crossjoin-mpi if MPI is found" ${PROJECT_IS_TOP_LEVEL})
option(CROSSJOIN_TESTS "Build the tests if GoogleTest is found" ${PROJECT_IS_TOP_LEVEL})
option(CROSSJOIN_BENCHMARKS "Build the baselines and benchmarks" OFF)
option(CROSSJOIN_FUZZERS "Build the libFuzzer program (needs Clang)" OFF)
option(CROSSJOIN_SANITIZE "Use the address and undefined-behaviour sanitizers" OFF)
option(CROSSJOIN_WERROR "Make warnings errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})

add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion
                    $<$<BOOL:${CROSSJOIN_WERROR}>:-Werror>)
if(CROSSJOIN_SANITIZE OR CROSSJOIN_FUZZERS)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
                      $<$<BOOL:${CROSSJOIN_FUZZERS}>:-fsanitize=fuzzer-no-link>)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/EmbedText.cmake)
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

# PARI keeps its stack pointer in thread-local storage, which makes its shared library a fifth slower.
# The static one can only go into executables, so other projects get the shared one.
find_library(CROSSJOIN_STATIC_PARI libpari.a)
if(PROJECT_IS_TOP_LEVEL AND CROSSJOIN_STATIC_PARI)
  set_target_properties(crossjoin::pari PROPERTIES IMPORTED_LOCATION ${CROSSJOIN_STATIC_PARI}
                        INTERFACE_LINK_LIBRARIES "crossjoin::gmp;${CMAKE_DL_LIBS}")
endif()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS
     engine/*.cpp enumerate/*.cpp construct/*.cpp verify/*.cpp)
add_library(crossjoin STATIC ${library_sources})
add_library(crossjoin::crossjoin ALIAS crossjoin)
set_target_properties(crossjoin PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_features(crossjoin PUBLIC cxx_std_20)
target_compile_options(crossjoin PRIVATE -fno-semantic-interposition)
# The hot loops are a few instructions long, so their counters weigh.
set_source_files_properties(enumerate/sieve/word_expander.cpp enumerate/direct/level_tallies.cpp
                            enumerate/direct/pfaffians.cpp PROPERTIES COMPILE_OPTIONS -funroll-loops)
target_include_directories(crossjoin PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
embed_text(crossjoin crossjoin::factor_table construct/factor_table.txt)

# What the project's own code needs in order to use the internal headers.
add_library(crossjoin_internal INTERFACE)
target_include_directories(crossjoin_internal INTERFACE ${PROJECT_SOURCE_DIR})
target_include_directories(crossjoin_internal SYSTEM INTERFACE ${XXHASH_INCLUDE_DIR})
target_link_libraries(crossjoin_internal INTERFACE Boost::headers nlohmann_json::nlohmann_json
                      fmt::fmt crossjoin::ntl)

target_link_libraries(crossjoin PUBLIC crossjoin::gmpxx crossjoin::gmp
                      PRIVATE $<BUILD_INTERFACE:crossjoin_internal> fmt::fmt TBB::tbb Threads::Threads
                              crossjoin::ntl crossjoin::pari)

if(CROSSJOIN_PROGRAM)
  add_subdirectory(cli)
  add_subdirectory(tools)
endif()
if(CROSSJOIN_PROGRAM AND CROSSJOIN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(CROSSJOIN_PROGRAM AND CROSSJOIN_BENCHMARKS)
  add_subdirectory(bench)
endif()
if(CROSSJOIN_FUZZERS)
  add_subdirectory(tests/fuzz)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
endif()
