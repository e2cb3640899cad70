/** `npm run bench`. docs/performance.md explains the method. */
import { writeFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { findChromium } from '../../.ci/chromium';
import {
  DEEP_CHAT,
  DEEP_CHAT_VERSION,
  PLAIN_DOM,
  SWITCHBOARD,
  SWITCHBOARD_CDN,
  type Contender,
} from './contenders';
import { COLUMNS, report, type Results } from './report';
import { burst, firstReply, launcher, restore, startUp, stream, streamLag } from './scenarios';
import type { Figures, Scenario } from './scenarios';
import { Visit } from './visit';

const ALL = [SWITCHBOARD, DEEP_CHAT, PLAIN_DOM];

/** Each scenario, who takes part (in the order of the columns), and on how many fresh pages. */
const PLAN: Record<string, [Scenario, Contender[], runs: number]> = {
  launcher: [launcher, [SWITCHBOARD_CDN], 1],
  firstReply: [firstReply, [SWITCHBOARD_CDN, DEEP_CHAT, PLAIN_DOM], 1],
  singleFile: [firstReply, [SWITCHBOARD, DEEP_CHAT], 1],
  startUp: [startUp, ALL, 5],
  burst200: [burst(200), ALL, 1],
  burst1000: [burst(1000), ALL, 3],
  burst10000: [burst(10_000), [SWITCHBOARD], 1],
  stream: [stream, ALL, 5],
  streamLag: [streamLag, [SWITCHBOARD], 1],
  restore: [restore, [SWITCHBOARD], 3],
};

const { values: options, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string' }, alone: { type: 'boolean' }, profile: { type: 'string' } },
});

if (chosen.some((name) => !(name in PLAN)) || !(Number(options.runs ?? 1) >= 1)) {
  console.error(
    `Usage: npm run bench -- [--runs N] [--alone] [--profile FOLDER] [${Object.keys(PLAN).join('] [')}]`,
  );
  process.exit(2);
}

const browser = await chromium.launch({
  executablePath: findChromium(),
  // Deep Chat asks for a web font. No name resolves, so nothing leaves the machine.
  args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});

async function measure(name: string, scenario: Scenario, contender: Contender): Promise<Figures> {
  const visit = await Visit.prepare(browser, contender);
  try {
    if (!options.profile) return await scenario(visit);
    await visit.devtools.send('Profiler.enable');
    await visit.devtools.send('Profiler.start');
    const figures = await scenario(visit);
    const { profile } = await visit.devtools.send('Profiler.stop');
    writeFileSync(join(options.profile, `${name}-${contender.id}.cpuprofile`), JSON.stringify(profile));
    return figures;
  } finally {
    await visit.close();
  }
}

function medians(runs: Figures[]): Figures {
  const median = (name: string) => runs.map((run) => run[name]!).sort((a, b) => a - b)[runs.length >> 1]!;
  return Object.fromEntries(Object.keys(runs[0]!).map((name) => [name, median(name)]));
}

const results: Results = {};
try {
  for (const name of chosen.length ? chosen : Object.keys(PLAN)) {
    const [scenario, everyone, usualRuns] = PLAN[name]!;
    const contenders = options.alone ? everyone.slice(0, 1) : everyone;
    const runs = contenders.map((): Figures[] => []);
    console.error(`Measuring ${name}`);
    // In turns, so that a busy spell on the machine hits everyone alike.
    for (let run = 0; run < Number(options.runs ?? usualRuns); run++) {
      for (const [index, contender] of contenders.entries())
        runs[index]!.push(await measure(name, scenario, contender));
    }
    results[name] = Object.fromEntries(runs.map((figures, index) => [COLUMNS[index], medians(figures)]));
  }
} finally {
  console.log(report(results));
  console.log(
    `\nChromium ${browser.version()}, Deep Chat ${DEEP_CHAT_VERSION}, ${cpus().length} cores of ${cpus()[0]?.model}, ` +
      `load average ${loadavg()[1]?.toFixed(1)}.`,
  );
  await browser.close();
}
