interface SegmentsProps<Value> {
  label: string
  options: (readonly [value: Value, name: string])[]
  chosen: Value
  /** Not called for the option that is already chosen. */
  onChange(value: Value): void
}

export function Segments<Value>({ label, options, chosen, onChange }: SegmentsProps<Value>) {
  return (
    <fieldset className="segments" aria-label={label}>
      {options.map(([value, name]) => (
        <button
          key={name}
          type="button"
          aria-pressed={value === chosen}
          onClick={() => value === chosen || onChange(value)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  )
}
