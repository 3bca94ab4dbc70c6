/**
 * State that one module keeps for each view, or for each form. Only code that has the store can reach the state,
 * so it has one owner. It is made on first use, as most views never need any, and it is freed with its view.
 */
export class PerView<Owner extends object, State> {
  readonly #states = new WeakMap<Owner, State>()
  readonly #create: (owner: Owner) => State

  constructor(create: (owner: Owner) => State) {
    this.#create = create
  }

  /** The state, which is made if there is none yet. */
  of(owner: Owner): State {
    let state = this.#states.get(owner)
    if (state === undefined) this.#states.set(owner, (state = this.#create(owner)))
    return state
  }

  /** The state, if it was ever needed. */
  find(owner: Owner): State | undefined {
    return this.#states.get(owner)
  }
}
