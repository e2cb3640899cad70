function tidy(words: string): string {
  return words
    .trim()
    .replace(/[.!?。]$/, '')
    .toLowerCase();
}

/** Whether what the visitor typed or said is a choice's label. Speech engines add capitals and a full stop. */
export function isSameAnswer(label: string, words: string): boolean {
  return tidy(label) === tidy(words);
}
