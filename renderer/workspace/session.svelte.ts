// What the window has open.

import type { Session as SessionState } from '../../main/workbench/api.ts';
import { describe } from '../../projects/design/problem.ts';
import { api, json } from './client.ts';
import { notices } from './notices.svelte.ts';
import { Project } from './project.svelte.ts';

class Session {
  project: Project | undefined = $state.raw();
  recent: SessionState['recent'] = $state.raw([]);
  nativeDialogs = false;

  async load(): Promise<void> {
    this.take(await json(api.session.$get()));
  }

  create(path: string): Promise<void> {
    return this.change(() => json(api.session.new.$post({ json: { path } })));
  }

  open(path: string): Promise<void> {
    return this.change(() => json(api.session.open.$post({ json: { path } })));
  }

  openExamples(): Promise<void> {
    return this.change(() => json(api.session.examples.$post()));
  }

  /** Adds each design that could not be saved as a new one, and takes up the project as it now is. */
  async keepCopies(): Promise<void> {
    const { project } = this;
    for (const { design, designSaver } of project?.editors ?? []) if (designSaver.failure) await project?.add(design);
    await this.change(() => json(api.session.$get()));
  }

  private async change(request: () => Promise<SessionState>): Promise<void> {
    // A project that cannot be written, which the status bar has been saying, must not trap the user in it.
    await this.project?.flush().catch(() => {});
    this.take(await request());
  }

  private take({ project, recent, nativeDialogs, problem }: SessionState): void {
    this.project = project && new Project(project);
    this.recent = recent;
    this.nativeDialogs = nativeDialogs;
    if (problem) notices.tell(describe(problem.message, problem), true);
  }
}

export const session = new Session();
