<!-- @component A compiled plugin that Spindle has nothing in place of: which player it runs on. -->
<script lang="ts">
  import Puzzle from '@lucide/svelte/icons/puzzle';
  import type { Outcome } from '../../../shared/api.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { RockInfo } from '../../../shared/plugins.ts';
  import Button from '../../components/Button.svelte';
  import Heading from '../../components/Heading.svelte';
  import Notes from '../../components/Notes.svelte';
  import Page from '../../components/Page.svelte';
  import FactCard from '../../plugins/FactCard.svelte';
  import PluginFrame from '../../plugins/PluginFrame.svelte';
  import type { App } from '../../state/app.ts';
  import { formatSize } from '../../text/format.ts';
  import { nameOf } from '../../text/names.ts';

  const { app, path }: { app: App; path: string } = $props();

  /** The releases whose API version is known. */
  const RELEASES: Record<number, string> = { 237: '3.15', 273: '4.0' };

  let outcome: Outcome<RockInfo> | undefined = $state.raw();
  const rock = $derived(outcome && 'value' in outcome ? outcome.value : undefined);

  const playerOf = ({ players, targetId }: RockInfo): string =>
    players.join(' / ') || t('rock.unknownPlayer', { id: targetId });

  function factsOf(info: RockInfo): [string, string][] {
    const { apiVersion: version, format, sizeBytes } = info;
    const release = RELEASES[version];
    return [
      [t('rock.player'), playerOf(info)],
      [t('rock.api'), release ? t('rock.api.release', { version, release }) : String(version)],
      [t('rock.format'), t(`rock.format.${format}`)],
      [t('rock.size'), formatSize(sizeBytes)],
    ];
  }

  $effect(() => void app.bridge.call('plugins.readRock', { path }).then((answer) => (outcome = answer)));
</script>

<PluginFrame {app} {path} problem={outcome && 'problem' in outcome ? outcome.problem : undefined}>
  {#if rock}
    <Page label={t('rock.kind')}>
      {#snippet header()}
        <Heading title={nameOf(path).replace(/\.rock$/i, '')} facts={t('rock.kind')}>
          <Button
            label={t('rock.showPlugins')}
            icon={Puzzle}
            onclick={() => app.navigation.show('plugins')}
          />
        </Heading>
        <Notes>
          <p>
            {t(rock.format === 'native' ? 'rock.onlyThere' : 'rock.onlyHosted', { player: playerOf(rock) })}
          </p>
        </Notes>
      {/snippet}
      <FactCard facts={factsOf(rock)} />
    </Page>
  {/if}
</PluginFrame>
