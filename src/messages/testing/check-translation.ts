import { IntlMessageFormat } from 'intl-messageformat'

const [ARGUMENT, SELECT, PLURAL, POUND, TAG] = [1, 5, 6, 7, 8]

/** What is wrong with a translation's form. Its meaning takes a reader. */
export function checkTranslation(english: string, translation: string, language: string): string[] {
  if (!translation.trim()) return ['is empty']
  let elements: ReturnType<typeof flatten>
  try {
    elements = flatten(new IntlMessageFormat(translation, language).getAst())
  } catch (error) {
    return [`is not an ICU message: ${error.message}`]
  }
  const original = flatten(new IntlMessageFormat(english, 'en').getAst())
  const [wanted, found] = [listFeatures(original), listFeatures(elements)]
  return [
    ...wanted.filter((feature) => !found.includes(feature)).map((feature) => `lacks ${feature}`),
    ...found.filter((feature) => !wanted.includes(feature) && !/=\d/.test(feature)).map((feature) => `adds ${feature}`),
    ...elements.filter(({ type }) => type === PLURAL).flatMap((plural) => checkPlural(plural, original, language)),
  ]
}

function flatten(elements) {
  return elements.flatMap((element) => [
    element,
    ...flatten(element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value)),
  ])
}

function listFeatures(elements): string[] {
  const features = elements.flatMap(({ type, value, options }) => {
    if (type === 0 || type === POUND) return []
    if (type === ARGUMENT) return [`{${value}}`]
    if (type === TAG) return [`<${value}>`]
    if (type === SELECT) return Object.keys(options).map((key) => `the case “${key}” of {${value}}`)
    if (type !== PLURAL) return [`a format for {${value}}`]
    const exact = Object.keys(options).filter((key) => key.startsWith('='))
    const isShown = Object.values(options).some(showsCount)
    return [...(isShown ? [`{${value}}`] : []), ...exact.map((key) => `the case “${key}” of {${value}}`)]
  })
  return [...new Set(features)]
}

const showsCount = (option) => flatten(option.value).some(({ type }) => type === POUND)

function checkPlural({ value: name, options }, original, language: string): string[] {
  // Any other param may be a string, which has no plural.
  if (!original.some(({ type, value }) => type === PLURAL && value === name)) return [`makes a plural of {${name}}`]
  const rules = new Intl.PluralRules(language)
  const counts = Array.from({ length: 200 }, (_, count) => count).filter((count) => !options[`=${count}`])
  const missing = [...new Set(counts.map((count) => rules.select(count)))].filter((form) => !options[form])
  const hidesCount = rules.select(21) === 'one' && options.one && !showsCount(options.one) && showsCount(options.other)
  return [
    ...missing.map((form) => `lacks the plural form “${form}” of {${name}}`),
    ...(hidesCount ? [`needs # in “one” of {${name}}, which is also 21: “=1” is for just one`] : []),
  ]
}
