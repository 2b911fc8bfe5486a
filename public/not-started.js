// For any browser, however old. It runs after the page's own script, which takes the notice away as it starts.
if (document.getElementById('not-started')) document.getElementById('not-started').removeAttribute('hidden')
