import { followRedeploys } from './redeploy.ts'
import { loadWorkspace } from './workspace.tsx'

/** The entry of the second chunk, from which all later ones are loaded. */
export function startWorkspace(configRequest: Promise<Response>) {
  followRedeploys()
  return loadWorkspace(configRequest)
}
