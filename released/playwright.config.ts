import { defineConfig } from '@playwright/test'
import tests from '../playwright.config.ts'

export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: 'capture.ts',
  globalSetup: undefined,
  outputDir: '../.cache/capture',
  workers: 1,
  reporter: 'list',
})
