cmake_minimum_required(VERSION 3.22)
project(crossjoin_example LANGUAGES CXX)

set(CROSSJOIN_GIT_URL "" CACHE STRING "Build crossjoin from this repository, if it is not installed")
set(CROSSJOIN_GIT_TAG main CACHE STRING "The branch, tag or commit to build")

if(CROSSJOIN_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(crossjoin GIT_REPOSITORY ${CROSSJOIN_GIT_URL} GIT_TAG ${CROSSJOIN_GIT_TAG})
  FetchContent_MakeAvailable(crossjoin)
else()
  find_package(crossjoin 1.0 REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE crossjoin::crossjoin)
