import { CORE_TOKEN_ROWS } from '../../market/core-token-table.ts'
import { symbolKey } from '../../market/symbol-key.ts'
import { STABLECOINS } from './stablecoins.ts'

const split = (list: string) => list.trim().split(/\s+/)

/** The symbol of each core token with its address in lower case. */
export const CORE_ADDRESSES = Object.values(CORE_TOKEN_ROWS)
  .flat()
  .map(([symbol, address]) => ({ symbol: symbolKey(symbol), address: address.toLowerCase() }))
export const CORE_SYMBOLS = [...new Set(CORE_ADDRESSES.map(({ symbol }) => symbol))]

/** Symbols that are also everyday words. They name a token only where a token is expected. */
export const WORDLIKE_SYMBOLS = new Set(
  split(`LINK SAFE APE ONE NEAR COW SAND MASK MAGIC SKY CAKE BAT GALA BLUR BAND AMP HOT PEOPLE MEME TURBO PRIME WELL
  HOME MOVE SUPER RARE BEAM SPELL FLUID RENDER PIXEL PORTAL ALICE AUDIO OCEAN QUICK FOX JOE HOP BOLD USUAL SYRUP DEGEN
  VIRTUAL TRUMP PUMP DOT ATOM ROSE ZEN ELF TRIBE BADGER RAIL BONE ACE CAT AURA HUNT SKI COOKIE BANANA ANIME PLUME
  HYPER CYBER AUCTION GRAIL HIGHER TON ALT ERA BIO SIGN RED TOWNS SPOT VELO DIA RAD WOO ETC FORTH POND FARM POOL VOLT
  LEASH PORK ANDY HOPPY ROOST BYTE RUSSELL SMOL BOOP SIREN FOXY CROAK SPEC FLAY FLOCK MOXIE OATH RAM SPA APEX BELT
  BAKE ALPACA ANT REP LOOM ROOK TORN GODS SWELL NIL EDEN LYNX NILE NORMIE MFER RUNE INV ERN NEWT THETA IOTA ALGO VET
  APT LUNA JONES BARD BROCCOLI PROM DENT OM OMNI MAGA HYPE GEAR CREAM PICKLE INDEX FLOW DASH OMG REKT TIA`),
)

const OTHER_SYMBOLS = split(`BTC MATIC WMATIC STETH RETH PEPE SHIB MKR CRV LDO SOL DOGE XRP ADA LTC BCH TRX ENS COMP
  SNX GRT 1INCH SUSHI BAL YFI CVX PENDLE ENA ONDO WLD MORPHO EIGEN ETHFI RPL FXS ZRX FET INJ IMX MANA AXS FLOKI BONK
  PENGU BRETT TOSHI MOG SPX NEIRO ZORA BNKR CLANKER AIXBT KAITO VVV PAXG XAUT TBTC LBTC EBTC SOLVBTC EETH EZETH RSETH
  WRSETH METH SWETH OETH OSETH ETHX FRXETH SFRXETH WBETH SUPEROETHB STMATIC MATICX SUSDS SYRUPUSDC USDY WSOL WTAO TAO
  CBXRP CBDOGE ZEC FIL EOS XTZ ICP SEI FTM KAVA ZIL IOTX CRO OKB MNT BGB NEXO LEO GT QNT CHZ ENJ ILV YGG SLP TLM GMT
  BIGTIME GHST PYR WILD STRK ZK ZRO STG AXL ACX SYN CELR METIS TAIKO ZETA LSK LRC SKL BICO API3 UMA TRB PYTH NMR LPT
  ANKR STORJ GLM RLC AIOZ ATH ARKM JASMY XCN COTI RSR SNT REQ OGN TRAC XYO TEL CHR ACH BNT KNC DODO DYDX ETHDYDX PERP
  AEVO DRV GNS RDNT SILO EUL LQTY ALCX OHM GOHM AMPL RAI MLN DPI GTC RARI SSV PUFFER REZ KERNEL SPK RESOLV CFG MPL TRU
  DEXE WLFI MAV WCT PROVE ENSO SOLV AZTEC ZAMA MOCA VANA CGPT OLAS ELON WOJAK NPC APU BABYDOGE DOGINME KEYCAT MIGGLES
  TIBBIR MAMO AVNT KTA B3 SEAM ODOS RSC MOR XVS TWT SFP ASTER THENA EDU QI PNG YAK COQ KLIMA DIMO HEX GIV BZZ HOPR PNK
  THALES SDT ASTR GLMR NYM BTT LUNC AGIX RNDR REN CELO WIF SUI ALI TSLAX NVDAX AAPLX SPYX QQQX MSTRX COINX GOOGLX
  AMZNX TSLAON NVDAON AAPLON SPYON QQQON RENBTC UNIBTC RSWETH ANKRETH LSETH SCRVUSD SFRXUSD SUSDAI STKGHO SGHO SGNO
  OSGNO STLINK CBADA CBLTC IOST HTX WBT FTT MAVIA REVV VOXEL NAKA CTSI AGLD CVC OXT POWR ORBS PHA ARPA ADX DPX VRTX
  PREMIA FEI FPI TOKE BTRFLY KP3R WNXM MVI SWISE CPOOL GFI HFT ZKC SXT SAHARA DOLO HEMI MERL CARV PAAL KEKIUS MUBARAK
  TYBG BENJI MOCHI DRB ALEPH LISTA C98 MYX GMEE GEOD POKT AGVE HNY DXD KWENTA LYRA WOM HEGIC RBN SDEX DEXT POLS WAXP
  MOVR WRX USTC RIF UBT KROM ICHI XPR CTC PUFETH CMETH ALETH PXETH SLISBNB BNBX GGAVAX FBTC HBTC SBTC PUMPBTC WBTC.E
  LINK.E AAVE.E STKAAVE AWETH ADAI AUSDC AUSDT CDAI CUSDC CETH SFRAX SDOLA SUSDF STUSD OUSG BUIDL GLP XSUSHI CVXCRV
  VECRV SENA ESGMX WFRAX XLM HBAR XMR JUP STX BERA SCR XAI AKITA KISHU SAITAMA HOGE LADYS PEPECOIN PEPE2 BOBO FWOG
  MOODENG PNUT POPCAT FARTCOIN PONKE CHEEMS VADER AI16Z FAI REI GIZA SPECTRA ZIG RSS3 ORAI UNIBOT SONNE BEETS VELA
  UMAMI HMX ALB XAVA GGP BIFI BSW TLOS MBOX NFTX X2Y2 VRA VANRY MYRIA ZRC ELX OBOL SYND SOPH MIRA YB SAPIEN BORG KCS
  NXM SHFL RLB FXN PRISMA`)

/** Every symbol that a sentence may name, core tokens first. */
export const SYMBOLS = new Set([...CORE_SYMBOLS, ...OTHER_SYMBOLS, ...STABLECOINS, ...WORDLIKE_SYMBOLS])

export const TOKEN_NICKNAMES: Record<string, string> = {
  ETH: 'sepoliaeth, ether, ethers, ethereum, native ether, Ξ',
  WETH: 'wrapped eth, wrapped ether, wrapped ethereum',
  BTC: 'bitcoin, bitcoins, ₿',
  WBTC: 'wrapped btc, wrapped bitcoin',
  CBBTC: 'coinbase btc, coinbase bitcoin, coinbase wrapped btc, coinbase wrapped bitcoin',
  CBETH: 'coinbase eth, coinbase staked eth, coinbase wrapped staked eth',
  STETH: 'staked eth, staked ether, lido eth, lido staked eth, lido staked ether',
  WSTETH: 'wrapped steth, wrapped staked eth, wrapped staked ether',
  RETH: 'rocket pool eth',
  WBNB: 'wrapped bnb',
  WAVAX: 'wrapped avax',
  WMATIC: 'wrapped matic',
  WPOL: 'wrapped pol',
  WXDAI: 'wrapped xdai',
  WXPL: 'wrapped xpl',
  USDC: 'circles usdc, usd coin, usd coins, circle usd',
  'USDC.E': 'bridged usdc, usdce',
  USDT: 'tether, tethers, tether usd, usd tether',
  XAUT: 'tether gold',
  PAXG: 'pax gold, paxos gold',
  PYUSD: 'paypal usd',
  BUSD: 'binance usd',
  TUSD: 'trueusd, true usd',
  EURC: 'euro coin',
  SDAI: 'savings dai',
  BNB: 'binance coin',
  AVAX: 'avalanche',
  POL: 'polygon, polygon token, polygon tokens',
  ARB: 'arbitrum, arbitrum token, arbitrum tokens',
  OP: 'optimism, optimism token, optimism tokens',
  GNO: 'gnosis',
  SOL: 'solana',
  LINK: 'chainlink, chain link',
  UNI: 'uniswap',
  MKR: 'maker, makerdao',
  CRV: 'curve, curve dao',
  CVX: 'convex, convex finance',
  COMP: 'compound',
  LDO: 'lido, lido dao',
  RPL: 'rocket pool',
  SNX: 'synthetix',
  BAL: 'balancer',
  YFI: 'yearn, yearn finance',
  SUSHI: 'sushiswap',
  CAKE: 'pancakeswap',
  AERO: 'aerodrome, aerodrome finance',
  VELO: 'velodrome',
  GRT: 'the graph',
  APE: 'apecoin, ape coin',
  SHIB: 'shiba, shiba inu',
  DOGE: 'dogecoin',
  FLOKI: 'floki inu',
  PENGU: 'pudgy penguins',
  MANA: 'decentraland',
  SAND: 'the sandbox',
  AXS: 'axie, axie infinity',
  BAT: 'basic attention token',
  WLD: 'worldcoin',
  ENA: 'ethena',
  EIGEN: 'eigenlayer',
  ZRO: 'layerzero',
  STG: 'stargate',
  IMX: 'immutable',
  INJ: 'injective',
  LPT: 'livepeer',
  LRC: 'loopring',
  GTC: 'gitcoin',
  VIRTUAL: 'virtuals, virtuals protocol',
  XRP: 'ripple',
  ADA: 'cardano',
  DOT: 'polkadot',
  LTC: 'litecoin',
  BCH: 'bitcoin cash',
  ETC: 'ethereum classic',
  FIL: 'filecoin',
  ZEC: 'zcash',
  WELL: 'moonwell',
  MORPHO: 'morpho token',
  PENDLE: 'pendle finance',
  ONDO: 'ondo finance',
  ETHFI: 'etherfi, ether fi',
  WEETH: 'wrapped eeth',
  EZETH: 'renzo eth, renzo restaked eth',
  REZ: 'renzo',
  FXS: 'frax share, frax shares',
  USDE: 'ethena usde, ethena usd',
  SUSDE: 'staked usde',
  RLUSD: 'ripple usd',
  LQTY: 'liquity',
  CRVUSD: 'curve usd',
  WSOL: 'wrapped sol, wrapped solana',
  TAO: 'bittensor',
  FET: 'fetch ai, fetchai',
  ENS: 'ethereum name service',
  ENJ: 'enjin, enjin coin',
  CHZ: 'chiliz',
  ILV: 'illuvium',
  AXL: 'axelar',
  RDNT: 'radiant capital',
  OHM: 'olympus, olympus dao',
  BABYDOGE: 'baby doge, baby doge coin',
  WIF: 'dogwifhat',
  SPX: 'spx6900',
  MOG: 'mog coin',
  BRETT: 'based brett',
  TON: 'toncoin',
  TIA: 'celestia',
}
