/** What the signer says, unless the site has its own wording. It is theirs only once they sign. */
export const USUAL_STATEMENT =
  'I am familiar with the limits named in this report and with their application to sites of this kind. I have ' +
  'reviewed the data, the assumptions and the results. To the best of my knowledge they are true and correct, and the ' +
  'conclusion holds on the conditions stated.';
