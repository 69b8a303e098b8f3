// Where a resident stands in a campaign: what it needs from her, her next plan, her pay and its results.
import type { Schemas } from '../../../client/index.js';
import { serverNowMs } from '../../lib/clock.js';
import { dates, duration, money } from '../../lib/format.js';
import { t } from '../../lib/language.js';
import { useLoad } from '../../lib/load.js';
import { api } from '../../lib/session.js';
import { titleOf } from '../../lib/translated.js';
import { periodsText } from '../../lib/weekly.js';
import { Form } from '../../ui/form.js';
import { Notice, Stat, Stats } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { changeAnswers, comeBack, hasJoined, lacksPrice, type Member } from './membership.js';

export interface StandingProps {
  campaign: Schemas['ListedCampaign'];
  member?: Member;
}

function Call({ campaign, member }: StandingProps): View {
  const { id, status } = campaign;
  const ask = (tone: 'info' | 'warn', text: string, action: View): View => (
    <Notice tone={tone}>
      <span>{text}</span>
      {action}
    </Notice>
  );
  const toJoin = (text: string): View => (
    <a class="button primary" href={`/campaigns/${id}/join`}>
      {text}
    </a>
  );
  if (status === 'ended') return <Notice>{t('This campaign has ended.')}</Notice>;
  if (member?.state === 'left')
    return ask('info', t('You have left this campaign.'), toJoin(t('Join again')));
  if (!member || !hasJoined(member))
    return ask('info', t('You are invited to take part.'), toJoin(t('Read more, and join')));
  if (member.state === 'silent')
    return ask(
      'warn',
      t('You get no new plans until you say that you are still in.'),
      <Form submit={t('I am still in')} onSubmit={() => comeBack(id)} />,
    );
  if (member.needsConsent)
    return ask(
      'warn',
      t('The terms have changed. You get no new plans until you accept them.'),
      toJoin(t('Read the terms')),
    );
  if (lacksPrice(campaign, member))
    return ask(
      'warn',
      t('You get no new plans until you say what you ask for an hour.'),
      toJoin(t('Change your answers')),
    );
  if (member.state === 'away')
    return ask(
      'info',
      t('You are away until {date}.', { date: dates(member.awayUntil!) }),
      <Form submit={t('I am back')} onSubmit={() => changeAnswers(id, { awayUntil: null })} />,
    );
  return status === 'paused' ? <Notice>{t('This campaign is paused for now.')}</Notice> : null;
}

async function nextPlanOf(campaignId: string): Promise<Schemas['Plan'] | null> {
  const plans = await api.all('/v1/plans', { query: { campaignId, status: 'active' } });
  const coming = plans.filter(
    (plan) => !plan.voidedAt && Date.parse(plan.sensingEndsAt) > serverNowMs(),
  );
  return coming.sort((a, b) => a.sensingStartsAt.localeCompare(b.sensingStartsAt))[0] ?? null;
}

function NextPlan({ campaign: { id, planAt, status }, member }: StandingProps): View {
  const plan = useLoad(() => nextPlanOf(id), [id]).data;
  if (plan)
    return (
      <Notice tone="good">
        <div>
          <small>{t('Your next plan')}</small>
          <strong>
            <bdi>{titleOf(plan.task)}</bdi>
          </strong>
          <p>{periodsText(plan)}</p>
          <p>
            {t('{duration}, for {amount}', {
              duration: duration(plan.plannedSeconds),
              amount: money(plan.plannedPayCents),
            })}
          </p>
        </div>
        <a class="button primary" href={`/plans/${plan.id}`}>
          {t('Open the plan')}
        </a>
      </Notice>
    );
  const awaitsOne = member?.state === 'active' && ['draft', 'running'].includes(status);
  if (plan === undefined || !awaitsOne) return null;
  return (
    <p>
      {t(
        'You have no plan now. Plans are made at {time} for the next day, and members take turns.',
        {
          time: planAt,
        },
      )}
    </p>
  );
}

function Publications({ id }: { id: string }): View {
  const found = useLoad(() => api.all('/v1/campaigns/{id}/publications', { id }), [id], {
    live: false,
  }).data;
  if (!found?.length) return null;
  return (
    <div>
      <h3>{t('What was found')}</h3>
      {found.map((publication) => (
        <p key={publication.id}>
          <a href={`/open/${publication.id}`}>
            <bdi>{publication.title}</bdi>
          </a>
        </p>
      ))}
    </div>
  );
}

export function Standing(props: StandingProps): View {
  const { campaign, member } = props;
  return (
    <>
      <Call {...props} />
      {member && <NextPlan {...props} />}
      {member && (hasJoined(member) || member.paidCents > 0) && (
        <Stats>
          <Stat
            label={t('You have earned')}
            value={money(member.paidCents)}
            note={t('A day is added once it is paid.')}
          />
          <Stat label={t('You have measured')} value={duration(member.deliveredSeconds)} />
        </Stats>
      )}
      <Publications id={campaign.id} />
    </>
  );
}
