// Draws docs/browser.svg from the built command on a real terminal, which needs tmux: node scripts/picture.mjs
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { openTmux } from '../test/support/tmux.mjs';
import { inRoot } from './build/paths.mjs';

const [COLUMNS, ROWS] = [108, 24];
/** What is typed, and what the screen then shows. */
const STEPS = [
  ['get-logs', 'entries'],
  ['fseries!=nginx and not status in (200, 402, 404)', /\d matches/],
  ['t14:30', '▌ 2026-03-13 14:30'],
  ['/pool', /▌.*pool ready[^%]*$/],
];
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [8.4, 19, 16];
const [BACKGROUND, FOREGROUND] = ['#16181d', '#d8dee9'];
const PALETTE = { 31: '#f26d78', 32: '#8fc77b', 33: '#e8c06c', 34: '#6cb0f0', 35: '#c98be0', 36: '#5fc0c8' };
const PLAIN_PEN = { colour: FOREGROUND, weight: 0, isInverse: false };
const EIGHTHS = '▁▂▃▄▅▆▇█';

async function captureScreen() {
  const { NO_COLOR, ...inherited } = process.env;
  const env = { ...inherited, TZ: 'UTC', GET_LOGS_NO_CONFIG: '1', NODE: process.execPath, CLI: inRoot('dist/cli.cjs') };
  const terminal = openTmux({ width: COLUMNS, height: ROWS, cwd: inRoot('fixtures/incident'), env });
  try {
    for (const [typed, shown] of STEPS) {
      terminal.enter(typed);
      for (let tries = 0; !terminal.screen().match(shown); tries++) {
        if (tries === 200) throw new Error(`The screen does not show ${shown}:\n${terminal.screen()}`);
        await sleep(50);
      }
    }
    return terminal.screen('-e', '-N');
  } finally {
    terminal.close();
  }
}

function restyle(pen, codes) {
  for (const code of codes.split(';').map(Number)) {
    if (code === 0) Object.assign(pen, PLAIN_PEN);
    else if (code === 1 || code === 2 || code === 22) pen.weight = code;
    else if (code === 7 || code === 27) pen.isInverse = code === 7;
    else if (code >= 30 && code <= 39) pen.colour = PALETTE[code] ?? FOREGROUND;
  }
}

/** Blocks are drawn as boxes, since fonts leave gaps between them. */
function drawText(text, column, row, { colour, weight, isInverse }) {
  const [x, y] = [(MARGIN + column * CELL_WIDTH).toFixed(1), MARGIN + row * CELL_HEIGHT];
  const width = (text.length * CELL_WIDTH).toFixed(1);
  const look = { 1: ' font-weight="bold"', 2: ' opacity="0.6"' }[weight] ?? '';
  const box = (height, boxWidth = width) =>
    `<rect x="${x}" y="${y + CELL_HEIGHT - height}" width="${boxWidth}" height="${height}" fill="${colour}"${look}/>`;
  if (EIGHTHS.includes(text[0])) return box(Math.round(((EIGHTHS.indexOf(text[0]) + 1) * CELL_HEIGHT) / 8));
  if (text === '▌') return box(CELL_HEIGHT, CELL_WIDTH / 2);
  const escaped = text.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);
  const letters = `<text x="${x}" y="${y + 14}" textLength="${width}" fill="${isInverse ? BACKGROUND : colour}"${look}>${escaped}</text>`;
  return (isInverse ? box(CELL_HEIGHT) : '') + (text.trim() === '' ? '' : letters);
}

function drawScreen(screen) {
  const pen = { ...PLAIN_PEN };
  const pieces = /\x1b\[([\d;]*)m|([▁-█▌])\2*|[^\x1b ▁-█▌]+(?: [^\x1b ▁-█▌]+)*| +/g;
  return screen.split('\n', ROWS).map((line, row) => {
    let [drawn, column] = ['', 0];
    for (const [text, codes] of line.matchAll(pieces)) {
      if (codes !== undefined) restyle(pen, codes);
      else [drawn, column] = [drawn + drawText(text, column, row, pen), column + text.length];
    }
    return drawn;
  });
}

const size = `width="${Math.ceil(2 * MARGIN + COLUMNS * CELL_WIDTH)}" height="${2 * MARGIN + ROWS * CELL_HEIGHT}"`;
writeFileSync(
  inRoot('docs/browser.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} shape-rendering="crispEdges" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14">
<title>The browser of get-logs in a terminal</title>
<rect ${size} rx="8" fill="${BACKGROUND}"/>
${drawScreen(await captureScreen()).join('\n')}
</svg>
`,
);
