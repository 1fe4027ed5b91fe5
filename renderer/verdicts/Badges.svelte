<!-- Each receiver's verdict and worst margin, beside it on the sheet. A click shows where that margin was taken. -->
<script lang="ts">
  import { CHECKS, formatMargin, verdictWord, worstOf, type ReceiverResult } from '../../projects/design/verdict.ts';
  import { BADGE_HEIGHT, badgePlace } from '../figures/badge.ts';
  import type { Sheet } from '../schematic/sheet.svelte.ts';
  import { reveal, showTurn } from './reveal.ts';

  const { sheet }: { sheet: Sheet } = $props();
  const { editor } = $derived(sheet);
  const { result, faded: stale } = $derived(editor.runner);

  /** Text is laid out large and scaled down, since browsers round tiny fonts. */
  const SCALE = 1 / 20;
  const height = BADGE_HEIGHT / SCALE;
  const ICONS = {
    pass: 'M-5 0l3.5 4L5-4',
    fail: 'M-4-4l8 8M4-4l-8 8',
    unjudged: 'M-3.5-3a3.5 3.5 0 1 1 3.5 3.5v1M0 5.5v.1',
  };

  const badges = $derived(
    sheet.drawing.parts.flatMap((drawn) => {
      const { part } = drawn;
      const turns = result?.summary.turns ?? [{ driver: undefined, receivers: result?.summary.receivers ?? [] }];
      const receiver = worstOf(
        turns.flatMap(({ driver, receivers }) =>
          receivers.flatMap((each) => (each.id === part.id ? [{ ...each, driver }] : [])),
        ),
      );
      if (!receiver) return [];
      const { pass, checks, reason, driver } = receiver;
      const text = pass === null ? verdictWord(pass) : formatMargin(checks[0]);
      const cause = pass === null ? reason : `${CHECKS[checks[0].kind].title}, margin ${text}`;
      const width = 46 + 9.8 * text.length;
      const { x, y } = badgePlace(sheet.drawing, drawn, width * SCALE);
      return {
        receiver,
        text,
        look: pass === null ? ('unjudged' as const) : pass ? ('pass' as const) : ('fail' as const),
        label: `${part.id}: ${verdictWord(pass)}. ${cause}${driver ? `, with ${driver} driving` : ''}`,
        width,
        at: `${x} ${y}`,
      };
    }),
  );

  function open(receiver: ReceiverResult & { driver?: string }): void {
    const { id, pass, checks, driver } = receiver;
    if (pass !== null) return reveal(editor, receiver, checks[0], driver);
    editor.look({ panel: 'Measurements', receiver: id });
    if (driver !== result?.summary.turn) showTurn(editor, driver);
  }
</script>

{#each badges as { receiver, text, look, label, width, at } (receiver.id)}
  <g
    class={look}
    class:stale
    role="button"
    tabindex="0"
    aria-label={label}
    data-badge={receiver.id}
    transform="translate({at}) scale({SCALE})"
    onpointerdown={(event) => event.stopPropagation()}
    onclick={() => open(receiver)}
    onkeydown={({ key }) => (key === 'Enter' || key === ' ') && open(receiver)}
  >
    <title>{label}{stale ? ' (out of date)' : ''}</title>
    <rect x={-width / 2} y={-height / 2} {width} {height} rx={height / 2} />
    <path transform="translate({17 - width / 2} 0)" d={ICONS[look]} />
    <text x="9" text-anchor="middle" dominant-baseline="central">{text}</text>
  </g>
{/each}

<style>
  g {
    cursor: pointer;
    outline: none;
    color: var(--warning);
    fill: var(--warning-wash);
  }
  .pass {
    color: var(--pass);
    fill: var(--pass-wash);
  }
  .fail {
    color: var(--error);
    fill: var(--error-wash);
  }
  .stale {
    opacity: 0.4;
  }
  rect {
    stroke: currentColor;
  }
  g:is(:hover, :focus-visible) rect {
    stroke-width: 2.5;
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 2.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  text {
    font-size: 17px;
    font-weight: 600;
    fill: currentColor;
  }
</style>
