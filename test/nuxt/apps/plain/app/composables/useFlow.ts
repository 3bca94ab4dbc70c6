export const useFlow = (): string => "The app's own useFlow"
