import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['src/**/*.test.{ts,tsx}'],
    globalSetup: 'scripts/vitest-setup.mjs',
    // Some tests start anvil or Redis. These limits only catch a hang.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
