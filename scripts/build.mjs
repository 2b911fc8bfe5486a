import { buildIfStale, installIfStale } from './project.mjs'

installIfStale()
await buildIfStale()
