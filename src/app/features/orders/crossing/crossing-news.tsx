import { useEffect } from 'react'
import { coreTokens } from '../../../../market/tokens.ts'
import { crossingText } from '../../../../messages/crossing.ts'
import { createCrossingNews } from '../../../../trading/orders/crossing-news.ts'
import { lastPlaced } from '../../../state/last-placed.ts'
import { refreshHoldings } from '../../../state/queries/query-client.ts'
import type { FollowedOrder } from '../../../state/queries/use-crossing.ts'
import { announce } from '../announce.ts'
import { formatWhereabouts, getEnds } from './describe-crossing.ts'

/** It outlives a change of network, which must neither repeat news nor lose it. */
const takeNews = createCrossingNews()

/** Tells of each step that these orders take across networks. */
export default function CrossingNews({ followed }: { followed: readonly FollowedOrder[] }) {
  useEffect(() => {
    const events = followed.flatMap(({ venue, order, crossing }) => {
      const news = crossing && takeNews(order, crossing, lastPlaced.get()?.uids.includes(order.uid))
      if (!news) return []
      const intermediate = coreTokens(venue.network.id).find(({ address }) => address === order.buyToken)
      const crossed = { venue, order, crossing, intermediate }
      const hasPaid = news === 'delivered' || news === 'refunded'
      const sentence = hasPaid ? formatWhereabouts(crossed) : crossingText('news', { ...getEnds(crossed), news })
      return { headline: crossingText('headline', { news }), sentence }
    })
    if (events.length === 0) return
    announce(events)
    void refreshHoldings()
  }, [followed])
  return null
}
