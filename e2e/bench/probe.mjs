// Loaded into a server under measurement. It answers each message with the process's live memory.
process.on('message', () => {
  globalThis.gc()
  process.send(process.memoryUsage())
})
process.on('disconnect', () => process.exit())
