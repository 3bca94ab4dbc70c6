/** Counts a page's live objects, and weighs its heap. Compiled code stands apart: it grows as V8 optimises. */
export async function census(session) {
  let text = ''
  const collect = ({ chunk }) => (text += chunk)
  session.on('HeapProfiler.addHeapSnapshotChunk', collect)
  await session.send('HeapProfiler.takeHeapSnapshot')
  session.off('HeapProfiler.addHeapSnapshotChunk', collect)

  const { nodes, snapshot } = JSON.parse(text)
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [typeAt, sizeAt] = ['type', 'self_size'].map((field) => fields.indexOf(field))
  const sums = { objects: 0, data: 0, code: 0 }
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = types[typeAt][nodes[node + typeAt]]
    if (type === 'object' || type === 'closure') sums.objects++
    sums[type === 'code' ? 'code' : 'data'] += nodes[node + sizeAt] / 1e6
  }
  return sums
}
