// Three pages share this entry, and none loads another's code: /vanilla has no Angular in it.
if (/\/vanilla\/?$/.test(location.pathname)) void import('./vanilla/page');
else if (/\/examples\/?$/.test(location.pathname))
  void import('./gallery/gallery').then(({ start }) => start());
else void import('./app/bootstrap');
