/** Offers `content` to the user as a file. */
export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    download: name,
    href: URL.createObjectURL(content),
  });
  link.click();
  // The browser reads the URL some time after the click, so it cannot be revoked at once.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
