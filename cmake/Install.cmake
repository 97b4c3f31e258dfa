include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/crossjoin)
write_basic_package_version_file(crossjoinConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS crossjoin EXPORT crossjoinTargets)
install(EXPORT crossjoinTargets NAMESPACE crossjoin:: DESTINATION ${package_dir})
install(FILES cmake/crossjoinConfig.cmake cmake/Dependencies.cmake
              ${PROJECT_BINARY_DIR}/crossjoinConfigVersion.cmake DESTINATION ${package_dir})
install(DIRECTORY include/ TYPE INCLUDE)
install(DIRECTORY results DESTINATION ${CMAKE_INSTALL_DATADIR}/crossjoin)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

if(CROSSJOIN_PROGRAM)
  install(TARGETS crossjoin_program)
  install(FILES ${PROJECT_BINARY_DIR}/crossjoin.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/crossjoin.bash RENAME crossjoin
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()
if(TARGET crossjoin_mpi)
  install(TARGETS crossjoin_mpi)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The crossjoin maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Enumerates de Bruijn functions level by level, checks the counts
against Fryers' formula, and builds full-period registers of large order.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Needed only to link against the library.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfmt-dev, libgmp-dev, libntl-dev, libpari-dev, libtbb-dev")
include(CPack)
