import lamp from './lamp.svg?no-inline'
import { answerLater } from './pretend-server'

export interface Product {
  id: number
  title: string
  slug: string
  country: string
  region: string
  price: number
  stock: number
  total: number
  image: string | null
}

type Changes = { [Key in keyof Product]?: Product[Key] | File | null }

const FIRST: Product = {
  id: 7,
  title: 'Desk lamp',
  slug: 'desk-lamp',
  country: 'IT',
  region: 'Tuscany',
  price: 49.5,
  stock: 20,
  total: 990,
  image: lamp,
}

// The record is kept in the tab's storage, so that a reload finds what was saved.
const read = (): Product => ({ ...FIRST, ...JSON.parse(sessionStorage.getItem('product') ?? '{}') })

function write(changes: Changes): Product {
  const { price, stock, ...rest } = { ...read(), ...changes }
  sessionStorage.setItem('product', JSON.stringify({ ...rest, price, stock, total: Number(price) * Number(stock) }))
  return read()
}

const urlOf = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result))
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(file)
  })

export const fetchProduct = (signal: AbortSignal) => answerLater(read(), signal)

/** It stores an image and gives its URL, and starts the title with a capital. */
export async function patchProduct(sent: Changes): Promise<{ saved?: Product; errors?: Record<string, string> }> {
  const changes = await answerLater({ ...sent })
  if (changes.slug === 'lamp') return { errors: { slug: 'Another product has this slug.' } }
  if (changes.image instanceof File) changes.image = await urlOf(changes.image)
  if (typeof changes.title === 'string') changes.title = changes.title.replace(/^./, (first) => first.toUpperCase())
  return { saved: write(changes) }
}

/** A change that someone else makes. */
export function sellOne() {
  write({ stock: Math.max(0, read().stock - 1) })
}
