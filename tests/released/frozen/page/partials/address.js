// The state lives after the #, which works from a file and is never sent to a host.
const address = () => new URLSearchParams(location.hash.slice(1) || location.search);

function remember(changes) {
  const state = address();
  for (const [name, value] of Object.entries(changes)) {
    if (value) state.set(name, value);
    else state.delete(name);
  }
  history.replaceState(null, "", `${location.pathname}#${state}`);
}

function linkTo(changes) {
  return `#${new URLSearchParams({ ...Object.fromEntries(address()), ...changes })}`;
}
