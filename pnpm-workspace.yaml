packages:
  - . # so that Changesets versions `mathkern` too
  - packages/*
  - tools/*
  - examples

# These ship their binaries as packages and need no install script.
ignoredBuiltDependencies:
  - esbuild
  - koffi

# npm reads the root's package.json when it installs from git, and refuses `workspace:` there.
# So the root names none of the packages, and finds them by this.
publicHoistPattern:
  - "@mathkern/*"
confirmModulesPurge: false
