// Two pages share this entry, and neither loads the other's code: /vanilla has no Angular in it.
if (/\/vanilla\/?$/.test(location.pathname)) void import('./vanilla/page');
else void import('./app/bootstrap');
