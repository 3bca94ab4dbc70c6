/** Whether a key belongs to an input method. Safari ends the composition before the key that ends it, which keeps its code. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229
