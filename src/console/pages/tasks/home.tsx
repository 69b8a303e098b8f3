// Where a requester starts.
import { Card, Page } from '../../ui/page.js';
import type { View } from '../../ui/types.js';
import { RunningCampaigns } from '../campaigns/list.js';
import { EndedRepeats } from '../ended-repeats.js';
import { RoundTable } from '../rounds/list.js';
import { MyTaskTable } from './list.js';

export function RequesterHome(): View {
  return (
    <Page title="Your tasks">
      <RunningCampaigns />
      <EndedRepeats kind="task" />
      <Card title="Open rounds">
        <RoundTable status="open" />
      </Card>
      <Card title="Newest first">
        <MyTaskTable />
      </Card>
    </Page>
  );
}
