/** These make a dry run of an order, and are otherwise filler. */
export const DRY_RUNS = `dry run, dryrun, [/as/in/do/just] [/a] dry run [mode/only/of], [as/do/just] a dry run, simulate,
  simulation [/of/only], [run/as/just] a simulation [/of], preview [/only/of], test run, paper trade, hypothetically`

/** These make a dry run of the order before them. Before an order, they refuse it. */
export const NOT_PLACED = `[dont/do not] [/actually] [execute/submit/sign/broadcast/place],
  without [/actually] [executing/submitting/signing/broadcasting/placing], no execution`
