import { defineConfig } from '@playwright/test'
import tests from '../../playwright.config.ts'

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.bench.ts',
  globalSetup: '../support/build-first.ts',
  outputDir: '../../.cache/bench',
  workers: 1,
  reporter: './reporter.ts',
  timeout: 600_000,
})
