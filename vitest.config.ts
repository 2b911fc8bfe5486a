import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['src/**/*.test.{ts,tsx}'],
    // Some tests start anvil or Redis. These limits only catch a hang.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
