import { prepareContracts } from './project.mjs'

export const setup = prepareContracts
