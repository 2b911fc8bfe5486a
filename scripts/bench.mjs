import { installIfStale, runTool } from './project.mjs'

const SECTIONS = ['reader', 'endpoint', 'memory', 'load', 'typing', 'picker', 'desk']

const asked = process.argv.slice(2)
const stray = asked.find((name) => !SECTIONS.includes(name))
if (stray) {
  console.error(`There is no section "${stray}". Usage: npm run bench -- [${SECTIONS.join('] [')}]`)
  process.exit(1)
}
installIfStale()
runTool('playwright', ['test', '--config', 'e2e/bench/playwright.config.ts', ...asked.map((name) => `${name}.bench`)])
