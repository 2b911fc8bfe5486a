/** Worth about one unit of a currency, so a price is quoted in them and not of them. */
export const STABLECOINS = new Set(
  `USDC USDT DAI USDS USDE USDC.E USDT.E DAI.E USDT0 USDBC XDAI WXDAI BUSD FDUSD GHO USD1 USDG MUSD PYUSD RLUSD
  TUSD USDP GUSD LUSD FRAX FRXUSD CRVUSD SUSD USDD USD0 USDA USDM USDF USDTB USDAI AUSD DOLA MIM ALUSD OUSD EUSD BOLD
  FXUSD USR GYD AXLUSDC EURC EURE EURA EURS EURT EURCV GBPE XSGD ZCHF CADC JPYC BRZ
  USDB USDL USDO DEUSD MKUSD REUSD LISUSD MAI MIMATIC AGEUR EURI EUROC VEUR VCHF BRLA MXNB IDRX GYEN TRYB`.split(/\s+/),
)

/** ETH, BTC and their wrapped or staked forms: worth thousands of dollars each, which rules some readings out. */
export const isMajor = (symbol = '') => /^(W|ST|WST|R|CB|WE)?ETH$|^(W|CB|T)?BTC$/.test(symbol)

export const isStable = (symbol = '') => STABLECOINS.has(symbol)
