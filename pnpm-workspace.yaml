packages:
  - packages/*
  - examples
  - bench
  - scripts/reference
verifyDepsBeforeRun: install
overrides:
  "@tickwise/scheduler": "workspace:*"
  "@tickwise/testing": "workspace:*"
# Their binaries come in packages of their own, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - bcrypt
  - esbuild
# The tools that only tests and checks need. A git install makes npm fetch all of the root's
# devDependencies, so those are just what the build needs, and pnpm adds these.
packageExtensions:
  tickwise:
    dependencies:
      "@arethetypeswrong/cli": 0.18.5
      "@jest/globals": 30.5.2
      "@react-spring/web": ^10.1.2
      "@stryker-mutator/core": 9.6.1
      "@tanstack/query-core": ^5.109.0
      "@testing-library/dom": ^10.4.2
      "@testing-library/react": ^16.3.3
      "@types/ioredis-mock": ^8.2.0
      "@types/node": ^20.19.0
      "@types/pg": ^8.23.1
      "@vitest/browser-playwright": 4.1.12
      "@vitest/runner": 4.1.12
      bcrypt: ^6.0.0
      bottleneck: ^2.19.5
      esbuild: 0.28.2
      fast-check: 4.11.1
      ioredis: ^5.8.0
      ioredis-mock: ^8.13.1
      jasmine: ^6.0.0
      jest: 30.5.2
      jsdom: ^26.1.0
      lodash: ^4.18.1
      lru-cache: ^10.4.3
      mocha: ^12.0.3
      oxfmt: 0.83.0
      oxlint: 1.98.0
      oxlint-tsgolint: 7.1.2000
      p-queue: ^8.1.0
      p-retry: ^6.2.1
      pg: ^8.23.1
      playwright: 1.66.1
      publint: 0.3.25
      react: ^19.3.1
      react-dom: ^19.3.1
      undici: ^6.29.2
      vitest: 4.1.12
      ws: ^8.23.4
      zone.js: ^0.16.3
