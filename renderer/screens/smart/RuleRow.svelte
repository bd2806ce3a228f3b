<!-- @component One line of the rule editor: field, test and values. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { FIELD_NAMES, FIELDS, infoOf, testsOf, valueKindsOf } from '../../../shared/smart/rules.ts';
  import IconButton from '../../components/IconButton.svelte';
  import { changed, faultOf, nameUnknownRule, ruleOf, type DraftRule } from './draft.ts';
  import Select from './Select.svelte';
  import ValueField from './ValueField.svelte';

  interface Props {
    rule: DraftRule;
    number: number;
    showsFault: boolean;
    onchange: (rule: DraftRule) => void;
    onremove: () => void;
  }

  const { rule, number, showsFault, onchange, onremove }: Props = $props();

  const RATINGS = Array.from({ length: FIELDS.rating.max + 1 }, (_, rating) => String(rating));
  const nameOfRating = (rating: string): string =>
    rating === '0' ? t('smart.rule.unrated') : t('smart.rule.stars', { count: Number(rating) / 2 });
</script>

<div class="rule" role="group" aria-label={t('smart.rule', { number })}>
  {#if 'unknownJson' in rule}
    <p>
      <span class="two-lines">{nameUnknownRule(ruleOf(rule))}</span>
      <span class="soft small">{t('smart.unknownRule.text')}</span>
    </p>
  {:else}
    {@const { field, test, texts } = rule}
    {@const { unit } = infoOf(field)}
    <Select
      label={t('smart.rule.field')}
      value={field}
      options={FIELD_NAMES}
      nameOf={(option) => t(`smart.field.${option}`)}
      onchoose={(option) => onchange(changed(rule, option, test))}
    />
    <Select
      label={t('smart.rule.test')}
      value={test}
      options={testsOf(field)}
      nameOf={(option) => t(`smart.test.${option}`)}
      onchoose={(option) => onchange(changed(rule, field, option))}
    />
    <div class="values">
      {#each valueKindsOf(field, test) as kind, at (`${kind} ${at}`)}
        {@const label = t(at === 0 ? 'smart.rule.value' : 'smart.rule.secondValue')}
        {@const set = (text: string): void => onchange({ ...rule, texts: texts.with(at, text) })}
        {#if at > 0}<span class="soft">{t('smart.rule.and')}</span>{/if}
        <div>
          {#if unit === 'halfStars'}
            <Select {label} value={texts[at]!} options={RATINGS} nameOf={nameOfRating} onchoose={set} />
          {:else}
            <ValueField
              {label}
              type={kind === 'day' ? 'date' : 'text'}
              max={kind === 'day' ? '9999-12-31' : undefined}
              placeholder={unit === 'seconds' ? t('smart.rule.lengthExample') : undefined}
              value={texts[at]}
              isInvalid={showsFault && faultOf(rule, number)?.at === at}
              ontype={set}
            />
          {/if}
        </div>
        {#if kind === 'days'}<span class="soft">{t('smart.rule.days')}</span>{/if}
      {/each}
    </div>
  {/if}
  <IconButton label={t('smart.rule.remove')} icon={Minus} onclick={onremove} />
</div>

<style>
  .rule {
    display: grid;
    grid-template-columns: minmax(0, 4fr) minmax(0, 4.5fr) minmax(0, 7fr) auto;
    align-items: center;
    gap: var(--space-2);
  }

  p {
    grid-column: span 3;
    color: var(--warning);
  }

  .values {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .values > div {
    flex: 1;
  }

  .values > span {
    flex: none;
  }
</style>
