// The project's model files, and what each offers.

import type { Catalogue, ProjectState } from '../../main/workbench/api.ts';
import { json, projectApi } from '../workspace/client.ts';

const modelsApi = projectApi.models;

export class Library {
  files: ProjectState['models'];
  private readonly param: { key: string };
  /** By hash. */
  private readonly catalogues: Record<string, Promise<Catalogue> | undefined> = {};
  private readonly starters: Record<string, string | undefined> = {};

  constructor(key: string, files: ProjectState['models']) {
    this.param = { key };
    this.files = $state.raw(files);
  }

  async refresh(): Promise<void> {
    this.files = await json(modelsApi.$get({ param: this.param }));
  }

  namesOf(kind: Catalogue['kind']): string[] {
    return this.files.flatMap((file) => (file.kind === kind ? [file.name] : []));
  }

  async catalogue<K extends Catalogue['kind']>(name: string, kind: K): Promise<Extract<Catalogue, { kind: K }>> {
    const fetch = (): Promise<Catalogue> => json(modelsApi.catalogue.$get({ param: this.param, query: { name } }));
    const file = this.files.find((each) => each.name === name);
    const catalogue = await (file ? (this.catalogues[file.hash] ??= fetch()) : fetch());
    if (catalogue.kind !== kind)
      throw new Error(`${name} is not ${kind === 'ibis' ? 'an IBIS' : 'a Touchstone'} file.`);
    return catalogue as Extract<Catalogue, { kind: K }>;
  }

  /** Returns the name that the file has in the project. */
  async import(file: File): Promise<string> {
    const { name } = await json(
      modelsApi.$post({ param: this.param, query: { name: file.name } }, { init: { body: file } }),
    );
    await this.refresh();
    return name;
  }

  /** Adds a starter model if the project lacks it, and returns the name that it has there. */
  async starter(name: string): Promise<string> {
    const known = this.starters[name];
    if (known !== undefined && this.files.some((file) => file.name === known)) return known;
    const added = await json(modelsApi.starter.$post({ param: this.param, query: { name } }));
    await this.refresh();
    return (this.starters[name] = added.name);
  }

  async remove(name: string): Promise<void> {
    await modelsApi.$delete({ param: this.param, query: { name } });
    await this.refresh();
  }
}
