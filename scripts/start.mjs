import { buildIfStale, installIfStale, stopWithNpm } from './project.mjs'

stopWithNpm()
installIfStale()
await buildIfStale()
await import('../dist/cli.js')
