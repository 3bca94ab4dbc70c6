import { useRoute } from '#imports'

/** The suite is in German, by the module's option. The manual's example stays in English. */
export default () => (useRoute().path === '/' ? { locale: 'en', messages: undefined } : {})
