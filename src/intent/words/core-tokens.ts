/**
 * The symbols of `market/core-token-table.ts`, each with four digits from the middle of each of its addresses.
 * The table itself is too heavy for the page's first script. A test keeps the two in step.
 */
const LIST = `ETH:eeee:d29b WETH:0e5c:0000:3309:62ac:922e:95bd:5a15:30d1
  USDC:d19d:9d78:d68b:0b1f:e119:4c7c:af97:9327:d800:215a:a7d4:c267 USDT:2062:b0ef:7548:f068:c661:f229:cd2d:9cc4:ed39
  DAI:a98b:ecc6:d876:9735:6c4a:dd04:890d USDS:9d22 USDE:6c75:cd9a WBTC:a44f:9084:74cd:f204:9f7a:f438 CBBTC:1f5a
  WSTETH:b19b:f582:d7d4:239c:7e98:22d3 LINK:f840:5d10:ddfe:5a0d UNI:1762 AAVE:9c93:5145
  COW:520a:5613:09b7:a18b:10ac:2934 USDC.E:8883:90fe:88a3:34a4:65f8:f0bd USDT0:b996:2ead:9c85:5057 OP:0000 BNB:eeee
  WBNB:cbae USD1:c9b9 FDUSD:8dff BUSD:80ba BTCB:f263 CAKE:17ec XDAI:eeee WXDAI:e8dd EURE:d9c1 SDAI:7c26 GNO:afd8:b837
  POL:eeee WPOL:c99d USDBC:b5b1 EURC:b288:e859 CBETH:eab0 AERO:4529 XPL:eeee WXPL:0795 SUSDE:5fbf WEETH:7263:1e2e
  XAUT0:9575 ARB:e645 GMX:06ed AVAX:eeee WAVAX:f087 USDT.E:5a1e DAI.E:5015 WETH.E:db66 BTC.B:7f57 SAVAX:78bb USDG:58b8
  GHO:4f42 KBTC:26fa MUSD:f60d LINEA:cc7f`

export const CORE_MARKS = new Map(
  LIST.split(/\s+/).map((entry) => {
    const [symbol = '', ...marks] = entry.split(':')
    return [symbol, marks]
  }),
)
export const CORE_SYMBOLS = [...CORE_MARKS.keys()]

export function markOf(address: string): string {
  return address.slice(20, 24).toLowerCase()
}

/** Whether a symbol and an address disagree. This catches a slip; it is no proof that an address is genuine. */
export function contradicts(symbol: string, address: string): boolean {
  const mark = markOf(address)
  const marks = CORE_MARKS.get(symbol)
  return marks ? !marks.includes(mark) : [...CORE_MARKS.values()].some((others) => others.includes(mark))
}
