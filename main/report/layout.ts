// Placing the parts that a change adds to a schematic, for callers that have no window.

export { withNewPartsPlaced } from '../../renderer/figures/schematic/insert.ts';
