packages:
  - packages/*

# The published packages name each other by version, so that npm can pack them too.
linkWorkspacePackages: true

# These three let a newer pnpm run the scripts without tripping over the pinned version.
pmOnFail: ignore
verifyDepsBeforeRun: false
confirmModulesPurge: false
