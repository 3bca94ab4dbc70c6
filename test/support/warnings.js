export const logged = []

/** The console's warnings and errors since the last call. Taking them says that they were expected. */
export const takeWarnings = () => logged.splice(0)
