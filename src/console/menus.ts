// The links at the top of each role's pages.
import { msg } from './lib/language.js';
import type { Role } from './lib/session.js';

export const MENUS: Record<Role, [href: string, text: string][]> = {
  operator: [
    ['/', 'Campaigns'],
    ['/rounds', 'Rounds'],
    ['/schedules', 'Schedules'],
    ['/results', 'Results'],
    ['/requesters', 'People'],
    ['/money', 'Money'],
    ['/payouts', 'Payouts'],
    ['/disputes', 'Disputes'],
    ['/activity', 'Activity'],
  ],
  requester: [
    ['/', 'Tasks'],
    ['/campaigns', 'Campaigns'],
    ['/results', 'Results'],
    ['/rounds', 'Rounds'],
    ['/disputes', 'Disputes'],
    ['/money', 'Money'],
  ],
  worker: [
    ['/', msg('Work')],
    ['/rounds', msg('Rounds')],
    ['/devices', msg('Devices')],
    ['/money', msg('Earnings')],
  ],
};

/** The entry of the menu under which a page lies. */
export function sectionOf(path: string, role: Role): string {
  const first = `/${path.split('/')[1]}`;
  const section =
    {
      '/workers': '/requesters',
      '/staff': '/requesters',
      '/mail': '/requesters',
      '/devices': role === 'worker' ? first : '/requesters',
      '/transfers': '/money',
      ...(role === 'operator' && {
        '/tasks': '/rounds',
        '/offers': '/rounds',
        '/plans': '/rounds',
      }),
      '/instruments': '/results',
      '/stations': '/results',
      '/flags': '/results',
    }[first] ?? first;
  return section === '/account' || MENUS[role].some(([href]) => href === section) ? section : '/';
}
