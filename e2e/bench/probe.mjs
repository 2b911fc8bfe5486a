// Loaded into a server under measurement. It answers each message with the process's CPU time and live heap.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

process.on('message', (question) => {
  if (question === 'memory') collectGarbage()
  const { user, system } = process.cpuUsage()
  process.send({ cpuMicroseconds: user + system, ...process.memoryUsage() })
})
process.on('disconnect', () => process.exit())
