// The view is kept in the address after its #, so that a link, a reload and Back bring it again.

/** The present view. Without an address it is the one that the page opens on. */
const readAddress = () => new URLSearchParams(location.hash.slice(1) || data.opening);

/** Draws the view of the address, if that has changed. `start` sets it. */
let follow = () => {};

/** Changes keys of the view, each to a value, a list of them or null. Without `step`, Back skips the present one. */
function go(changes, { step = true } = {}) {
  const address = readAddress();
  for (const [key, value] of Object.entries(changes)) {
    address.delete(key);
    for (const item of [value ?? []].flat()) address.append(key, item);
  }
  location[step ? "assign" : "replace"](`#${address}`);
  follow();
}
