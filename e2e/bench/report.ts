import type { Figures } from './scenarios';

/** By scenario, then by contender. */
export type Results = Record<string, Record<string, Figures>>;

export const COLUMNS = ['Switchboard', 'Deep Chat', 'Plain DOM'] as const;

/** A figure, as `scenario.name`. */
type Path = `${string}.${string}`;

/** The most that Switchboard may show: a number, or a multiple of Deep Chat's figure or of another of its own. */
type Target = number | [factor: number, of: 'Deep Chat' | Path, name?: string];

const ROWS: [label: string, figure: Path, target?: Target][] = [
  ['kB until the launcher shows (CDN build)', 'launcher.kB', 20],
  ['kB until the first Markdown reply (CDN build)', 'firstReply.kB', 80],
  ['kB of the single file', 'singleFile.kB', 120],
  ['Start-up, ms', 'startUp.time', [1.2, 'Deep Chat']],
  ['1,000 messages at once, ms', 'burst1000.time', [0.1, 'Deep Chat']],
  ['A 20 kB answer in 2,000 pieces, ms', 'stream.time', [0.6, 'Deep Chat']],
  ['Its longest task, ms', 'stream.longestTask', 50],
  ['Longest wait of a streamed piece, ms', 'streamLag.lag', 50],
  ['One more message at 200, ms', 'burst200.message'],
  ['One more message at 1,000, ms', 'burst1000.message', [1.5, 'burst200.message', 'at 200']],
  ['One more message at 10,000, ms', 'burst10000.message', [1.5, 'burst200.message', 'at 200']],
  ['One key press at 200, ms', 'burst200.key'],
  ['One key press at 1,000, ms', 'burst1000.key', [1.5, 'burst200.key', 'at 200']],
  ['One key press at 10,000, ms', 'burst10000.key', [1.5, 'burst200.key', 'at 200']],
  ['DOM nodes at 1,000', 'burst1000.nodes'],
  ['DOM nodes at 10,000', 'burst10000.nodes', [1, 'burst1000.nodes', 'at 1,000']],
  ['Heap at 1,000, MB', 'burst1000.heap'],
  ['Heap at 10,000, MB', 'burst10000.heap', 20],
  ['Longest task restoring 2,000 messages, ms', 'restore.longestTask', 100],
  ['The same, from Oracle’s format (once), ms', 'restore.importTask', 100],
];

function show(path: Path, value: number | undefined): string {
  if (value === undefined) return '';
  // Browsers report no task shorter than this.
  if (path.endsWith('Task') && value === 0) return 'under 50';
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

/** A Markdown table of the figures that were measured. */
export function report(results: Results): string {
  function figure(path: Path, column = 'Switchboard'): number | undefined {
    const [scenario, name] = path.split('.');
    return results[scenario!]?.[column]?.[name!];
  }

  function judge(path: Path, target?: Target): string[] {
    const value = figure(path)!;
    if (target === undefined) return ['', ''];
    if (typeof target === 'number') return [`≤ ${target}`, value <= target ? 'yes' : '**no**'];
    const [factor, of, name = of] = target;
    const base = of === 'Deep Chat' ? figure(path, of) : figure(of);
    const verdict = base && `${value / base <= factor ? 'yes' : '**no**'} (${(value / base).toFixed(2)} ×)`;
    return [`≤ ${factor} × ${name}`, verdict || ''];
  }

  const rows = ROWS.filter(([, path]) => figure(path) !== undefined).map(([label, path, target]) => [
    label,
    ...COLUMNS.map((column) => show(path, figure(path, column))),
    ...judge(path, target),
  ]);
  return [['Figure', ...COLUMNS, 'Target', 'Met'], ['---', '--:', '--:', '--:', '---', '---'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
