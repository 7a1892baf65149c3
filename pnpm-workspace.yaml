packages:
  - packages/*
  - examples/*
  # Next.js is too heavy to install for everyone. Its check installs it in a folder of its own.
  - '!examples/nextjs'
  - tooling
  - tooling/bench
  - tooling/clients
  - tooling/docs
  - tooling/mutation
  - tooling/servers
  - tooling/shipping
  - tooling/workerd

engineStrict: true

# A package's `prepack` rebuilds the packages that it needs, so `pnpm --recursive pack` must not run two at once.
workspaceConcurrency: 1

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
  - workerd

overrides:
  # Fastify's dependency. Later versions bring in a package that needs Node 22, which engineStrict refuses.
  light-my-request: 6.6.0
  # NestJS's dependency, for uploads, which the manual's sample has none of. Version 22 needs Node 22.
  file-type: ^21.0.0
