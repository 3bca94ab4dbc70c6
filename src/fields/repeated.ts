import { fail } from '../diagnostics/errors.js'
import { InvalidValue, say } from '../locale/message.js'
import { repeatedMessages } from '../locale/messages/repeated.js'
import { builtIn } from '../type/built-in.js'
import { mergeOptions } from '../type/merge-options.js'
import type { OptionContext } from '../type/options.js'
import type { DataByOptions, Field, Type } from '../type/type.js'
import type { View } from '../type/view.js'
import { isBlank, same } from '../data/plain.js'
import { TextType } from './text.js'

export interface RepeatedOptions {
  /** The type of both fields. The default is `TextType`. */
  type?: Type
  /** The options of both fields. */
  options?: object
  firstOptions?: object
  secondOptions?: object
  /** The keys of the fields. The defaults are `first` and `second`. */
  firstName?: string
  secondName?: string
}

type InnerData<Data, Options> = Data extends DataByOptions ? (Data & { options: Options })['value'] : Data

export interface RepeatedData extends DataByOptions {
  value: this['options'] extends { type: Type<string, unknown, infer Data> }
    ? InnerData<Data, this['options'] extends { options: infer Options } ? Options : unknown>
    : string
}

const pairOf = (view: View, { firstName, secondName }: RepeatedOptions): View[] => [
  view.get(firstName!),
  view.get(secondName!),
]

/** A required field that is empty says so itself, and one error is enough. */
const differ = ([first, second]: View[]): boolean =>
  !same(first.data, second.data) && ![first, second].some((each) => each.options.required && isBlank(each.data))

/**
 * One value that is typed twice. Its errors show on the first field.
 * @example field(RepeatedType, { type: PasswordType, secondOptions: { label: 'Once more' } })
 */
export const RepeatedType: Type<'form' | 'repeated', RepeatedOptions, RepeatedData> = builtIn<RepeatedOptions>({
  name: 'repeated',
  options: {
    type: TextType,
    firstName: 'first',
    secondName: 'second',
    options: undefined,
    firstOptions: undefined,
    secondOptions: undefined,
  },

  normalize: ({ errorMapping, firstName, secondName }) => ({
    errorMapping: { ...errorMapping, '.': errorMapping?.['.'] === secondName ? secondName! : firstName! },
  }),

  fields(options) {
    const { type, firstName, secondName, errorBubbling, requiredMessage } = options
    if (firstName === secondName) fail('wrong-option', firstName!, 'secondName', 'different from firstName')
    const fixed = { mapped: true, required: ({ parent }: OptionContext) => parent.options.required }
    const child = (own?: object): Field => ({
      type: type!,
      options: [options.options, own, fixed].reduce(mergeOptions, { errorBubbling, requiredMessage }),
    })
    return { [firstName!]: child(options.firstOptions), [secondName!]: child(options.secondOptions) }
  },

  transformer: (options, view) => ({
    toView: (data) => ({ [options.firstName!]: data, [options.secondName!]: data }),
    toData(values: Record<string, unknown>) {
      const pair = pairOf(view, options)
      if (pair[1].dirty && differ(pair)) throw new InvalidValue(say(repeatedMessages, 'mismatch'))
      return values[options.firstName!]
    },
  }),

  text: (_, view, { firstName }) => view.get(firstName!).text,

  // A second field that was not edited is no mistake until it was left, or is itself validated.
  check(_, view, options) {
    const pair = pairOf(view, options)
    return differ(pair) && (pair[1].touched || pair[1].revealed) && say(repeatedMessages, 'mismatch')
  },
})
