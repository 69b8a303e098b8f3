// Which page each address shows, and to whom. A worker's home is in app.tsx, since it comes with the first load.
import { t } from './lib/language.js';
import { matchPath } from './lib/router.js';
import { is, type Role, type StaffRole } from './lib/session.js';
import { lazy } from './ui/lazy.js';
import { Empty, Page } from './ui/page.js';
import type { View } from './ui/types.js';

// Each page is fetched when it is opened.
const Account = lazy(() => import('./pages/account.js'), 'Account');
const Activity = lazy(() => import('./pages/activity.js'), 'Activity');
const Campaigns = lazy(() => import('./pages/campaigns/list.js'), 'Campaigns');
const NewCampaign = lazy(() => import('./pages/campaigns/form.js'), 'NewCampaign');
const EditCampaign = lazy(() => import('./pages/campaigns/form.js'), 'EditCampaign');
const CampaignPage = lazy(() => import('./pages/campaigns/morning.js'), 'CampaignPage');
const CampaignRounds = lazy(() => import('./pages/campaigns/morning.js'), 'CampaignRounds');
const CampaignMembers = lazy(() => import('./pages/campaigns/members.js'), 'CampaignMembers');
const CampaignMessages = lazy(() => import('./pages/campaigns/messages.js'), 'CampaignMessages');
const CampaignLanguages = lazy(
  () => import('./pages/campaigns/translations.js'),
  'CampaignLanguages',
);
const InvitePeople = lazy(() => import('./pages/campaigns/invite.js'), 'InvitePeople');
const JoinCampaign = lazy(() => import('./pages/member/join.js'), 'JoinCampaign');
const MyCampaign = lazy(() => import('./pages/member/mine.js'), 'MyCampaign');
const DisputePage = lazy(() => import('./pages/disputes.js'), 'DisputePage');
const Disputes = lazy(() => import('./pages/disputes.js'), 'Disputes');
const DevicePage = lazy(() => import('./pages/devices/device.js'), 'DevicePage');
const Devices = lazy(() => import('./pages/devices/list.js'), 'Devices');
const Flags = lazy(() => import('./pages/instruments/flags.js'), 'Flags');
const InstrumentPage = lazy(() => import('./pages/instruments/instrument.js'), 'InstrumentPage');
const Instruments = lazy(() => import('./pages/instruments/list.js'), 'Instruments');
const StationPage = lazy(() => import('./pages/instruments/stations.js'), 'StationPage');
const RequesterHome = lazy(() => import('./pages/tasks/home.js'), 'RequesterHome');
const BatchPage = lazy(() => import('./pages/money/batch.js'), 'BatchPage');
const Ledger = lazy(() => import('./pages/money/ledger.js'), 'Ledger');
const NewBatch = lazy(() => import('./pages/money/new-batch.js'), 'NewBatch');
const OwnMoney = lazy(() => import('./pages/money/own.js'), 'OwnMoney');
const Payouts = lazy(() => import('./pages/money/payouts.js'), 'Payouts');
const TransferPage = lazy(() => import('./pages/money/transfers.js'), 'TransferPage');
const EditOffer = lazy(() => import('./pages/offers/form.js'), 'EditOffer');
const NewOffer = lazy(() => import('./pages/offers/form.js'), 'NewOffer');
const OfferPage = lazy(() => import('./pages/offers/mine.js'), 'OfferPage');
const ImportWorkers = lazy(() => import('./pages/people/import.js'), 'ImportWorkers');
const People = lazy(() => import('./pages/people/list.js'), 'People');
const Mails = lazy(() => import('./pages/people/mail.js'), 'Mails');
const Person = lazy(() => import('./pages/people/person.js'), 'Person');
const StaffList = lazy(() => import('./pages/people/staff.js'), 'StaffList');
const StaffPage = lazy(() => import('./pages/people/staff.js'), 'StaffPage');
const PlanPage = lazy(() => import('./pages/plans/plan.js'), 'PlanPage');
const OpenResults = lazy(() => import('./pages/results/open.js'), 'OpenResults');
const CampaignResults = lazy(() => import('./pages/results/page.js'), 'CampaignResults');
const RoundFairness = lazy(() => import('./pages/rounds/fairness.js'), 'RoundFairness');
const RoundFlags = lazy(() => import('./pages/rounds/flags.js'), 'RoundFlags');
const EditRound = lazy(() => import('./pages/rounds/form.js'), 'EditRound');
const NewRound = lazy(() => import('./pages/rounds/form.js'), 'NewRound');
const Rounds = lazy(() => import('./pages/rounds/list.js'), 'Rounds');
const RoundOffers = lazy(() => import('./pages/rounds/members.js'), 'RoundOffers');
const RoundPlans = lazy(() => import('./pages/rounds/members.js'), 'RoundPlans');
const RoundOverview = lazy(() => import('./pages/rounds/overview.js'), 'RoundOverview');
const PublicRound = lazy(() => import('./pages/rounds/public.js'), 'PublicRound');
const RoundSettlement = lazy(() => import('./pages/rounds/settlement.js'), 'RoundSettlement');
const EditSchedule = lazy(() => import('./pages/schedules/form.js'), 'EditSchedule');
const NewSchedule = lazy(() => import('./pages/schedules/form.js'), 'NewSchedule');
const SchedulePage = lazy(() => import('./pages/schedules/list.js'), 'SchedulePage');
const Schedules = lazy(() => import('./pages/schedules/list.js'), 'Schedules');
const EditTask = lazy(() => import('./pages/tasks/form.js'), 'EditTask');
const NewTask = lazy(() => import('./pages/tasks/form.js'), 'NewTask');
const TaskPage = lazy(() => import('./pages/tasks/task.js'), 'TaskPage');

// The first that fits is shown.
const PAGES: [
  pattern: string,
  page: (props: { id: string }) => View,
  ...only: (Role | StaffRole)[],
][] = [
  ['/', RequesterHome, 'requester'],
  ['/', Campaigns],
  ['/campaigns', Campaigns, 'operator', 'requester'],
  ['/campaigns/new', NewCampaign, 'admin', 'requester'],
  ['/campaigns/:id', MyCampaign, 'worker'],
  ['/campaigns/:id', CampaignPage],
  ['/campaigns/:id/edit', EditCampaign, 'admin', 'requester'],
  ['/campaigns/:id/members', CampaignMembers, 'operator'],
  ['/campaigns/:id/invite', InvitePeople, 'coordinator'],
  ['/campaigns/:id/messages', CampaignMessages, 'operator', 'requester'],
  ['/campaigns/:id/languages', CampaignLanguages, 'operator', 'requester'],
  ['/campaigns/:id/rounds', CampaignRounds, 'operator', 'requester'],
  ['/campaigns/:id/join', JoinCampaign, 'worker'],
  ['/campaigns/:id/return', MyCampaign, 'worker'],
  ['/rounds', Rounds],
  ['/rounds/new', NewRound, 'coordinator'],
  ['/rounds/:id', RoundOverview, 'operator'],
  ['/rounds/:id', PublicRound],
  ['/rounds/:id/edit', EditRound, 'coordinator'],
  ['/rounds/:id/fairness', RoundFairness, 'operator'],
  ['/rounds/:id/offers', RoundOffers, 'operator'],
  ['/rounds/:id/plans', RoundPlans, 'operator'],
  ['/rounds/:id/flags', RoundFlags, 'operator', 'requester'],
  ['/rounds/:id/settlement', RoundSettlement, 'operator'],
  ['/rounds/:id/post', NewTask, 'requester'],
  ['/rounds/:id/offer', NewOffer, 'worker'],
  ['/tasks/:id', TaskPage],
  ['/tasks/:id/edit', EditTask, 'admin', 'requester'],
  ['/offers/:id', OfferPage, 'operator', 'worker'],
  ['/offers/:id/edit', EditOffer, 'admin', 'worker'],
  ['/plans/:id', PlanPage],
  ['/results', CampaignResults, 'operator', 'requester'],
  ['/instruments', Instruments, 'operator', 'requester'],
  ['/instruments/:id', InstrumentPage, 'operator', 'requester'],
  ['/stations/:id', StationPage, 'operator', 'requester'],
  ['/flags', Flags, 'operator', 'requester'],
  ['/open/:id', OpenResults],
  ['/devices', Devices, 'worker'],
  ['/devices/:id', DevicePage, 'operator', 'worker'],
  ['/money', Ledger, 'operator'],
  ['/money', OwnMoney],
  ['/transfers/:id', TransferPage],
  ['/payouts', Payouts, 'operator'],
  ['/payouts/batches/new', NewBatch, 'finance'],
  ['/payouts/batches/:id', BatchPage, 'operator'],
  ['/requesters', () => <People group="requesters" />, 'operator'],
  ['/requesters/:id', ({ id }) => <Person group="requesters" id={id} />, 'operator'],
  ['/workers', () => <People group="workers" />, 'operator'],
  ['/workers/import', ImportWorkers, 'coordinator'],
  ['/workers/:id', ({ id }) => <Person group="workers" id={id} />, 'operator'],
  ['/staff', StaffList, 'admin'],
  ['/staff/:id', StaffPage, 'admin'],
  ['/mail', Mails, 'coordinator'],
  ['/disputes', Disputes, 'operator', 'requester'],
  ['/disputes/:id', DisputePage],
  ['/schedules', Schedules, 'operator'],
  ['/schedules/new', NewSchedule, 'coordinator'],
  ['/schedules/:id', SchedulePage, 'operator'],
  ['/schedules/:id/edit', EditSchedule, 'coordinator'],
  ['/activity', Activity, 'operator'],
  ['/account', Account],
];

export function PageAt({ path }: { path: string }): View {
  for (const [pattern, Shown, ...only] of PAGES) {
    const found = matchPath(pattern, path);
    if (found && (only.length === 0 || only.some(is))) return <Shown id={found.id} />;
  }
  return (
    <Page title={t('No such page')}>
      <Empty>
        {t('There is no page for you at this address.')} <a href="/">{t('Go to the start')}</a>
      </Empty>
    </Page>
  );
}
