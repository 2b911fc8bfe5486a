import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{src,released}/**/*.test.{ts,tsx}'],
    globalSetup: 'scripts/vitest-setup.mjs',
    // The tests mostly wait on chains and servers, so there are more of them at once than cores.
    maxWorkers: '150%',
    // Importing viem afresh for every file would take longer than most of their tests.
    isolate: false,
    // Some tests start anvil or Redis. These limits only catch a hang.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
