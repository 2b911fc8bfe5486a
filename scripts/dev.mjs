import { installIfStale, prepareContracts, stopWithNpm } from './project.mjs'

const SERVER_PATHS = /^\/(api\/|sandbox\/|(health|mcp|config\.json|openapi\.(json|yaml))($|\?))/

stopWithNpm()
installIfStale()
await prepareContracts()
const { createServer, runnerImport } = await import('vite')
const { getRequestListener } = await import('@hono/node-server')

const { module: commandLine } = await runnerImport('./src/command-line.ts')
const { module: listening } = await runnerImport('./src/server/listen.ts')

/** Gives what `create` makes of a source file, and makes it anew once that file or its imports have changed. */
function reloading(path, create) {
  let made = { inputs: [] }
  return {
    async get(vite, dependency) {
      const inputs = [await vite.ssrLoadModule(path), dependency]
      if (inputs.some((input, index) => input !== made.inputs[index])) {
        made = { inputs, instance: this.close().then(() => create(...inputs)) }
      }
      return made.instance
    },
    close: async () => (await made.instance?.catch(() => undefined))?.close(),
  }
}

async function serve(flags) {
  const settings = commandLine.getSettings(flags)
  if (!flags.live) listening.requireLoopback(settings.HOST)
  // Apart, so that an edit to the reader or the API keeps the practice balances and orders.
  const sandbox = reloading('/src/sandbox/sandbox.ts', (module) => module.createSandbox())
  const server = reloading('/src/server/server.ts', (module, app) => module.createServer({ settings, sandbox: app }))
  const currentApp = async (vite) =>
    (await server.get(vite, flags.live ? undefined : (await sandbox.get(vite)).app)).app

  const backend = {
    name: 'plainswap-server',
    configureServer(vite) {
      const listener = getRequestListener(async (request, env) => (await currentApp(vite)).fetch(request, env), {
        errorHandler: console.error,
      })
      vite.middlewares.use((request, response, next) =>
        SERVER_PATHS.test(request.url) ? listener(request, response) : next(),
      )
    },
    closeBundle: () => Promise.all([server.close(), sandbox.close()]),
  }
  const vite = await createServer({
    plugins: [backend],
    server: { host: settings.HOST, port: settings.PORT, strictPort: true, cors: false },
  })
  for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => vite.close().then(() => process.exit(0)))
  await currentApp(vite)
  await vite.listen()
  vite.printUrls()
}

try {
  const flags = commandLine.parseFlags(process.argv.slice(2))
  if (flags.help) console.log(commandLine.USAGE)
  else await serve(flags)
} catch (error) {
  console.error(`plainswap: ${error.message}`)
  process.exit(1)
}
