// The native menus. Each item names a command of the page, which also handles the keys.

import type { MenuItemConstructorOptions as Item } from 'electron';

export function menuTemplate(command: (name: string) => void): Item[] {
  const mac = process.platform === 'darwin';
  const onMac = (...items: Item[]): Item[] => (mac ? items : []);
  const separator: Item = { type: 'separator' };
  const item = (label: string, name: string, accelerator?: string): Item => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => command(name),
  });
  return [
    ...onMac({ role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        item('New Project…', 'new-project'),
        item('Open Project…', 'open-project', 'CmdOrCtrl+O'),
        ...onMac({ role: 'recentDocuments', submenu: [{ role: 'clearRecentDocuments' }] }),
        item('Open Examples', 'open-examples'),
        separator,
        item('Import Model File…', 'import-model', 'CmdOrCtrl+I'),
        item('Import Design…', 'import-design'),
        item('Export Design…', 'export-design'),
        item('Export for ngspice…', 'export-netlist'),
        item('Export Waveforms…', 'export-waveforms'),
        separator,
        { role: mac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('Undo', 'undo', 'CmdOrCtrl+Z'),
        item('Redo', 'redo', 'CmdOrCtrl+Shift+Z'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    { label: '&Simulate', submenu: [item('Run', 'run', 'CmdOrCtrl+Enter'), item('Check Convergence', 'converge')] },
    {
      label: '&View',
      submenu: [{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'togglefullscreen' }],
    },
    ...onMac({ role: 'windowMenu' }),
  ];
}
