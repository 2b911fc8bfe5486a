import * as z from 'zod'
import { NETWORKS } from '../../../market/networks.ts'
import { coreTokens, nativeToken } from '../../../market/tokens.ts'
import { defineTool, READS_LOCALLY } from '../tool.ts'

export const listNetworksTool = defineTool({
  name: 'list_networks',
  title: 'List the networks',
  description: 'Lists the networks, whether each can be traded on this server, its RPC URL and its core tokens.',
  annotations: READS_LOCALLY,
  input: z.object({}),
  output: z.object({
    networks: z.array(
      z.object({
        chain: z.string().describe('What the other tools take as `chain`'),
        chainId: z.int(),
        name: z.string(),
        tradable: z.boolean(),
        rpcUrl: z.string().optional(),
        nativeToken: z.string(),
        coreTokens: z.array(z.string()).describe('Symbols. resolve_token finds others too'),
      }),
    ),
  }),
  run: async ({ getVenue }) => ({
    networks: NETWORKS.map(({ id, slug, name }) => ({
      chain: slug,
      chainId: id,
      name,
      tradable: !!getVenue(slug).orderbookUrl,
      rpcUrl: getVenue(slug).currentRpcUrl(),
      nativeToken: nativeToken(id).symbol,
      coreTokens: coreTokens(id).map(({ symbol }) => symbol),
    })),
  }),
})
