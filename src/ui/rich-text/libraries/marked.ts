import * as marked from 'marked';

/** The builds that bundle it keep no more (`.ci/build/lean-marked.ts`). */
type MarkedClasses = Pick<typeof marked, 'Lexer' | 'Parser' | 'Renderer' | 'Tokenizer'>;

/** A function, so that the single file can set the library up on first use (`.ci/build/single-file.ts`). */
export const getMarked = (): MarkedClasses => marked;
