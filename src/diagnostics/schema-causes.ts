/** Why no form can be made of a schema whose references have no end. */
export const ENDLESS = {
  loop: 'Its references lead back to themselves, with no key or entry on the way. Take one out of the loop.',
  deep: 'Its references lead through too many others. Point them at the schema that they end in.',
  large: 'Its references multiply past the limit of 10,000 schemas for one value. Take out those that repeat.',
  'contains-itself':
    'It is an object that requires itself, so no value could pass. Make that key optional or nullable.',
  'too-many-fields': 'Its required objects multiply past the limit of 100,000 views. Make some of them optional.',
}

/** What to do about something that an adapter cannot read, by the vendor that it names or the adapter that got it. */
export const REMEDIES: Record<string, string> = {
  zod:
    'This zod schema has no Standard JSON Schema, as those of zod 3 and zod/mini do not. Import z from "zod", in ' +
    'version 4.2 or later, or wrap a schema of zod/mini in z.toJSONSchema().',
  valibot:
    'This valibot schema has no Standard JSON Schema. Wrap it in toStandardJsonSchema() of @valibot/to-json-schema.',
  yup: 'This is a yup schema. Import typeFromSchema from "vue-form-blocks/yup".',
  standard:
    'Expected a schema with both "validate" and "jsonSchema" in its "~standard", as those of zod 4 and ArkType have. ' +
    'For a JSON Schema, use typeFromJsonSchema from "vue-form-blocks/json-schema".',
  json:
    'Expected a JSON Schema, as a plain object. Parse a text first. ' +
    'For zod, ArkType or valibot, use typeFromSchema from "vue-form-blocks/schema".',
  document: 'This is a whole OpenAPI document. Give the schema of one request body, and the document as { document }.',
}
