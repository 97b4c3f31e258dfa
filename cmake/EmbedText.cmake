# Defines `std::string_view NAMESPACE::NAME()` in the target, to return the files joined together.
# Built-in data lets the program work from any directory, installed or not.
function(embed_text target function)
  set(text "")
  foreach(file IN LISTS ARGN)
    file(READ ${file} contents)
    string(APPEND text "${contents}")
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  string(REGEX MATCH "^(.*)::([a-z_]+)$" whole ${function})
  set(scope ${CMAKE_MATCH_1})
  set(name ${CMAKE_MATCH_2})
  file(CONFIGURE OUTPUT ${name}.cpp @ONLY CONTENT [[
#include <string_view>
namespace @scope@ {
std::string_view @name@() { return R"text(@text@)text"; }
}
]])
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
endfunction()
