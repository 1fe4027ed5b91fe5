// Asks for files from the machine that the user sits at, which need not be the one that Ringback runs on.

export function chooseUploads(accept = ''): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true, accept });
    input.onchange = input.oncancel = (): void => resolve([...(input.files ?? [])]);
    input.click();
  });
}
