import { Role, type RoleName } from './role.ts'

/** One bit for each role. The words are fields, and not an array, so that a test is a single load. */
export class RoleSet {
  private a = 0
  private b = 0
  private c = 0
  private d = 0

  has(role: Role): boolean {
    return ((role < 64 ? (role < 32 ? this.a : this.b) : role < 96 ? this.c : this.d) & (1 << role)) !== 0
  }

  meets(other: RoleSet): boolean {
    return ((this.a & other.a) | (this.b & other.b) | (this.c & other.c) | (this.d & other.d)) !== 0
  }

  add(role: Role): void {
    const bit = 1 << role
    if (role < 32) this.a |= bit
    else if (role < 64) this.b |= bit
    else if (role < 96) this.c |= bit
    else this.d |= bit
  }

  addAll(other: RoleSet): void {
    this.a |= other.a
    this.b |= other.b
    this.c |= other.c
    this.d |= other.d
  }
}

/** The set of the roles named, with spaces between. A misspelt name fails as its module loads. */
export function roleSet(names: string): RoleSet {
  const set = new RoleSet()
  for (const name of names.match(/\S+/g) ?? []) {
    if (!(name in Role)) throw new Error(`There is no role "${name}".`)
    set.add(Role[name as RoleName])
  }
  return set
}

/** The roles of a term, each with its value: one role, put on top of those that the term had before. */
export class Roles extends RoleSet {
  constructor(
    readonly role: Role,
    readonly value = '',
    readonly earlier?: Roles,
  ) {
    super()
    this.add(role)
    if (earlier) this.addAll(earlier)
  }

  get(role: Role): string | undefined {
    if (!this.has(role)) return undefined
    return this.role === role ? this.value : this.earlier?.get(role)
  }

  /** The role that was given first. Of a quantity, that is its unit and value. */
  get first(): Roles {
    return this.earlier?.first ?? this
  }

  without(role: Role): Roles | undefined {
    const rest = this.earlier?.without(role)
    return this.role === role ? rest : new Roles(this.role, this.value, rest)
  }

  /** The same roles, with another value for the first. */
  revalued(value: string): Roles {
    return this.earlier ? new Roles(this.role, this.value, this.earlier.revalued(value)) : new Roles(this.role, value)
  }
}
