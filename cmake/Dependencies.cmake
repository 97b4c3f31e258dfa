# What a program that links the library needs. The installed package reads this file too.
find_package(Threads REQUIRED)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)

# For libraries that ship no CMake package.
function(crossjoin_import name header)
  if(TARGET crossjoin::${name})
    return()
  endif()
  find_path(CROSSJOIN_${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(CROSSJOIN_${name}_LIBRARY ${name} REQUIRED)
  add_library(crossjoin::${name} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(crossjoin::${name} PROPERTIES
                        IMPORTED_LOCATION ${CROSSJOIN_${name}_LIBRARY}
                        INTERFACE_INCLUDE_DIRECTORIES ${CROSSJOIN_${name}_INCLUDE_DIR})
endfunction()

crossjoin_import(gmp gmp.h)
crossjoin_import(gmpxx gmpxx.h)
crossjoin_import(ntl NTL/GF2X.h)
crossjoin_import(pari pari/pari.h)
