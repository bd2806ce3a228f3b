<!-- @component "Reopen as", for the top bar of a viewer of any text file. -->
<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import { t } from '../../shared/messages/catalogue.ts';
  import { TEXT_ENCODINGS, type TextEncoding } from '../../shared/text-encoding.ts';
  import type { App } from '../state/app.ts';
  import type { MenuItem } from '../state/overlays.svelte.ts';
  import IconButton from './IconButton.svelte';

  interface Props {
    app: App;
    path: string;
    /** What the file was read as. */
    encoding?: TextEncoding;
    /** The viewer should read the file again. */
    onchange: () => unknown;
  }

  const { app, path, encoding, onchange }: Props = $props();

  const nameOf = (each: TextEncoding): string => t(`codePage.${each}`);

  async function reopenAs(choice: TextEncoding | undefined): Promise<void> {
    await app.bridge.call('text.reopenAs', { path, encoding: choice });
    onchange();
  }

  async function showMenu(button: Element): Promise<void> {
    const chosen = await app.bridge.call('text.chosenEncoding', { path });
    const detect = encoding && !chosen ? t('text.detected', { name: nameOf(encoding) }) : t('codePage.auto');
    const choices = TEXT_ENCODINGS.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)));
    const items = [undefined, ...choices].map((choice, at): MenuItem => ({
      label: choice ? nameOf(choice) : detect,
      isChecked: choice === chosen,
      startsGroup: at === 1,
      run: () => reopenAs(choice),
    }));
    app.overlays.showMenuBelow(button, t('text.reopenAs'), items);
  }
</script>

<IconButton
  label={t('text.reopenAs')}
  icon={Languages}
  aria-haspopup="menu"
  onclick={(event) => showMenu(event.currentTarget)}
/>
