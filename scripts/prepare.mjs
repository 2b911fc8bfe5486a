// npm runs this before it packs the project, for a tarball or a git dependency, and also after an install in a
// checkout. Only packing needs a build: in a checkout every script builds what it needs.
import { realpathSync } from 'node:fs'
import { sep } from 'node:path'
import { buildIfStale, installIfStale } from './project.mjs'

const { npm_command: command, INIT_CWD: startedIn = '.' } = process.env
const isStartedHere = (realpathSync(startedIn) + sep).startsWith(process.cwd() + sep)

if (!(isStartedHere && ['ci', 'install'].includes(command))) {
  installIfStale()
  await buildIfStale()
}
