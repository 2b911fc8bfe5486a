import type { ComponentProps } from 'react'

interface ButtonProps extends ComponentProps<'button'> {
  look?: keyof typeof CLASSES
}

const CLASSES = {
  plain: 'button',
  accent: 'button accent',
  primary: 'button primary',
  chip: 'chip',
}

export function Button({ look = 'plain', ...button }: ButtonProps) {
  return <button type="button" className={CLASSES[look]} {...button} />
}

/** An action inside a line of text. */
export function LinkButton(button: ComponentProps<'button'>) {
  return <button type="button" className="link-button" {...button} />
}
