// Short messages in the corner of the window. An error stays until it is dismissed.

export interface Notice {
  text: string;
  isError: boolean;
}

const SHOWN_MS = 5000;

class Notices {
  list: Notice[] = $state.raw([]);

  tell(text: string, isError = false): void {
    const notice = { text, isError };
    this.list = [...this.list.filter((other) => other.text !== text).slice(-3), notice];
    if (!isError) setTimeout(() => this.dismiss(notice), SHOWN_MS);
  }

  dismiss(notice: Notice): void {
    this.list = this.list.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs what the user asked for, and shows why if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notices.tell(messageOf(error), true);
  }
}
