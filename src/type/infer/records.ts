/** An object with no keys. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type None = {}

/** The same keys as one object, which a hover shows in place of the types that made it. */
export type Flat<Value> = { [Key in keyof Value]: Value[Key] } & {}

export type At<Value, Key, Otherwise = never> = Key extends keyof Value ? Value[Key] : Otherwise

// Both hand back what they were given where they can, as the compiler caches by identity.
export type Without<Value, Key extends PropertyKey> = keyof Value & Key extends never ? Value : Omit<Value, Key>
export type Merge<Farther, Nearer> = keyof Farther extends never
  ? Nearer
  : Flat<Without<Farther, keyof Nearer> & Nearer>

export type KeysOf<Union> = Union extends unknown ? keyof Union : never

export type IfNever<Value, Then, Else> = [Value] extends [never] ? Then : Else

export type IfSame<A, B, Then, Else> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? Then : Else

export type IsUnion<Value, All = Value> = Value extends unknown ? ([All] extends [Value] ? false : true) : never

/** What a literal stands for: `5` for any number. A union was written on purpose, and stays. */
export type Widen<Value> =
  true extends IsUnion<Value>
    ? Value
    : Value extends null | undefined
      ? unknown
      : Value extends readonly []
        ? readonly unknown[]
        : WidenEach<Value>

type WidenEach<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends readonly [unknown, ...unknown[]]
        ? readonly WidenEach<Value[number]>[]
        : Value extends Record<string, unknown>
          ? { -readonly [Key in keyof Value]: Widen<Value[Key]> }
          : Value

/** `NoInfer` that leaves no trace in hovers and declarations. */
export type Settled<Value> = Value extends infer Same ? Same : never
