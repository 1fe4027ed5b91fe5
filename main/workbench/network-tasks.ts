// What a worker thread does for the network viewer.

import type { NetworkQuery, NetworkSource } from '../../projects/design/network-view.ts';
import type { Finding } from '../../projects/design/problem.ts';
import { subjectOf, type Origin } from '../analysis/network/source.ts';
import { plotNetwork, type NetworkPlot } from '../analysis/network/view.ts';
import type { Target } from '../models/network/to-touchstone.ts';
import { networkCsv } from '../report/network-csv.ts';
import { refuseProjectPath, writeWhole } from './files.ts';
import { kernel } from './installation.ts';
import { writeTouchstoneFile } from './touchstone-file.ts';

interface Named {
  origin: Origin;
  source: NetworkSource;
}

export function writeNetworkCsv(path: string, plot: NetworkPlot): void {
  refuseProjectPath(path);
  writeWhole(path, (write) => write(networkCsv(plot)));
}

export const NETWORK_TASKS = {
  plotNetwork: ({ origin, source, query }: Named & { query: NetworkQuery }): NetworkPlot =>
    plotNetwork(subjectOf(kernel(), origin, source), query),
  writeNetworkCsv: ({ origin, source, query, path }: Named & { query: NetworkQuery; path: string }): void =>
    writeNetworkCsv(path, plotNetwork(subjectOf(kernel(), origin, source), query)),
  writeTouchstone({ origin, source, target, path }: Named & { target: Target; path: string }): Finding[] {
    const { network, extras } = subjectOf(kernel(), origin, source);
    return writeTouchstoneFile(path, network, target, extras);
  },
};
