import { buildIfStale, installIfStale, prepareContracts, runTool } from './project.mjs'

installIfStale()
await prepareContracts()
runTool('biome', ['check', '--error-on-warnings'])
runTool('tsc', [])
runTool('knip', ['--no-progress'])
runTool('vitest', ['run', '--reporter=default', '--reporter=json', '--outputFile=.cache/unit-tests.json'])
await buildIfStale()
runTool('playwright', ['test'])
