export const CHOICES = {} as const
