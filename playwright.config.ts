import { defineConfig } from '@playwright/test'
import { findChromium } from './e2e/support/chromium.ts'

// Workers load this file again, and inherit the answer.
process.env.CHROMIUM_PATH = await findChromium()

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/build-first.ts',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  // More than the cores of a small machine: much of a journey is waiting for a poll or for the rate limit.
  workers: 3,
  retries: 0,
  reporter: [['list'], ['json', { outputFile: '.cache/browser-tests.json' }]],
  // These limits only catch a hang.
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    locale: 'en-US',
    timezoneId: 'UTC',
    screenshot: 'only-on-failure',
    // With no graphics card, emulating one and animating take most of the processor.
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ['--disable-gpu'] },
  },
})
