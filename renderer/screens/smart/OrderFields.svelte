<!-- @component The rule editor's sort and limit. -->
<script lang="ts">
  import { t } from '../../../shared/messages/catalogue.ts';
  import { FIELD_NAMES, infoOf, isField, LIMIT_UNITS, type RuleSet } from '../../../shared/smart/rules.ts';
  import Select from './Select.svelte';
  import ValueField from './ValueField.svelte';

  interface Props {
    sort: RuleSet['sort'];
    limitText: string;
    limitUnit: string;
    isLimitInvalid: boolean;
  }

  let {
    sort = $bindable(),
    limitText = $bindable(),
    limitUnit = $bindable(),
    isLimitInvalid,
  }: Props = $props();

  const SORTS: string[] = ['albumOrder', 'random', ...FIELD_NAMES];
  const nameOfSort = (by: string): string =>
    isField(by) ? t(`smart.field.${by}`) : t(by === 'random' ? 'smart.sort.random' : 'smart.sort.albumOrder');
</script>

<div class="order">
  <div>
    <span class="soft" aria-hidden="true">{t('smart.sort')}</span>
    <Select
      label={t('smart.sort')}
      value={sort.by}
      options={SORTS}
      nameOf={nameOfSort}
      onchoose={(by) => (sort = { ...sort, by })}
    />
    {#if isField(sort.by)}
      {@const { kind } = infoOf(sort.by)}
      <Select
        label={t('smart.direction')}
        value={sort.isDescending ? 'descending' : 'ascending'}
        options={['ascending', 'descending'] as const}
        nameOf={(direction) => t(`smart.${direction}.${kind}`)}
        onchoose={(direction) => (sort = { ...sort, isDescending: direction === 'descending' })}
      />
    {/if}
  </div>
  <div>
    <span class="soft" aria-hidden="true">{t('smart.limit')}</span>
    <span class="count">
      <ValueField
        label={t('smart.limit')}
        placeholder={t('smart.limit.none')}
        value={limitText}
        isInvalid={isLimitInvalid}
        ontype={(text) => (limitText = text)}
      />
    </span>
    <Select
      label={t('smart.limit.unit')}
      value={limitUnit}
      options={LIMIT_UNITS as readonly string[]}
      nameOf={(unit) => t(unit === 'minutes' ? 'smart.limit.minutes' : 'smart.limit.tracks')}
      onchoose={(unit) => (limitUnit = unit)}
    />
  </div>
</div>

<style>
  .order {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
    gap: var(--space-2) var(--space-4);
  }

  .order > div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .count {
    width: 80px;
  }
</style>
