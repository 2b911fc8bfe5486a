import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { installIfStale, runTool } from './project.mjs'

const [name, given, ...options] = process.argv.slice(2)
const folder = given && resolve(process.env.INIT_CWD ?? '.', given)
if (!folder || !existsSync(join(folder, 'dist/cli.js'))) {
  console.error('Usage: npm run capture -- <release name> <folder in which that release is built>')
  process.exit(1)
}
installIfStale()
runTool('playwright', ['test', '--config', 'released/playwright.config.ts', ...options], {
  RELEASE_NAME: name,
  RELEASE_FOLDER: folder,
})
