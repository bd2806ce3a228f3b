import { untrack } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { t } from '../../../shared/messages/catalogue.ts';
import type { SmartSummary } from '../../../shared/smart/playlists.ts';
import { midnightMs, type RuleSet } from '../../../shared/smart/rules.ts';
import type { App } from '../../state/app.ts';
import { formatLength, joinFacts } from '../../text/format.ts';

/** One long timer would be late by as long as the computer slept. */
const DAY_CHECK_MS = 30_000;

function watchDay(onchange: () => void): () => void {
  let dayMs = midnightMs(Date.now());
  const timer = setInterval(() => {
    if (dayMs === midnightMs(Date.now())) return;
    dayMs = midnightMs(Date.now());
    onchange();
  }, DAY_CHECK_MS);
  return () => clearInterval(timer);
}

/** Calls `update` now, and whenever the rules may give other tracks, for as long as the component lives. */
export function followMatches(
  { main }: App,
  ruleSetOf: () => RuleSet,
  update: (ruleSet: RuleSet) => void,
): void {
  const dependOnDay = createSubscriber(watchDay);
  const inputs = $derived(JSON.stringify([main.library.revision, ruleSetOf()]));
  $effect(() => {
    dependOnDay();
    void inputs;
    untrack(() => update(ruleSetOf()));
  });
}

export const describeSummary = ({ count, seconds }: SmartSummary): string =>
  joinFacts(t('count.tracks', { count }), seconds > 0 && formatLength(seconds));

/** How many tracks match, kept current. One question is asked at a time. Create it in a component. */
export class LiveSummary {
  #value: SmartSummary | undefined = $state.raw();
  #isAsking = false;
  #waiting: RuleSet | undefined;

  constructor(app: App, ruleSetOf: () => RuleSet) {
    followMatches(app, ruleSetOf, (ruleSet) => void this.#ask(app, ruleSet));
  }

  get text(): string {
    return this.#value ? describeSummary(this.#value) : '';
  }

  async #ask({ bridge }: App, latest: RuleSet): Promise<void> {
    this.#waiting = latest;
    if (this.#isAsking) return;
    this.#isAsking = true;
    try {
      while (this.#waiting) {
        const ruleSet = this.#waiting;
        this.#waiting = undefined;
        this.#value = await bridge.call('smart.summary', { ruleSet });
      }
    } finally {
      this.#isAsking = false;
    }
  }
}
