/** Whether it is a file or another blob. `instanceof` would not know one that an iframe made. */
export const isBlob = (value: unknown): value is Blob =>
  /^\[object (Blob|File)]$/.test(Object.prototype.toString.call(value))
