// Where a manager writes a campaign's texts in other languages.
import { listed, sentenceCase } from '../../lib/format.js';
import { api, may } from '../../lib/session.js';
import { LANGUAGES } from '../../lib/speaking.js';
import { FieldError, type Values } from '../../lib/values.js';
import { Action } from '../../ui/dialog.js';
import { LongTextField, TextField } from '../../ui/fields.js';
import { Card, Facts } from '../../ui/page.js';
import { Table } from '../../ui/table.js';
import type { View } from '../../ui/types.js';
import type { Campaign } from './campaign.js';
import { CampaignFrame } from './frame.js';

type Translation = Campaign['translations'][string];

const TEXTS = ['name', 'description', 'terms'] as const;
const NAMES = new Intl.DisplayNames('en', { type: 'language' });

export const englishName = (tag: string): string => NAMES.of(tag) ?? tag;

function TagField({ initial }: { initial?: string }): View {
  return (
    <TextField
      name="language"
      label="Language"
      hint="Its tag, such as de, ar or pt-BR."
      required
      initial={initial}
      suggestions={LANGUAGES}
    />
  );
}

function readTag(values: Values): string {
  try {
    return new Intl.Locale(values.text('language')!).baseName;
  } catch {
    throw new FieldError('language', 'Type a language tag, such as de.');
  }
}

function readTranslation(values: Values, { places }: Campaign): Translation {
  const filled = (pairs: (string | null)[][]): Record<string, string> =>
    Object.fromEntries(pairs.filter(([, text]) => text)) as Record<string, string>;
  return {
    ...filled(TEXTS.map((field) => [field, values.text(field)])),
    places: filled(places.map(({ id, name }) => [name, values.text(id)])),
  };
}

/** A change replaces them all, so the others are read first. With no translation, it removes one. */
async function save(id: string, tag: string, translation?: Translation): Promise<unknown> {
  const { translations } = await api.get('/v1/campaigns/{id}', { id });
  if (translation) translations[tag] = translation;
  else delete translations[tag];
  return api.patch('/v1/campaigns/{id}', { id, body: { translations } });
}

function Write({ campaign, tag }: { campaign: Campaign; tag?: string }): View {
  const { id, name, description, terms, places, language, translations } = campaign;
  const given = tag ? translations[tag] : {};
  const original = (text: string): View => <span class="prose">{text}</span>;
  return (
    <Action
      label={tag ? 'Edit' : 'Add a language'}
      title={tag && `In ${englishName(tag)}`}
      submit="Save"
      needs="admin"
      onSubmit={async (values) => {
        const chosen = tag ?? readTag(values);
        if (!tag && (chosen === language || chosen in translations))
          throw new FieldError('language', 'The campaign has this language already.');
        await save(id, chosen, readTranslation(values, campaign));
      }}
    >
      {!tag && <TagField />}
      <TextField name="name" label="Name" hint={name} initial={given.name} />
      {description && (
        <LongTextField
          name="description"
          label="Description"
          hint={original(description)}
          initial={given.description}
        />
      )}
      {terms && (
        <LongTextField name="terms" label="Terms" hint={original(terms)} initial={given.terms} />
      )}
      {given.terms && (
        <p class="muted">If you rewrite these terms, every member must accept the terms again.</p>
      )}
      <details>
        <summary>Places</summary>
        {places.map((place) => (
          <TextField
            key={place.id}
            name={place.id}
            label={place.name}
            initial={given.places?.[place.name]}
          />
        ))}
      </details>
    </Action>
  );
}

function lackOf(campaign: Campaign, tag: string): string {
  const given = campaign.translations[tag];
  const lacking = TEXTS.filter((field) => campaign[field] && !given[field]);
  return lacking.length > 0 ? sentenceCase(listed(lacking)) : 'Nothing';
}

function Languages({ campaign }: { campaign: Campaign }): View {
  const { id, language, translations, status } = campaign;
  const mayEdit = may('admin') && status !== 'ended';
  const changeOwn = (
    <Action
      label="Change the language"
      submit="Save"
      onSubmit={async (values) =>
        api.patch('/v1/campaigns/{id}', { id, body: { language: readTag(values) } })
      }
    >
      <TagField initial={language} />
    </Action>
  );
  const steps = (tag: string): View => (
    <div class="actions">
      <Write campaign={campaign} tag={tag} />
      <Action label="Remove" danger onSubmit={() => save(id, tag)}>
        <p>Its readers get the campaign's own texts.</p>
      </Action>
    </div>
  );
  return (
    <>
      <Card
        title="Its own language"
        note="Mail to a member who has no language of her own is written in it too."
        actions={mayEdit && changeOwn}
      >
        <Facts of={{ 'Written in': englishName(language) }} />
      </Card>
      <Card
        title="Translations"
        note="What is not translated is shown as you wrote it. When the terms change, their translations are removed, since they no longer say the same."
        actions={mayEdit && <Write campaign={campaign} />}
      >
        <Table
          label="Translations"
          empty="There are none."
          rows={Object.keys(translations).map((tag) => ({ id: tag }))}
          columns={[
            ['Language', (row) => englishName(row.id)],
            ['Still to translate', (row) => lackOf(campaign, row.id)],
            mayEdit && ['Change', (row) => steps(row.id)],
          ]}
        />
      </Card>
    </>
  );
}

export function CampaignLanguages({ id }: { id: string }): View {
  return (
    <CampaignFrame id={id} tab="/languages">
      {(campaign) => <Languages campaign={campaign} />}
    </CampaignFrame>
  );
}
