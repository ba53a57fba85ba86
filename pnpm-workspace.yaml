packages:
  - packages/*

# These three let a newer pnpm run the scripts without tripping over the pinned version.
pmOnFail: ignore
verifyDepsBeforeRun: false
confirmModulesPurge: false
