<script setup lang="ts">
import { computed } from 'vue'

const { code } = defineProps<{ code: string }>()

const KINDS = {
  comment: /\/\/ .*|\/\*\*[^]*?\*\/|<!--.*?-->/,
  key: /"(?:[^"\\\n]|\\.)*"(?=:)|(?<=<\/?)[A-Za-z]\w*|\b(?:import|from|const|export|return|async)\b/,
  string: /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|`[^`\n]*`/,
  literal: /\b(?:true|false|null)\b|-?\b\d[\d.e+-]*|#\w+/,
}
const TOKEN = new RegExp(
  `(${Object.values(KINDS)
    .map(({ source }) => source)
    .join(')|(')})`,
  'g',
)

/** Each match, and the plain text before it. */
const pieces = computed(() => {
  let end = 0
  const found = [...code.matchAll(TOKEN)].map((match) => {
    const before = code.slice(end, match.index)
    end = match.index + match[0].length
    return { before, text: match[0], kind: Object.keys(KINDS)[match.slice(1).findIndex(Boolean)] }
  })
  return [...found, { before: code.slice(end), text: '', kind: 'end' }]
})
</script>

<template>
  <code class="pg-code" dir="ltr">
    <template v-for="({ before, text, kind }, index) in pieces" :key="index"
      >{{ before }}<span :class="`pg-${kind}`">{{ text }}</span></template
    >
  </code>
</template>
