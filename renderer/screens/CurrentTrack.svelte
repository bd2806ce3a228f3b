<!-- @component The body of Now Playing. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { t } from '../../shared/messages/catalogue.ts';
  import Cover from '../components/Cover.svelte';
  import Lines from '../components/Lines.svelte';
  import Link from '../components/Link.svelte';
  import Stars from '../components/Stars.svelte';
  import type { Tint } from '../components/tint.ts';
  import { keepFocus } from '../input/focus.ts';
  import type { App } from '../state/app.ts';
  import { showCurrentMenu } from '../state/current-track.ts';
  import { formatStream, joinFacts } from '../text/format.ts';
  import { bylineOf, folderOf, titleOf } from '../text/names.ts';
  import ImageBar from './cuesheet/ImageBar.svelte';
  import { livePlace } from './database/live.svelte.ts';
  import { goToAlbum, goToArtist, rateTrack } from './database/track-actions.ts';

  interface Props {
    app: App;
    path: string;
    /** They take the place of the details. */
    lyrics?: Snippet;
    ontint: (tint: Tint) => void;
  }

  const { app, path, lyrics, ontint }: Props = $props();

  /** A longer title is set smaller, on more lines: that of a movement has its number at the end. */
  const LONG_TITLE_LETTERS = 32;

  const { main, summaries } = $derived(app);
  const { stream, currentIndex, queueLength } = $derived(main.player);
  const tags = $derived(summaries.of(main.player.current)?.tags);
  const title = $derived(titleOf(path, tags));
  const { current } = $derived(main.player);
  const isOneOfSeveral = $derived(
    current?.part &&
      !current.part.subsong &&
      (current.part.number > 1 || current.part.endSeconds !== undefined),
  );
  const nextPath = $derived(main.player.next?.path);
  const nextTags = $derived(summaries.of(main.player.next)?.tags);
  const chapter = $derived(app.transport.chapters[app.transport.chapterIndex]);
  const place = $derived(
    t('nowPlaying.place', { place: t('count.plain', { count: currentIndex + 1 }), count: queueLength }),
  );

  const filed = untrack(() => livePlace(app, () => current));
  const track = $derived(filed.value?.track);

  $effect(() => summaries.watch(nextPath));
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="stage" class:singing={lyrics} oncontextmenu={({ x, y }) => showCurrentMenu(app, { x, y })}>
  <Cover {path} name={folderOf(path)} size="large" {ontint} />
  <div class="words">
    <p class="eyebrow one-line">{joinFacts(place, chapter?.title)}</p>
    <h1 class="display two-lines" class:long={title.length > LONG_TITLE_LETTERS}>{title}</h1>
    <p class="artist one-line">
      <Link text={bylineOf(path, tags)} onfollow={track && ((at) => goToArtist(app, track, at))} />
    </p>
    {#if lyrics}
      {@render lyrics()}
    {:else}
      <p class="album soft two-lines">
        <Link text={tags?.album ?? ''} onfollow={track && (() => goToAlbum(app, track))} />
      </p>
      <p class="soft one-line">{joinFacts(tags?.genre?.join(', '), tags?.year)}</p>
      {#if tags?.composer}
        <p class="soft one-line">{t('nowPlaying.composer', { name: tags.composer.join(', ') })}</p>
      {/if}
      {#if app.files.isInLibrary(path)}
        <div class="rating">
          {#if track}<Stars rating={track.rating} onrate={(rating) => rateTrack(app, track, rating)} />{/if}
        </div>{/if}
      <ul aria-label={t('nowPlaying.format')}>
        {#each stream ? formatStream(stream) : [] as fact (fact)}<li>{fact}</li>{/each}
      </ul>
      {#if current && isOneOfSeveral}<ImageBar {app} track={current} />{/if}
      <div class="next">
        {#if main.player.stopsAfterTrack}
          <p class="soft small">{t('nowPlaying.stopsAfter')}</p>
        {:else if nextPath}
          <button type="button" onmousedown={keepFocus} onclick={() => app.transport.next()}>
            <span class="eyebrow">{t('nowPlaying.next')}</span>
            <Cover path={nextPath} name={folderOf(nextPath)} />
            <Lines first={titleOf(nextPath, nextTags)} second={bylineOf(nextPath, nextTags)} />
          </button>
        {:else}
          <p class="soft small">{t('nowPlaying.last')}</p>
        {/if}
      </div>
    {/if}
  </div>
</div>

<style>
  .stage {
    --cover-size: min(45cqw, 62cqh, 620px);

    display: flex;
    flex: 1;
    align-items: safe center;
    justify-content: center;
    gap: clamp(var(--space-4), 5cqw, var(--space-7));
    min-height: 0;
    padding: 0 max(var(--gutter), 5cqw) 2cqh;
    overflow: hidden auto;
  }

  .words {
    flex: 0 1 460px;
  }

  .singing .words {
    display: flex;
    flex-direction: column;
    height: min(100%, max(var(--cover-size), min(62cqh, 320px)));
  }

  .singing .words > :is(p, h1) {
    flex: none;
  }

  .singing .artist {
    margin-bottom: min(var(--space-4), 2cqh);
  }

  h1 {
    margin: calc(6px - 0.25em) 0 6px;
    font-size: clamp(19px, 4.2cqw, 44px);
  }

  h1.long {
    font-size: clamp(var(--font-large), 3cqw, 30px);
    letter-spacing: -0.015em;
  }

  @container (height > 480px) {
    .stage:not(.singing) h1.long {
      -webkit-line-clamp: 5;
      line-clamp: 5;
    }
  }

  .artist {
    font-size: clamp(var(--font-body), 2.6cqw, var(--font-title));
    font-weight: var(--weight-medium);
    letter-spacing: -0.01em;
  }

  .album {
    margin-top: min(var(--space-2), 1cqh);
  }

  .rating {
    height: 30px;
    margin: min(var(--space-1), 1cqh) 0 calc(-1 * var(--space-2));
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    min-height: 21px;
    margin-top: min(var(--space-4), 3cqh);
  }

  li {
    padding: 3px 7px;
    border-radius: var(--radius-small);
    background: var(--fill);
    font-size: var(--font-tiny);
    font-weight: var(--weight-medium);
  }

  .next {
    --cover-size: 38px;

    min-height: 76px;
    margin-top: min(var(--space-5), 4cqh);
    padding-top: min(var(--space-4), 3cqh);
    border-top: 1px solid var(--line);
  }

  button {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-3);
    width: 100%;
    border-radius: var(--radius-small);
    text-align: var(--align-start);
  }

  button .eyebrow {
    width: 100%;
  }

  /* The queue shows this too, and the waveform needs the room. */
  @container (height < 480px) {
    .next {
      display: none;
    }
  }

  @container (aspect-ratio < 0.9) and (height > 820px) {
    .stage {
      --cover-size: min(84cqw, 100cqh - 570px);

      flex-direction: column;
      justify-content: safe center;
      padding-bottom: var(--space-4);
    }

    h1 {
      font-size: var(--font-display);
    }

    .words {
      flex: none;
      width: max(var(--cover-size), min(250px, 100%));
    }

    .singing .words {
      flex: 0 1 330px;
      min-height: 0;
    }
  }
</style>
