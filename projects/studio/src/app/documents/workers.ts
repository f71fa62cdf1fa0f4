interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(url: string): string | null }): unknown;
}

// The builder finds a worker only by this exact expression, so under Trusted Types its URL needs the default policy.
(globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('default', {
  createScriptURL: (url) => (new URL(url, location.href).origin === location.origin ? url : null),
});

export const layoutWorker = (): Worker =>
  new Worker(new URL('./layout.worker', import.meta.url), { type: 'module' });

export const communitiesWorker = (): Worker =>
  new Worker(new URL('./communities.worker', import.meta.url), { type: 'module' });
