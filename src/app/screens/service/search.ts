import type { SearchableField } from '../../shell/sections';

export const FIELDS: SearchableField[] = [
  { field: 'service', label: 'How it runs', keywords: 'daemon background command link' },
  { field: 'service.command', label: 'Program', keywords: 'command executable' },
  { field: 'service.args', label: 'Arguments', keywords: 'flags options' },
  { field: 'service.port', label: 'Port', keywords: 'listen' },
  { field: 'service.protocol', label: 'What the port serves', keywords: 'protocol https tcp udp' },
  { field: 'service.path', label: 'First page', keywords: 'open button url path' },
  { field: 'service.env', label: 'Environment', keywords: 'variables' },
  { field: 'service.deleteDataKey', label: 'Offer to delete the data on uninstall' },
  { field: 'service.workingFolder', label: 'Working folder', keywords: 'directory' },
  { field: 'service.startSeconds', label: 'Time to watch after a start' },
  { field: 'service.stopSeconds', label: 'Time to stop', keywords: 'timeout kill' },
];
