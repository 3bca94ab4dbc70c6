const event = {
  type: 'object',
  required: ['name', 'starts', 'venue', 'tickets'],
  properties: {
    name: { type: 'string', minLength: 3, examples: ['Winter meetup'] },
    starts: { type: 'string', format: 'date-time', description: 'It is submitted in UTC.' },
    about: { type: 'string', maxLength: 2000 },
    venue: {
      oneOf: [
        {
          title: 'In a room',
          required: ['kind', 'address'],
          properties: { kind: { const: 'room' }, address: { type: 'string' } },
        },
        {
          title: 'Online',
          required: ['kind', 'link'],
          properties: { kind: { const: 'online' }, link: { type: 'string', format: 'uri' } },
        },
      ],
    },
    tickets: { enum: ['free', 'paid'], default: 'free' },
    organiser: { $ref: '#/$defs/person' },
    labels: { type: 'object', additionalProperties: { type: 'string' } },
  },
  if: { properties: { tickets: { const: 'paid' } } },
  then: { required: ['price'], properties: { price: { type: 'number', exclusiveMinimum: 0 } } },
  $defs: {
    person: {
      type: 'object',
      required: ['email'],
      properties: { email: { type: 'string', format: 'email' }, deputy: { $ref: '#/$defs/person' } },
    },
  },
}

const takes = (schema: object): object => ({ requestBody: { content: { 'application/json': { schema } } } })

const library = {
  openapi: '3.0.3',
  info: { title: 'Library', version: '1' },
  paths: {
    '/books': { post: takes({ $ref: '#/components/schemas/Book' }) },
    '/loans': {
      post: takes({
        type: 'object',
        required: ['book', 'until'],
        properties: {
          book: { type: 'string', format: 'uuid' },
          until: { type: 'string', format: 'date', nullable: true, description: 'Leave it empty for no limit.' },
          remind: { type: 'boolean' },
        },
      }),
    },
  },
  components: {
    schemas: {
      Book: {
        type: 'object',
        required: ['title', 'authors'],
        properties: {
          title: { type: 'string' },
          isbn: { type: 'string', title: 'ISBN', pattern: '^\\d{13}$' },
          authors: { type: 'array', minItems: 1, items: { type: 'string' } },
          formats: { type: 'array', items: { type: 'string', enum: ['Paper', 'E-book', 'Audio'] } },
        },
      },
    },
  },
}

export const samples = {
  'A JSON Schema': JSON.stringify(event, null, 2),
  'An OpenAPI document': JSON.stringify(library, null, 2),
}
