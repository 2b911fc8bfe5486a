import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { transformWithOxc } from 'vite'
import { expect, test } from 'vitest'
import { startAnvil } from './anvil.ts'

const isListening = (url) =>
  fetch(url).then(
    () => true,
    () => false,
  )

test('stop ends anvil', async () => {
  const anvil = await startAnvil(1, 1n)
  expect(await isListening(anvil.url)).toBe(true)
  await anvil.stop()
  expect(await isListening(anvil.url)).toBe(false)
})

test('anvil does not outlive a parent that is killed outright', async () => {
  const path = fileURLToPath(new URL('anvil.ts', import.meta.url))
  const { code } = await transformWithOxc(readFileSync(path, 'utf8'), path)
  const script = `${code}\nconsole.log((await startAnvil(1, 1n)).url)`
  const parent = spawn(process.execPath, ['--input-type=module', '--eval', script], { cwd: dirname(path) })
  const url = String(await once(parent.stdout, 'data')).trim()
  const wasListening = await isListening(url)
  parent.kill('SIGKILL')
  expect(wasListening).toBe(true)
  await expect.poll(() => isListening(url), { timeout: 10_000 }).toBe(false)
})
