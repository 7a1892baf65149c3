packages:
  - packages/*
  - examples/*
  - tooling
  - tooling/bench

engineStrict: true

# The tools are declared once, in tooling/, and reach every package from the root.
publicHoistPattern:
  - '@changesets/cli'
  - '@types/chai'
  - '@types/mocha'
  - '@types/node'
  - chai
  - eslint
  - expect-type
  - fast-check
  - mocha
  - prettier
  - rollup
  - sinon
  - tslib
  - tsx
  - typescript

ignoredBuiltDependencies:
  - esbuild
