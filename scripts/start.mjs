import './build.mjs'

// In this process, so that a signal meant for `npm start` reaches the server.
await import('../dist/cli.js')
