/** What the widget says on a back end's behalf, where the service left the wording to its own client. */
export const WATSONX_TEXTS = {
  handoverChecking: 'Looking for an agent',
  handoverAvailable: 'Connecting you with an agent.',
  handoverUnavailable: 'No agent is available right now.',
  transferLink: 'Continue the conversation',
  moreResults: 'More results',
};
