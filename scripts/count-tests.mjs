// One closing line from the reports that `npm test` leaves.
import { readFileSync } from 'node:fs'
import './project.mjs'

const report = (name) => JSON.parse(readFileSync(`.cache/${name}-tests.json`, 'utf8'))
const unit = report('unit')
const browser = report('browser').stats

const passed = unit.numPassedTests + browser.expected
const failed = unit.numFailedTests + browser.unexpected
console.log(`Tests: ${passed} passed, ${failed} failed, ${unit.numPendingTests + browser.skipped} skipped`)
